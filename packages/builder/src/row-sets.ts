import { ListTable, withRoom } from '@lemmata/dafsa';
import { compareText, InputError, LIMITS } from '@lemmata/model';
import { MAX_PREFIXES } from '@lemmata/runtime/internal';
import type { RowCollector } from './row-collector.js';

/** A prefix that fewer lemmas have is an accident of spelling, and its forms get stems of their own. */
const MIN_PREFIX_LEMMAS = 20;
/** Nor is one worth a second walk at every lookup unless one lemma in this many has it. */
const PREFIX_RARITY = 1000;

/** Each lemma's relative rows. Lemmas that inflect alike have the same set, so later work is done once a set. */
export interface RowSets {
  sets: ListTable;
  setOfLemma: Uint32Array;
}

/** Sorts the numbers, moves the distinct ones to the front, and returns how many they are. */
function sortDistinct(numbers: Int32Array): number {
  if (numbers.length > 1) numbers.sort();
  let count = 1;
  for (let i = 1; i < numbers.length; i++) if (numbers[i] !== numbers[i - 1]) numbers[count++] = numbers[i];
  return count;
}

export function groupRows(collector: RowCollector): RowSets {
  const { lemmas, bundles, relativeRows } = collector;
  const sets = new ListTable();
  const setOfLemma = new Uint32Array(lemmas.size);
  const setOf = (lemma: number, rows: Int32Array, length: number): number => {
    let count = 0;
    for (let at = 0; at < length; at++) count += relativeRows.readingCount(rows[at]);
    if (count <= LIMITS.rowsPerLemma) return sets.intern(rows, length);
    throw new InputError({
      message: `the lemma ${JSON.stringify(lemmas.text(lemma))} has ${count} rows, past the limit of ${LIMITS.rowsPerLemma} rows a lemma`,
      remedy: 'Check that the lemma column is the right one.',
    });
  };

  // Lemmas with the same bundles and rows have the same set, so only the first of them is unpacked.
  const packedSets = new ListTable();
  const setOfPacked: number[] = [];
  let unpacked = new Int32Array(1024);
  const unpack = (lemma: number, packed: Int32Array): number => {
    let length = 0;
    for (const item of packed) {
      const rows = item < 0 ? bundles.get(~item) : [item];
      unpacked = withRoom(unpacked, length + rows.length);
      unpacked.set(rows, length);
      length += rows.length;
    }
    return setOf(lemma, unpacked, sortDistinct(unpacked.subarray(0, length)));
  };

  collector.drain((lemma, rows) => {
    const count = sortDistinct(rows);
    setOfLemma[lemma] =
      rows[0] >= 0
        ? setOf(lemma, rows, count)
        : (setOfPacked[packedSets.intern(rows, count)] ??= unpack(lemma, rows.subarray(0, count)));
  });
  return { sets, setOfLemma };
}

/** The inflectional prefixes (`nie-`, `naj-`), commonest first, after the empty one. */
export function findPrefixes({ sets, setOfLemma }: RowSets, { relativeRows }: RowCollector): string[] {
  const lemmasOfSet = new Uint32Array(sets.size);
  for (const set of setOfLemma) lemmasOfSet[set]++;
  const lemmasWith = new Map<string, number>();
  for (let set = 0; set < sets.size; set++) {
    const prefixes = new Set<string>();
    for (let at = 0; at < sets.lengthOf(set); at++) {
      const { prefix } = relativeRows.edit(sets.item(set, at));
      if (prefix) prefixes.add(prefix);
    }
    for (const prefix of prefixes) lemmasWith.set(prefix, (lemmasWith.get(prefix) ?? 0) + lemmasOfSet[set]);
  }
  const least = Math.max(MIN_PREFIX_LEMMAS, setOfLemma.length / PREFIX_RARITY);
  const common = [...lemmasWith].filter(([, lemmas]) => lemmas >= least);
  common.sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  return ['', ...common.slice(0, MAX_PREFIXES - 1).map(([prefix]) => prefix)];
}
