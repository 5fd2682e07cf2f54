import { ANYWHERE } from '../format/format.js';
import type { Acceptor } from './acceptor.js';
import type { Hit } from './analysis.js';
import type { Contents } from './contents.js';
import type { Dictionary } from './dictionary.js';
import type { Fold } from './folds.js';
import type { Forms } from './forms.js';
import { cached } from './maps.js';

/** Steps of one search. Real words need a few dozen; a file that holds every variant of a word could need 2^n. */
const MAX_STEPS = 200_000;

/** A text that forms may have, and what stands for it in a folded query. */
interface Choice {
  stored: string;
  key: string;
}

/** The start of a form, the state that it has reached in one of the parts, and where its match in the query ends. */
interface Path {
  text: string;
  part: number;
  state: number;
  end: number;
}

/** A form is a prefix, a stem and an ending. Each further part holds whole forms, which an overlay has added. */
const ENDING_PART = 2;

/** Finds the stored forms that equal a text once both are folded. It walks the variants and never lists them. */
export class FoldedSearch {
  /** Folds a query as the lexicon's spelling asks. */
  readonly fold: Fold;
  readonly #dictionary: Dictionary;
  readonly #forms: Forms;
  readonly #parts: Acceptor[];
  /** By the first unit of their key. */
  readonly #choices = new Map<number, Choice[]>();
  /** Those whose key is empty, which may come anywhere. */
  readonly #silent: Choice[] = [];

  constructor({ dictionary, forms, spelling }: Contents, fold: Fold) {
    this.#dictionary = dictionary;
    this.#forms = forms;
    this.#parts = [...dictionary.parts, ...forms.added];
    this.fold = (text) => spelling.fold(text, fold);
    const units = this.#parts.flatMap(({ alphabet }) =>
      Array.from(alphabet, (unit) => String.fromCharCode(unit)),
    );
    for (const unit of new Set(units)) this.#add(unit, this.fold(unit));
    for (const [typed, stored] of spelling.settings.equivalents) {
      const key = this.fold(typed);
      // Where the fold takes the dots off `ü`, a plain `u` must not come to stand for `ue`.
      if (key !== spelling.lower(typed) || key === this.fold(stored)) continue;
      const [small, capitals] = [spelling.lower(stored), stored.toUpperCase()];
      for (const text of new Set([small, capitals, stored.slice(0, 1).toUpperCase() + small.slice(1)]))
        this.#add(text, key);
    }
  }

  /**
   * The forms that match `folded` from `start` up to `minEnd` or further, each with its end, in descending order.
   * Some may be forms that an overlay has removed.
   */
  matches(folded: string, start: number, minEnd: number): [form: string, end: number][] {
    const parts = this.#parts;
    const paths: Path[] = parts.map((_, part) => ({ text: '', part, state: 0, end: start }));
    // Stems and endings are reached from a prefix.
    paths.splice(1, ENDING_PART);
    /** The value that the present path has in each part. The search goes depth first, so one list will do. */
    const values: number[] = [];
    const found = new Map<string, number>();
    for (let steps = 0; paths.length && steps < MAX_STEPS;) {
      const { text, part, state, end } = paths.pop()!;
      const acceptor = parts[part];
      for (const { stored, key } of this.#choicesAt(folded, end)) {
        steps++;
        let next = acceptor.step(state, stored.charCodeAt(0));
        for (let i = 1; next && i < stored.length; i++) next = acceptor.step(next, stored.charCodeAt(i));
        if (next && (key.length < 2 || folded.startsWith(key, end)))
          paths.push({ text: text + stored, part, state: next, end: end + key.length });
      }
      const value = acceptor.values[state];
      if (value < 0) continue;
      values[part] = value;
      if (part < ENDING_PART) {
        paths.push({ text, part: part + 1, state: 0, end });
      } else if (
        end >= minEnd &&
        (part > ENDING_PART || this.#dictionary.join(text, ANYWHERE, values[0], values[1], value).length)
      )
        found.set(text, end);
    }
    return [...found].sort(([a], [b]) => (a < b ? 1 : -1));
  }

  /** The readings of all the forms that fold to the same text as `word` and may stand at one of `places`. */
  hits(word: string, places: number): Hit[] {
    const folded = this.fold(word);
    return this.matches(folded, 0, folded.length).flatMap(([form]) => this.#forms.find(form, places));
  }

  #add(stored: string, key: string): void {
    const choices = key ? cached(this.#choices, key.charCodeAt(0), () => []) : this.#silent;
    choices.push({ stored, key });
  }

  #choicesAt(folded: string, at: number): Choice[] {
    if (at >= folded.length) return this.#silent;
    let choices = this.#choices.get(folded.charCodeAt(at)) ?? [];
    // A letter of two units, as in Adlam, has no case unit by unit.
    if (folded.codePointAt(at)! > 0xffff) {
      const letter = folded.slice(at, at + 2);
      if (letter !== letter.toUpperCase())
        choices = [...choices, { stored: letter.toUpperCase(), key: letter }];
    }
    return this.#silent.length ? [...this.#silent, ...choices] : choices;
  }
}
