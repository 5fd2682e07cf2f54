import type { Hit } from './dictionary.js';
import { check } from './error.js';
import { MAX_RESULTS } from './format.js';
import type { Paradigms } from './paradigms.js';

/** One reading of a word. */
export interface Analysis {
  lemma: string;
  tag: string;
  source: 'dictionary' | 'user' | 'compound' | 'guess';
  /** For guesses and compounds, from 0 to 1. */
  score?: number;
  /** For compounds and clitics, as written in the word. */
  parts?: string[];
}

/** The readings of some hits, heaviest first. Equal ones keep the order of the chain. */
export function analysesOf(hits: Hit | undefined, paradigms: Paradigms): Analysis[] {
  const { firstReading, cellSlot, readingPenalty, readingTag, tags } = paradigms;
  let count = 0;
  let lightest = Infinity;
  let isSorted = true;
  for (let hit = hits; hit; hit = hit.next) {
    const first = firstReading[cellSlot[hit.cell]];
    const end = firstReading[cellSlot[hit.cell] + 1];
    if (hit.weight - 2 * readingPenalty[first] > lightest) isSorted = false;
    lightest = hit.weight - 2 * readingPenalty[end - 1];
    count += end - first;
  }
  if (count > MAX_RESULTS) check(false, 'readings');
  const analyses = new Array<Analysis>(count);
  const weights = isSorted ? undefined : new Array<number>(count);
  for (let hit = hits, at = 0; hit; hit = hit.next) {
    const slot = cellSlot[hit.cell];
    for (let reading = firstReading[slot]; reading < firstReading[slot + 1]; reading++) {
      if (weights) weights[at] = hit.weight - 2 * readingPenalty[reading];
      analyses[at++] = { lemma: hit.lemma, tag: tags[readingTag[reading]], source: 'dictionary' };
    }
  }
  return weights ? heaviestFirst(analyses, weights) : analyses;
}

/** A stable sort. For the usual handful of readings, insertion is many times faster than the built-in one. */
function heaviestFirst(analyses: Analysis[], weights: number[]): Analysis[] {
  if (analyses.length > 64) {
    return [...analyses.keys()].sort((a, b) => weights[b] - weights[a]).map((i) => analyses[i]);
  }
  for (let i = 1; i < analyses.length; i++) {
    const analysis = analyses[i];
    const weight = weights[i];
    let at = i;
    for (; at > 0 && weights[at - 1] < weight; at--) {
      analyses[at] = analyses[at - 1];
      weights[at] = weights[at - 1];
    }
    analyses[at] = analysis;
    weights[at] = weight;
  }
  return analyses;
}

/** Keeps the first of the readings that have one lemma and tag. */
export function distinct(analyses: Analysis[]): Analysis[] {
  const seen = new Set<string>();
  return analyses.filter(({ lemma, tag }) => seen.size < seen.add(`${lemma.length} ${lemma}${tag}`).size);
}
