import type { Candidates, Description } from './candidates.js';

/** A way to read a token in training. */
export interface Option {
  weight: number;
  words: Description[];
  isRight: boolean;
}

interface Path {
  weight: number;
  option: Option;
  before?: Path;
}

/** A right option must win by this much, so that it still wins when the weights are rounded. */
const MARGIN = 3;

/**
 * Collins's averaged perceptron over sentences. Where the heaviest path is wrong, the rules that the heaviest right
 * path meets gain a step, and those that the wrong one meets lose it.
 */
export class Perceptron {
  private readonly weights: number[] = [];
  /** Each change times the sentence at which it came, from which the average follows. */
  private readonly timedChanges: number[] = [];
  /** How often each rule told the two paths apart. */
  readonly changes: number[] = [];
  private time = 1;

  /** Only `allowed` rules get a weight, if that is given. */
  constructor(
    private readonly candidates: Candidates,
    private readonly allowed?: ReadonlySet<number>,
  ) {}

  average(rule: number): number {
    return (this.weights[rule] ?? 0) - (this.timedChanges[rule] ?? 0) / this.time;
  }

  train(sentence: Option[][]): void {
    this.time++;
    const found = this.heaviest(sentence);
    if (found.every(({ isRight }) => isRight)) return;
    const right = this.heaviest(sentence.map((options) => options.filter(({ isRight }) => isRight)));
    const changes = new Map<number, number>();
    for (const rule of this.rulesAlong(right)) changes.set(rule, (changes.get(rule) ?? 0) + 1);
    for (const rule of this.rulesAlong(found)) changes.set(rule, (changes.get(rule) ?? 0) - 1);
    for (const [rule, change] of changes) {
      if (change === 0 || this.allowed?.has(rule) === false) continue;
      this.grow(rule);
      this.weights[rule] += change;
      this.timedChanges[rule] += change * this.time;
      this.changes[rule]++;
    }
  }

  private grow(rule: number): void {
    for (const list of [this.weights, this.timedChanges, this.changes])
      while (list.length <= rule) list.push(0);
  }

  private rulesAlong(options: Option[]): number[] {
    const words = [this.candidates.start, ...options.flatMap((option) => option.words)];
    return words.slice(1).flatMap((word, at) => this.candidates.metBy(words[at], word));
  }

  private weightAfter(before: Path, { weight, words, isRight }: Option): number {
    let sum = before.weight + weight + (isRight ? 0 : MARGIN);
    let last = before.option.words.at(-1)!;
    for (const word of words) {
      for (const rule of this.candidates.metBy(last, word)) sum += this.weights[rule] ?? 0;
      last = word;
    }
    return sum;
  }

  /** The options of the heaviest path, with that of the sentence's end. */
  private heaviest(sentence: Option[][]): Option[] {
    const edge = (word: Description): Option => ({ weight: 0, words: [word], isRight: true });
    let paths: Path[] = [{ weight: 0, option: edge(this.candidates.start) }];
    for (const options of [...sentence, [edge(this.candidates.end)]]) {
      const previous = paths;
      paths = options.map((option) => {
        const path: Path = { weight: -Infinity, option };
        for (const before of previous) {
          const weight = this.weightAfter(before, option);
          if (weight > path.weight) [path.weight, path.before] = [weight, before];
        }
        return path;
      });
    }
    const options: Option[] = [];
    for (let path = paths[0]; path.before; path = path.before) options.push(path.option);
    return options.reverse();
  }
}
