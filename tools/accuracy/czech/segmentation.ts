import { segment } from '@lemmata/runtime/morphemes';
import { rowsOf, type Measure } from './measure.js';

/** The offsets inside a word at which one morph ends and another starts. */
function boundariesOf(morphs: string[]): number[] {
  let offset = 0;
  return morphs.slice(0, -1).map((morph) => (offset += morph.length));
}

/** The length of the longest common subsequence. */
function commonLength(ours: string[], theirs: string[]): number {
  let above = new Array<number>(theirs.length + 1).fill(0);
  for (const morph of ours) {
    const row = [0];
    theirs.forEach((other, at) =>
      row.push(morph === other ? above[at] + 1 : Math.max(above[at + 1], row[at])),
    );
    above = row;
  }
  return above[theirs.length];
}

/** F1 over the morphs of each word's first reading, as in SIGMORPHON 2022, and precision and recall of their boundaries. */
export const segmentation: Measure = (lexicon, data) => {
  const misses: string[] = [];
  const f1 = { name: 'F1 of morphs', count: 0, total: 0 };
  let shared = 0;
  let found = 0;
  let expected = 0;
  for (const [word, morphs] of rowsOf(data)) {
    const surfaces = segment(lexicon, word)[0]?.morphemes.map(({ surface }) => surface) ?? [word];
    const [ourMorphs, theirMorphs] = [surfaces.filter(Boolean), morphs.split(' @@')];
    f1.count += 2 * commonLength(ourMorphs, theirMorphs);
    f1.total += ourMorphs.length + theirMorphs.length;
    const [ours, theirs] = [ourMorphs, theirMorphs].map(boundariesOf);
    shared += ours.filter((offset) => theirs.includes(offset)).length;
    found += ours.length;
    expected += theirs.length;
    if (ours.join() !== theirs.join()) misses.push(`${morphs}\t${surfaces.join('-')}`);
  }
  return {
    shares: [
      f1,
      { name: 'boundary precision', count: shared, total: found },
      { name: 'boundary recall', count: shared, total: expected },
    ],
    misses,
  };
};
