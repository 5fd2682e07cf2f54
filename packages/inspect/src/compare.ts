import { compareText, Interner } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import {
  AS_HOST,
  AS_LAST,
  COMPOUND_SECTION,
  DERIVATION_SECTION,
  MORPHEME_SECTION,
} from '@lemmata/runtime/internal';
import type { Change, DetailChange, LemmaDifference } from './changes.js';
import { compareDerivations } from './derivations.js';
import { Fingerprints } from './fingerprints.js';
import { FirstReadings } from './first-readings.js';
import { pairUp } from './pair-up.js';
import { compareReadings, pairRows, type RowPair } from './readings.js';
import { compareSections, isSameSection } from './sections.js';
import { type Row, Stored, type StoredLemma } from './stored.js';

/** Counts the readings that both sides have, and for which `valuesOf` gives two different values. */
function compareDetail<Value>(
  lemma: string,
  pairs: readonly RowPair[],
  valuesOf: (old: Row, now: Row) => [Value, Value] | undefined,
): DetailChange<Value> | undefined {
  let change: DetailChange<Value> | undefined;
  for (const [old, now] of pairs) {
    const values = old && now && valuesOf(old, now);
    if (!values || values[0] === values[1]) continue;
    change ??= {
      lemma,
      count: 0,
      example: { form: old.form, tag: old.tag, before: values[0], after: values[1] },
    };
    change.count++;
  }
  return change;
}

class Comparison {
  private readonly before: Stored;
  private readonly after: Stored;
  private readonly prints: Fingerprints[];
  /** Once a lexicon has compounds, any word may be a head and a host. That is told as one change of its section. */
  private readonly ignoredInWords: number;

  constructor(before: Lexicon, after: Lexicon) {
    this.before = new Stored(before);
    this.after = new Stored(after);
    const sides = [this.before, this.after];
    const bothHave = (section: string): boolean => sides.every(({ sections }) => sections.has(section));
    const numbers = new Interner();
    this.prints = sides.map((side) => new Fingerprints(side, numbers, bothHave(MORPHEME_SECTION)));
    this.ignoredInWords = bothHave(COMPOUND_SECTION) ? 0 : AS_LAST | AS_HOST;
  }

  *differences(): Generator<LemmaDifference> {
    for (const [lemma, pairs] of this.changedLemmas()) {
      const difference = compareReadings(lemma, pairs, this.ignoredInWords);
      if (difference) yield difference;
    }
  }

  *changes(): Generator<Change> {
    const { before, after } = this;
    const first = new FirstReadings(before.lexicon, after.lexicon);
    const hasCapitals = after.anyPiece((piece) => piece !== piece.toLowerCase());
    const withCapitals: StoredLemma[] = [];
    for (const [lemma, pairs] of this.changedLemmas((same) => hasCapitals(same) && withCapitals.push(same))) {
      yield* this.changesOfLemma(lemma, pairs);
      for (const change of first.ofChangedLemma(pairs)) yield { kind: 'firstReadings', change };
    }
    for (const lemma of first.isTouched ? withCapitals : [])
      for (const change of first.ofUnchangedLemma(after.rows(lemma))) yield { kind: 'firstReadings', change };
    if (!isSameSection(DERIVATION_SECTION, before, after))
      for (const change of compareDerivations(before, after)) yield { kind: 'derivations', change };
    for (const change of compareSections(before, after, first.isTouched)) yield { kind: 'sections', change };
  }

  /** The rows of each lemma that is not stored alike in both. `onSame` hears the others, as the new file has them. */
  private *changedLemmas(onSame?: (lemma: StoredLemma) => unknown): Generator<[string, RowPair[]]> {
    const { before, after, prints } = this;
    for (const [old, now] of pairUp(before.lemmas(), after.lemmas(), (a, b) =>
      compareText(a.lemma, b.lemma),
    )) {
      if (old && now && prints[0].lemma(old) === prints[1].lemma(now)) onSame?.(now);
      else yield [(old ?? now).lemma, pairRows(old ? before.rows(old) : [], now ? after.rows(now) : [])];
    }
  }

  private *changesOfLemma(lemma: string, pairs: readonly RowPair[]): Generator<Change> {
    const [oldPrints, newPrints] = this.prints;
    const readings = compareReadings(lemma, pairs, this.ignoredInWords);
    if (readings) yield { kind: 'lemmas', change: readings };
    const weights = compareDetail(lemma, pairs, (old, now) => [old.weight, now.weight]);
    if (weights) yield { kind: 'weights', change: weights };
    const morphemes = compareDetail(lemma, pairs, (old, now) =>
      oldPrints.pattern(old.cell) === newPrints.pattern(now.cell)
        ? undefined
        : [oldPrints.cut(old), newPrints.cut(now)],
    );
    if (morphemes) yield { kind: 'morphemes', change: morphemes };
  }
}

/** The lemmas whose readings or elements differ, in code-unit order. It holds one lemma's readings at a time. */
export function diff(before: Lexicon, after: Lexicon): Iterable<LemmaDifference> {
  return new Comparison(before, after).differences();
}

/**
 * Every difference between two lexicons: what `diff` gives, and first readings, weights, morphemes, derivations and
 * the other sections. Only the lemmas that changed have their forms spelled and looked up.
 */
export function compare(before: Lexicon, after: Lexicon): Iterable<Change> {
  return new Comparison(before, after).changes();
}
