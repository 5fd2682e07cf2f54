import { FULL_SCORE, type GlossTable } from './gloss-table.js';

/** One lemma is too little support for a reading. */
export const MIN_LEMMAS = 2;
/** The shorter ending counts as this many lemmas. */
const SMOOTHING = 3;
/** A less likely reading is not handed down to longer endings. */
const MIN_CARRIED = 0.004;
const MAX_STORED = 32;
/** The scores that are stored. Being few, they compress well, and make many lists equal. */
const SCORES = [1, 2, 4, 7, 12, 20, 30, 40, 50, 60, 70, 80, 90, 97];
const MIN_STORED = 0.015;
/** How much a wrong first guess counts beside wrong scores. */
const FIRST_GUESS_WEIGHT = 3;
const NEAREST_SCORE = Array.from({ length: FULL_SCORE + 1 }, (_, percent) =>
  SCORES.reduce((best, score) => (Math.abs(score - percent) < Math.abs(best - percent) ? score : best)),
);

/** For each reading, the chance that a word with some ending has it. */
export interface Ranking {
  readings: number[];
  chances: number[];
  /** The place of the likeliest. */
  best: number;
}

export const NO_RANKING: Ranking = { readings: [], chances: [], best: 0 };

/** Makes the ranking of one ending after another. It uses only + - * and /, which every machine rounds alike. */
export class Ranker {
  private readonly table: GlossTable;
  /** By reading. It is all zero between calls, and `met` lists the places in use. */
  private readonly sums: Float64Array;
  private readonly met: number[] = [];

  constructor(table: GlossTable) {
    this.table = table;
    this.sums = new Float64Array(table.readingCount);
  }

  count(readings: readonly number[], lemmas: number): void {
    for (const reading of readings) {
      if (this.sums[reading] === 0) this.met.push(reading);
      this.sums[reading] += lemmas;
    }
  }

  /** Blends the counts since the last call, which came from `lemmas` lemmas, with the next shorter ending. */
  smooth(lemmas: number, shorter: Ranking): Ranking {
    const { sums, met } = this;
    for (const reading of met) if (sums[reading] < MIN_LEMMAS) sums[reading] = 0;
    shorter.readings.forEach((reading, i) => {
      met.push(reading);
      sums[reading] += SMOOTHING * shorter.chances[i];
    });
    const ranking: Ranking = { readings: [], chances: [], best: 0 };
    for (const reading of met) {
      const chance = sums[reading] / (lemmas + SMOOTHING);
      sums[reading] = 0;
      if (chance < MIN_CARRIED) continue;
      if (chance > ranking.chances[ranking.best]) ranking.best = ranking.readings.length;
      ranking.readings.push(reading);
      ranking.chances.push(Math.min(1, chance));
    }
    met.length = 0;
    return ranking;
  }

  /** What a word loses if it gets `other` where `own` is right: the squared error of a score, and its first guess. */
  distance(own: Ranking, other: Ranking): number {
    const { sums } = this;
    let error = 0;
    let readings = 0;
    other.readings.forEach((reading, i) => (sums[reading] = other.chances[i]));
    own.readings.forEach((reading, i) => {
      const difference = own.chances[i] - sums[reading];
      error += difference * difference;
      readings += own.chances[i];
      sums[reading] = 0;
    });
    for (const reading of other.readings) {
      error += sums[reading] * sums[reading];
      sums[reading] = 0;
    }
    const lost = own.chances[own.best] - (own.chances[own.readings.indexOf(other.readings[other.best])] ?? 0);
    return error / Math.max(1, readings) + FIRST_GUESS_WEIGHT * lost;
  }

  /** Numbers the list of a ranking's likeliest readings. */
  store({ readings, chances }: Ranking): number {
    const { table } = this;
    const places = [...readings.keys()].sort((a, b) => chances[b] - chances[a] || readings[a] - readings[b]);
    const kept = places.filter(
      (place, rank) => rank === 0 || (rank < MAX_STORED && chances[place] >= MIN_STORED),
    );
    const scoreOf = (place: number): number => NEAREST_SCORE[Math.round(FULL_SCORE * chances[place])];
    // Below the best, readings with one score go in a fixed order, so that they share glosses.
    const [best] = kept;
    const order = (place: number): number => Number(chances[place] < chances[best]);
    kept.sort(
      (a, b) =>
        order(a) - order(b) ||
        scoreOf(b) - scoreOf(a) ||
        table.editOf(readings[a]) - table.editOf(readings[b]) ||
        readings[a] - readings[b],
    );
    return table.listOf(
      kept.map((place) => readings[place]),
      (rank) => scoreOf(kept[rank]),
    );
  }
}
