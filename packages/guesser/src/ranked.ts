import { AutomatonBuilder } from '@lemmata/dafsa';
import { findPrefixedBeginnings } from './beginnings.js';
import { CellCounts } from './cell-counts.js';
import { findClosedTags, tagsOfParadigms } from './closed-classes.js';
import { EndingRanges } from './ending-ranges.js';
import { endstringReadings } from './endstrings.js';
import { FULL_SCORE, GlossTable } from './gloss-table.js';
import type { Guesser, GuesserInput } from './guesser.js';
import { findInflections } from './inflections.js';
import { MIN_LEMMAS, NO_RANKING, Ranker, Ranking } from './ranking.js';
import { StemForest } from './stem-forest.js';
import { findTailTrust } from './tail-trust.js';

export interface RankedOptions {
  pruning?: number;
  /** Tags to leave out, beside those that the data shows to be closed. */
  isClosed?: (tag: string) => boolean;
}

const DEFAULT_PRUNING = 1;
/** The least loss, summed over its lemmas, that an ending must save at a pruning strength of 1. */
const LEAST_GAIN = 4;
/** A lexicon with fewer stems is pruned less in proportion: its guesser is small anyway. */
const FULL_SIZE_STEMS = 200_000;
const MAX_ENDING_UNITS = 32;

/** Walks the trie of reversed forms from its root, and keeps each ending that says more than the next shorter one. */
class EndingLearner {
  kept = 0;
  private readonly key = new Uint16Array(1 + MAX_ENDING_UNITS);
  /** Those of the endings on the path, by length. */
  private readonly rankings = Array.from(this.key, () => new Ranking());

  constructor(
    private readonly ranges: EndingRanges,
    private readonly counts: CellCounts,
    private readonly ranker: Ranker,
    private readonly automaton: AutomatonBuilder,
    private readonly leastGain: number,
  ) {}

  learn(context: number): void {
    this.ranges.start(context);
    this.visit(0, 0, NO_RANKING, NO_RANKING);
  }

  /** `inherited` is what a word would get if this ending were dropped. */
  private visit(range: number, depth: number, shorter: Ranking, inherited: Ranking): void {
    const { ranges, counts, ranker } = this;
    this.key[depth] = ranges.unitOf(range);
    ranges.count(range, counts);
    const isUnanimous = counts.kinds === 1;
    const lemmas = counts.pour(ranker, depth);
    const ranking = this.rankings[depth];
    ranker.smooth(lemmas, shorter, ranking);
    const isWorthKeeping =
      inherited === NO_RANKING || lemmas * ranker.distance(ranking, inherited) > this.leastGain;
    if (isWorthKeeping && ranking.size > 0) {
      this.automaton.addUnits(this.key, 0, 1 + depth, ranker.store(ranking));
      this.kept++;
      inherited = ranking;
    }
    if (depth === MAX_ENDING_UNITS || (isUnanimous && lemmas > 0)) return;
    const first = ranges.size;
    ranges.branch(range, depth);
    for (let longer = first; longer < ranges.size; longer++)
      this.visit(longer, depth + 1, ranking, inherited);
    ranges.size = first;
  }
}

/** The guesser that goes beside a dictionary: for each telling ending, its likely readings, counted by lemma. */
export function rankedGuesser(input: GuesserInput, options: RankedOptions = {}): Guesser {
  const { entries, endstrings, scheme } = input;
  const { pruning = DEFAULT_PRUNING, isClosed } = options;
  const tagsOf = tagsOfParadigms(entries);
  const closed = findClosedTags(entries, tagsOf).map(
    (found, tag) => found || !!isClosed?.(entries.tags[tag]),
  );
  const table = new GlossTable(entries.tags);
  const inflections = findInflections(entries, table, closed);
  const automaton = new AutomatonBuilder();
  const leastGain = pruning * LEAST_GAIN * Math.min(1, entries.stems.classes.length / FULL_SIZE_STEMS);
  const learner = new EndingLearner(
    new EndingRanges(inflections.cells, new StemForest(input, inflections), Math.max(MIN_LEMMAS, leastGain)),
    new CellCounts(inflections.cells),
    new Ranker(table),
    automaton,
    leastGain,
  );
  for (const context of scheme.contexts) learner.learn(context);
  const written = endstringReadings(endstrings, table);
  for (const [key, readings] of written)
    automaton.add(
      String.fromCharCode(scheme.endstringContext) + key,
      table.listOf(readings, () => FULL_SCORE),
    );
  const trust = findTailTrust(entries, closed, tagsOf);
  for (const beginning of findPrefixedBeginnings(entries, tagsOf, trust, scheme.beginningUnits))
    automaton.add(
      String.fromCharCode(scheme.beginningContext) + beginning,
      table.listOf([], () => 0),
    );
  return {
    tables: table.finish(trust),
    automaton: automaton.finish(),
    counts: { endings: learner.kept, endstrings: written.size },
  };
}
