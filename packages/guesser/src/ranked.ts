import { AutomatonBuilder, ListTable, withRoom } from '@lemmata/dafsa';
import { findPrefixedBeginnings } from './beginnings.js';
import { findClosedTags, tagsOfParadigms } from './closed-classes.js';
import { endstringReadings } from './endstrings.js';
import { FULL_SCORE, GlossTable } from './gloss-table.js';
import type { Guesser, GuesserInput } from './guesser.js';
import { type Cell, findInflections } from './inflections.js';
import { MIN_LEMMAS, NO_RANKING, Ranker, type Ranking } from './ranking.js';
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

/** The endings that are one unit longer than some ending: each has a unit, and a range of items. */
type Branch = [unit: number, from: number, to: number];

/**
 * Walks the trie of reversed forms from its root without ever building it. The forms with an ending are a range
 * of items, each a cell and a node of the stem forest, so the work grows with the endings and not with the forms.
 */
class EndingLearner {
  kept = 0;
  private readonly cells: Cell[];
  private readonly forest: StemForest;
  private readonly ranker: Ranker;
  private readonly automaton: AutomatonBuilder;
  private readonly leastGain: number;
  private readonly leastLemmas: number;
  private readonly key = new Uint16Array(1 + MAX_ENDING_UNITS);
  /** A stack of ranges, with two numbers an item. */
  private items = new Int32Array(1024);
  /** Cells with the same readings are counted together, under the first of them. */
  private readonly firstAlike: Int32Array;
  private readonly lemmasOfCell: Int32Array;
  private readonly lemmasOfUnit = new Int32Array(0x10000);
  private readonly placeOfUnit = new Int32Array(0x10000);

  constructor(
    cells: Cell[],
    forest: StemForest,
    ranker: Ranker,
    automaton: AutomatonBuilder,
    leastGain: number,
  ) {
    this.cells = cells;
    this.forest = forest;
    this.ranker = ranker;
    this.automaton = automaton;
    this.leastGain = leastGain;
    this.leastLemmas = Math.max(MIN_LEMMAS, leastGain);
    const sets = new ListTable();
    const firstOfSet: number[] = [];
    this.firstAlike = Int32Array.from(
      cells,
      ({ id, readings }) => (firstOfSet[sets.intern(Int32Array.from(readings))] ??= id),
    );
    this.lemmasOfCell = new Int32Array(cells.length);
  }

  learn(context: number): void {
    let end = 0;
    for (const { root, cells, contexts } of this.forest.trees) {
      this.items = withRoom(this.items, end + 2 * cells.length);
      for (const { id, prefix } of cells) {
        if (contexts.get(prefix) !== context) continue;
        this.items[end++] = id;
        this.items[end++] = root;
      }
    }
    this.key[0] = context;
    this.visit(0, 0, end, end, NO_RANKING, NO_RANKING);
  }

  /** `inherited` is what a word would get if this ending were dropped. The stack is free from `top` on. */
  private visit(
    depth: number,
    from: number,
    to: number,
    top: number,
    shorter: Ranking,
    inherited: Ranking,
  ): void {
    const { ranker, items, lemmasOfCell, firstAlike, forest } = this;
    const met: Cell[] = [];
    for (let at = from; at < to; at += 2) {
      const cell = firstAlike[items[at]];
      if (lemmasOfCell[cell] === 0) met.push(this.cells[cell]);
      lemmasOfCell[cell] += forest.lemmas[items[at + 1]];
    }
    let lemmas = 0;
    for (const { id, endCut, readings } of met) {
      // A cell that cuts more than this ending says nothing of a word that matches no further.
      if (endCut <= depth) {
        ranker.count(readings, lemmasOfCell[id]);
        lemmas += lemmasOfCell[id];
      }
      lemmasOfCell[id] = 0;
    }
    const ranking = ranker.smooth(lemmas, shorter);
    const isWorthKeeping =
      inherited === NO_RANKING || lemmas * ranker.distance(ranking, inherited) > this.leastGain;
    if (isWorthKeeping && ranking.readings.length > 0) {
      this.automaton.addUnits(this.key, 0, 1 + depth, ranker.store(ranking));
      this.kept++;
      inherited = ranking;
    }
    if (depth === MAX_ENDING_UNITS || (met.length === 1 && lemmas > 0)) return;
    const branches = this.branch(depth, from, to, top);
    for (const [unit, start, end] of branches) {
      this.key[1 + depth] = unit;
      this.visit(depth + 1, start, end, branches[branches.length - 1][2], ranking, inherited);
    }
  }

  /** Sorts a range's items by their next unit onto the stack. A unit that too few lemmas have is left out. */
  private branch(depth: number, from: number, to: number, top: number): Branch[] {
    const { cells, lemmasOfUnit, placeOfUnit } = this;
    const { units, lemmas, after } = this.forest;
    const met: number[] = [];
    let { items } = this;
    for (let at = from; at < to; at += 2) {
      const { ending } = cells[items[at]];
      const node = items[at + 1];
      const inEnding = depth < ending.length;
      for (let next = inEnding ? node : node + 1; next < after[node]; next = after[next]) {
        const unit = inEnding ? ending.charCodeAt(ending.length - 1 - depth) : units[next];
        if (lemmasOfUnit[unit] === 0) met.push(unit);
        lemmasOfUnit[unit] += lemmas[next];
        placeOfUnit[unit] += 2;
      }
    }
    const branches: Branch[] = [];
    for (const unit of met.sort((a, b) => a - b)) {
      const size = placeOfUnit[unit];
      placeOfUnit[unit] = lemmasOfUnit[unit] < this.leastLemmas ? 0 : top;
      if (placeOfUnit[unit] > 0) branches.push([unit, top, (top += size)]);
    }
    items = this.items = withRoom(items, top);
    for (let at = from; at < to && branches.length > 0; at += 2) {
      const { ending } = cells[items[at]];
      const node = items[at + 1];
      const inEnding = depth < ending.length;
      for (let next = inEnding ? node : node + 1; next < after[node]; next = after[next]) {
        const unit = inEnding ? ending.charCodeAt(ending.length - 1 - depth) : units[next];
        if (placeOfUnit[unit] === 0) continue;
        items[placeOfUnit[unit]++] = items[at];
        items[placeOfUnit[unit]++] = next;
      }
    }
    for (const unit of met) lemmasOfUnit[unit] = placeOfUnit[unit] = 0;
    return branches;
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
  const learner = new EndingLearner(
    inflections.cells,
    new StemForest(input, inflections),
    new Ranker(table),
    automaton,
    pruning * LEAST_GAIN * Math.min(1, entries.stems.classes.length / FULL_SIZE_STEMS),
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
