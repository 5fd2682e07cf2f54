import { Automaton } from './automaton.js';
import { MAX_TEXT_UNITS } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';

/**
 * A map from words to related words. An automaton accepts the words, and a final state names a list of edits, so
 * the words of a regular family share it: `Kanada` to `Kanaďan` keeps all but two units and appends `ďan`.
 */
export class Links {
  readonly #texts: string[];
  readonly #firstEdit: Numbers;
  /** For each edit, how much to cut from the front and the end, and what to put there. */
  readonly #edits: Numbers[];
  readonly words: Automaton;

  constructor(reader: SectionReader) {
    this.#texts = reader.strings();
    this.#firstEdit = reader.starts();
    const limits = [MAX_TEXT_UNITS + 1, MAX_TEXT_UNITS + 1, this.#texts.length, this.#texts.length];
    this.#edits = limits.map((limit) => reader.numbers(limit, this.#firstEdit.at(-1)));
    this.words = new Automaton(reader, this.#firstEdit.length - 1);
  }

  get(word: string): string[] {
    const [frontCut, endCut, prepend, append] = this.#edits;
    const list = this.words.get(word);
    const related: string[] = [];
    for (let edit = this.#firstEdit[list]; edit < this.#firstEdit[list + 1]; edit++) {
      related.push(
        this.#texts[prepend[edit]] +
          word.slice(frontCut[edit], word.length - endCut[edit]) +
          this.#texts[append[edit]],
      );
    }
    return related;
  }
}
