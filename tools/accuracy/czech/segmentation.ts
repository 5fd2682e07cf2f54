import { segment } from '@lemmata/runtime/morphemes';
import { rowsOf, type Measure } from './measure.js';

/** The offsets inside a word at which one morph ends and another starts. */
function boundariesOf(morphs: string[]): number[] {
  let offset = 0;
  return morphs
    .filter((morph) => morph !== '')
    .slice(0, -1)
    .map((morph) => (offset += morph.length));
}

/** Precision and recall of the morph boundaries in each word's first reading. */
export const segmentation: Measure = (lexicon, data) => {
  const misses: string[] = [];
  let shared = 0;
  let found = 0;
  let expected = 0;
  for (const [word, morphs] of rowsOf(data)) {
    const surfaces = segment(lexicon, word)[0]?.morphemes.map(({ surface }) => surface) ?? [word];
    const ours = boundariesOf(surfaces);
    const theirs = boundariesOf(morphs.split(' @@'));
    shared += ours.filter((offset) => theirs.includes(offset)).length;
    found += ours.length;
    expected += theirs.length;
    if (ours.join() !== theirs.join()) misses.push(`${morphs}\t${surfaces.join('-')}`);
  }
  return {
    shares: [
      { name: 'boundary precision', count: shared, total: found },
      { name: 'boundary recall', count: shared, total: expected },
    ],
    misses,
  };
};
