import { mix } from './counts.js';

const LEARNING_RATE = 0.12;
/** A smaller error changes no weight, which keeps the table sparse. */
const LEAST_ERROR = 0.03;
const WEIGHTS_A_LESSON = 32;

/** A logistic regression that chooses among a few rivals, by features that are hashes. */
export class Regression {
  /** A feature's weights, one for each rival, lie side by side from the place that its hash names. */
  private readonly weights: Float32Array;
  private readonly mask: number;
  private readonly chances: Float64Array;

  /** `biases` are the logarithms of the rivals' odds where nothing else is known. */
  constructor(
    private readonly biases: readonly number[],
    lessons: number,
  ) {
    this.mask = 2 ** Math.ceil(Math.log2(WEIGHTS_A_LESSON * (lessons + 100))) - 1;
    this.weights = new Float32Array(this.mask + 1 + biases.length);
    this.chances = new Float64Array(biases.length);
  }

  /** One pass of gradient descent over some lessons, in an order that the seed decides. It empties the list. */
  train(lessons: { features: number[]; right: number }[], seed: number): void {
    const { weights, mask } = this;
    while (lessons.length > 0) {
      const drawn = (mix(seed, lessons.length) >>> 0) % lessons.length;
      const { features, right } = lessons[drawn];
      lessons[drawn] = lessons[lessons.length - 1];
      lessons.pop();
      const chances = this.predict(features);
      for (let rival = 0; rival < chances.length; rival++) {
        const error = Number(rival === right) - chances[rival];
        if (Math.abs(error) < LEAST_ERROR) continue;
        for (const feature of features) weights[(feature & mask) + rival] += LEARNING_RATE * error;
      }
    }
  }

  /** The chance of each rival. The result holds until the next call. */
  predict(features: readonly number[]): Float64Array {
    const { chances, weights, biases, mask } = this;
    const count = biases.length;
    for (let rival = 0; rival < count; rival++) chances[rival] = biases[rival];
    for (const feature of features) {
      const first = feature & mask;
      for (let rival = 0; rival < count; rival++) chances[rival] += weights[first + rival];
    }
    let sum = 0;
    for (let rival = 0; rival < count; rival++) sum += chances[rival] = Math.exp(chances[rival]);
    for (let rival = 0; rival < count; rival++) chances[rival] /= sum;
    return chances;
  }
}
