import { ANYWHERE } from '../format/format.js';
import type { Hit } from './analysis.js';
import type { Contents } from './contents.js';
import type { Dictionary } from './dictionary.js';
import type { Fold } from './folds.js';
import type { Forms } from './forms.js';
import { cached } from './maps.js';
import type { Acceptor } from './acceptor.js';

/** Steps of one search. Real words need a few dozen; a file that holds every variant of a word could need 2^n. */
const MAX_STEPS = 200_000;

/** A text that forms may have, and what stands for it in a folded query. */
interface Choice {
  stored: string;
  key: string;
}

/** Gets the start of a form, where its match in the query ends, and the value of the state that it reached. */
type Visit = (text: string, end: number, value: number) => void;

/** Finds the stored forms that equal a text once both are folded. It walks the variants and never lists them. */
export class FoldedSearch {
  /** Folds a query as the lexicon's spelling asks. */
  readonly fold: Fold;
  readonly #dictionary: Dictionary;
  /** By the first unit of their key. */
  readonly #choices = new Map<number, Choice[]>();
  /** Those whose key is empty, which may come anywhere. */
  readonly #silent: Choice[] = [];

  constructor({ dictionary, addedUnits, spelling }: Contents, fold: Fold) {
    const { stems, paradigms } = dictionary;
    this.#dictionary = dictionary;
    this.fold = (text) => spelling.fold(text, fold);
    const units = [stems, paradigms.prefixTrie, paradigms.endingTrie].flatMap(({ alphabet }) =>
      Array.from(alphabet, (unit) => String.fromCharCode(unit)),
    );
    for (const unit of new Set([...units, ...addedUnits.split('')])) this.#add(unit, this.fold(unit));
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
  matches(forms: Forms, folded: string, start: number, minEnd: number): [form: string, end: number][] {
    const dictionary = this.#dictionary;
    const { stems, paradigms } = dictionary;
    const found = new Map<string, number>();
    let steps = 0;

    /** Visits each key of an acceptor with which the query goes on from `from`, after `front`. */
    const follow = (acceptor: Acceptor, front: string, from: number, visit: Visit): void => {
      const paths = [{ state: 0, text: front, end: from }];
      while (paths.length && steps < MAX_STEPS) {
        const { state, text, end } = paths.pop()!;
        if (acceptor.values[state] >= 0) visit(text, end, acceptor.values[state]);
        for (const { stored, key } of this.#choicesAt(folded, end)) {
          steps++;
          let next = acceptor.step(state, stored.charCodeAt(0));
          for (let i = 1; next && i < stored.length; i++) next = acceptor.step(next, stored.charCodeAt(i));
          if (next && (key.length < 2 || folded.startsWith(key, end)))
            paths.push({ state: next, text: text + stored, end: end + key.length });
        }
      }
    };

    for (const added of forms.added) {
      follow(added, '', start, (form, end) => {
        if (end >= minEnd) found.set(form, end);
      });
    }
    follow(paradigms.prefixTrie, '', start, (prefix, prefixEnd) =>
      follow(stems, prefix, prefixEnd, (front, stemEnd, stemClass) =>
        follow(paradigms.endingTrie, front, stemEnd, (form, end, ending) => {
          if (
            end >= minEnd &&
            dictionary.join(form, ANYWHERE, paradigms.prefixes.indexOf(prefix), stemClass, ending).length
          )
            found.set(form, end);
        }),
      ),
    );
    return [...found].sort(([a], [b]) => (a < b ? 1 : -1));
  }

  /** The readings of all the forms that fold to the same text as `word` and may stand at one of `places`. */
  hits(forms: Forms, word: string, places: number): Hit[] {
    const folded = this.fold(word);
    const hits: Hit[] = [];
    for (const [form] of this.matches(forms, folded, 0, folded.length)) forms.find(form, places, hits);
    return hits;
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
    return this.#silent.length ? this.#silent.concat(choices) : choices;
  }
}
