import { withRoom } from '@lemmata/dafsa';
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

/** For each reading, the chance that a word with some ending has it. One object serves many endings in turn. */
export class Ranking {
  size = 0;
  readings = new Int32Array(64);
  chances = new Float64Array(64);
  /** The place of the likeliest. */
  best = 0;

  /** Empties it, and makes room for so many readings. */
  clear(room: number): void {
    this.size = this.best = 0;
    if (room <= this.readings.length) return;
    this.readings = withRoom(this.readings, room);
    this.chances = withRoom(this.chances, this.readings.length);
  }

  add(reading: number, chance: number): void {
    if (this.size > 0 && chance > this.chances[this.best]) this.best = this.size;
    this.readings[this.size] = reading;
    this.chances[this.size++] = Math.min(1, chance);
  }
}

export const NO_RANKING = new Ranking();

/** Makes the ranking of one ending after another. It uses only + - * and /, which every machine rounds alike. */
export class Ranker {
  /** By reading. It is all zero between rankings, and `met` lists the places in use. */
  private readonly sums: Float64Array;
  private readonly met: Int32Array;
  private metCount = 0;

  constructor(private readonly table: GlossTable) {
    this.sums = new Float64Array(table.readingCount);
    this.met = new Int32Array(2 * table.readingCount);
  }

  count(reading: number, lemmas: number): void {
    if (this.sums[reading] === 0) this.met[this.metCount++] = reading;
    this.sums[reading] += lemmas;
  }

  /** Blends the counts since the last call, which came from `lemmas` lemmas, with the next shorter ending. */
  smooth(lemmas: number, shorter: Ranking, result: Ranking): void {
    const { sums, met } = this;
    let count = this.metCount;
    for (let i = 0; i < count; i++) if (sums[met[i]] < MIN_LEMMAS) sums[met[i]] = 0;
    for (let i = 0; i < shorter.size; i++) {
      const reading = shorter.readings[i];
      if (sums[reading] === 0) met[count++] = reading;
      sums[reading] += SMOOTHING * shorter.chances[i];
    }
    result.clear(count);
    for (let i = 0; i < count; i++) {
      const chance = sums[met[i]] / (lemmas + SMOOTHING);
      sums[met[i]] = 0;
      if (chance >= MIN_CARRIED) result.add(met[i], chance);
    }
    this.metCount = 0;
  }

  /** What a word loses if it gets `other` where `own` is right: the squared error of a score, and its first guess. */
  distance(own: Ranking, other: Ranking): number {
    if (own.size === 0) return 0;
    const { sums } = this;
    const otherBest = other.readings[other.best];
    let error = 0;
    let readings = 0;
    let lost = own.chances[own.best];
    for (let i = 0; i < other.size; i++) sums[other.readings[i]] = other.chances[i];
    for (let i = 0; i < own.size; i++) {
      const reading = own.readings[i];
      const difference = own.chances[i] - sums[reading];
      error += difference * difference;
      readings += own.chances[i];
      sums[reading] = 0;
      if (reading === otherBest) lost -= own.chances[i];
    }
    for (let i = 0; i < other.size; i++) {
      const reading = other.readings[i];
      error += sums[reading] * sums[reading];
      sums[reading] = 0;
    }
    return error / Math.max(1, readings) + FIRST_GUESS_WEIGHT * lost;
  }

  /** Numbers the list of a ranking's likeliest readings. */
  store({ size, readings, chances }: Ranking): number {
    const { table } = this;
    const isLikelier = (a: number, b: number): boolean =>
      chances[a] > chances[b] || (chances[a] === chances[b] && readings[a] < readings[b]);
    let best = 0;
    const likeliest: number[] = [];
    for (let place = 0; place < size; place++) {
      if (isLikelier(place, best)) best = place;
      if (chances[place] >= MIN_STORED) insertBy(isLikelier, likeliest, place);
      if (likeliest.length > MAX_STORED) likeliest.pop();
    }
    if (likeliest.length === 0) likeliest.push(best);

    const scoreOf = (place: number): number => NEAREST_SCORE[Math.round(FULL_SCORE * chances[place])];
    // Below the best, readings with one score go in a fixed order, so that they share glosses.
    const comesBefore = (a: number, b: number): boolean =>
      (Number(chances[a] < chances[best]) - Number(chances[b] < chances[best]) ||
        scoreOf(b) - scoreOf(a) ||
        table.editOf(readings[a]) - table.editOf(readings[b]) ||
        readings[a] - readings[b]) < 0;
    const kept: number[] = [];
    for (const place of likeliest) insertBy(comesBefore, kept, place);
    return table.listOf(
      kept.map((place) => readings[place]),
      (rank) => scoreOf(kept[rank]),
    );
  }
}

/** Keeps a short list in order, which is several times as quick as to sort it. */
function insertBy(comesBefore: (a: number, b: number) => boolean, list: number[], item: number): void {
  let at = list.push(item) - 1;
  for (; at > 0 && comesBefore(item, list[at - 1]); at--) list[at] = list[at - 1];
  list[at] = item;
}
