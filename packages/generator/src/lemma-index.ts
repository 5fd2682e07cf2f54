import { hashText } from '@lemmata/model';
import type { Lexeme } from './inflector.js';

const NONE: readonly Lexeme[] = [];

/** Finds words by lemma. It is chains of numbers, since a `Map` with a list for each lemma takes ten times the room. */
export class LemmaIndex {
  private readonly hashes: Int32Array;
  /** A bit for the hash of each lemma. Most that are asked for are absent, and this is quicker to say so. */
  private readonly bits: Uint8Array;
  /** The first word of each chain, and the next after each word, or -1. */
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private readonly mask: number;

  constructor(private readonly words: readonly Lexeme[]) {
    const chains = 2 ** Math.ceil(Math.log2(2 * words.length + 1));
    this.mask = chains - 1;
    this.bits = new Uint8Array(chains);
    this.firsts = new Int32Array(chains).fill(-1);
    this.hashes = new Int32Array(words.length);
    this.nexts = new Int32Array(words.length);
    for (let word = words.length - 1; word >= 0; word--) {
      const hash = (this.hashes[word] = hashText(words[word].lemma));
      const chain = (hash >>> 3) & this.mask;
      this.bits[chain] |= 1 << (hash & 7);
      this.nexts[word] = this.firsts[chain];
      this.firsts[chain] = word;
    }
  }

  /** The words with a lemma, in their order. `hash` is the lemma's `hashText`. */
  find(lemma: string, hash: number): readonly Lexeme[] {
    const chain = (hash >>> 3) & this.mask;
    if ((this.bits[chain] & (1 << (hash & 7))) === 0) return NONE;
    const found: Lexeme[] = [];
    for (let word = this.firsts[chain]; word >= 0; word = this.nexts[word])
      if (this.hashes[word] === hash && this.words[word].lemma === lemma) found.push(this.words[word]);
    return found;
  }
}
