import type { ClassedStem } from '@lemmata/model';

const BATCH = 1024;

/** Some stems by field. `text` has each one's lemma and stem, and `ends` the places where those end. */
interface Batch {
  text: string;
  ends: Int32Array;
  forms: ClassedStem['forms'][];
  readings: ClassedStem['readings'][];
  weights: number[];
  places: ClassedStem['places'][];
}

function batchOf(stems: readonly ClassedStem[]): Batch {
  const texts: string[] = [];
  for (const { lemma, stem } of stems) texts.push(lemma, stem);
  const ends = new Int32Array(texts.length);
  for (let at = 0, end = 0; at < texts.length; at++) ends[at] = end += texts[at].length;
  return {
    text: texts.join(''),
    ends,
    forms: stems.map(({ forms }) => forms),
    readings: stems.map(({ readings }) => readings),
    weights: stems.map(({ weight }) => weight),
    places: stems.map(({ places }) => places),
  };
}

/** A list of stems, in batches. With an object and two strings for each, collecting garbage would take longer than weighing. */
export class HeldStems {
  private readonly batches: Batch[] = [];
  private latest: ClassedStem[] = [];

  add(stem: ClassedStem): void {
    if (this.latest.push(stem) < BATCH) return;
    this.batches.push(batchOf(this.latest));
    this.latest = [];
  }

  forEach(visit: (stem: ClassedStem) => void): void {
    for (const { text, ends, forms, readings, weights, places } of this.batches)
      for (let at = 0; at < BATCH; at++) {
        const lemma = text.slice(at === 0 ? 0 : ends[2 * at - 1], ends[2 * at]);
        const stem = text.slice(ends[2 * at], ends[2 * at + 1]);
        visit({
          lemma,
          stem,
          forms: forms[at],
          readings: readings[at],
          weight: weights[at],
          places: places[at],
        });
      }
    this.latest.forEach((stem) => visit(stem));
  }
}
