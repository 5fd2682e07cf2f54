import { KeyList } from '@lemmata/dafsa';
import { compareText } from '@lemmata/model';
import { firstAtLeast } from '../first-at-least.js';
import { sharedLetters, spell, type Spelling } from './spelling.js';

/** The places of some texts in their order. `breakTie` orders those of equal texts. */
function sortedOrder(texts: readonly string[], breakTie: (a: number, b: number) => number): Uint32Array {
  const keys = new KeyList();
  for (const text of texts) keys.add(text);
  const order = keys.sortedOrder();
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && keys.compare(order[from], order[to]) === 0) to++;
    if (to - from > 1) order.subarray(from, to).sort(breakTie);
  }
  return order;
}

/** A lexicon's lemmas in the order of their small letters. They lie in one array, since the models read neighbours. */
export class KnownLemmas {
  readonly lemmas: string[] = [];
  readonly shapes: Int32Array;
  readonly text: Int32Array;
  /** The places of each shape's lemmas. */
  readonly ofShape: number[][] = [];
  private readonly starts: Int32Array;

  /** `shapes` has a number for each lemma. */
  constructor(lemmas: readonly string[], shapes: readonly number[]) {
    const letters = lemmas.map((lemma) => lemma.toLowerCase());
    const order = sortedOrder(letters, (a, b) => compareText(lemmas[a], lemmas[b]) || shapes[a] - shapes[b]);
    this.shapes = new Int32Array(order.length);
    this.starts = new Int32Array(order.length + 1);
    this.text = new Int32Array(letters.reduce((sum, { length }) => sum + length + 2, 0));
    order.forEach((source, index) => {
      this.lemmas.push(lemmas[source]);
      (this.ofShape[(this.shapes[index] = shapes[source])] ??= []).push(index);
      this.starts[index + 1] = spell(lemmas[source], letters[source], this.text, this.starts[index]).end + 1;
    });
  }

  get size(): number {
    return this.lemmas.length;
  }

  at(index: number): Spelling {
    return { text: this.text, start: this.starts[index] + 1, end: this.starts[index + 1] - 1 };
  }

  /** The place that a new lemma would get. */
  placeOf(lemma: Spelling): number {
    return firstAtLeast(this.size, (index) => {
      const other = this.at(index);
      const shared = sharedLetters(lemma, other);
      if (lemma.start + shared === lemma.end) return true;
      return (
        other.start + shared < other.end &&
        other.text[other.start + shared] > lemma.text[lemma.start + shared]
      );
    });
  }
}
