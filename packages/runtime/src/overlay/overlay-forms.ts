import { type Analysis, analysesOf, heaviestFirst, type Hit } from '../core/analysis.js';
import type { Forms } from '../core/forms.js';
import { ANYWHERE, AS_WORD } from '../format/format.js';
import { placeBits, USER_WEIGHT } from './change.js';
import type { Changes } from './changes.js';

/** An added reading has no lexeme, cell or reading in the file. */
const NOT_STORED = { lexeme: -1, cell: -1, reading: -1 };

const byReading = (a: Hit, b: Hit): number =>
  (a.lemma === b.lemma ? a.tag < b.tag : a.lemma < b.lemma) ? -1 : 1;

/**
 * The base's automaton of forms and the user's trie, walked together. An odd state is a node of the trie, which stands
 * for one text and so for one state of the base. An even state is twice a state of the base, once the trie is left.
 */
export class OverlayForms implements Forms {
  readonly root = 1;
  readonly base: Forms;
  readonly #changes: Changes;
  readonly #wordPlaces: (tag: string) => number;
  /** The base's state at each node that a walk has reached. */
  readonly #baseStates: Map<number, number>;

  constructor(base: Forms, changes: Changes, wordPlaces: (tag: string) => number) {
    this.base = base;
    this.#changes = changes;
    this.#wordPlaces = wordPlaces;
    this.#baseStates = new Map([[this.root, base.root]]);
  }

  step(state: number, unit: number): number {
    const from = this.#inBase(state);
    const to = from ? this.base.step(from, unit) : 0;
    const node = state % 2 ? this.#changes.step((state - 1) / 2, unit) : 0;
    if (!node) return 2 * to;
    this.#baseStates.set(2 * node + 1, to);
    return 2 * node + 1;
  }

  walk(text: string, start = 0, from: number = this.root): number {
    let state = from;
    for (let i = start; i < text.length && state; i++) state = this.step(state, text.charCodeAt(i));
    return state;
  }

  find(form: string, places: number, hits?: Hit[]): Hit[] {
    return this.hits(this.walk(form), form, places, hits);
  }

  analyses(state: number, form: string): Analysis[] {
    return this.#changes.touches(form)
      ? analysesOf(this.hits(state, form, AS_WORD).sort(heaviestFirst))
      : this.base.analyses(this.#inBase(state), form);
  }

  hits(state: number, form: string, places: number, hits: Hit[] = []): Hit[] {
    const changes = this.#changes;
    if (!changes.touches(form)) return this.base.hits(this.#inBase(state), form, places, hits);
    const kept = this.base.hits(this.#inBase(state), form, ANYWHERE).filter((hit) => !changes.removes(hit));
    const added: Hit[] = [];
    for (const { action, lemma, tag, weight = 0, places: named } of changes.ofForm(form)) {
      if (action !== 'add') continue;
      const own = {
        source: 'user' as const,
        weight: 2 * (USER_WEIGHT + weight) + Number(form === lemma),
        places: named?.length ? placeBits(named) : this.#wordPlaces(tag),
      };
      // Rows for one reading merge as they do in the compiler: the greatest weight, and all places.
      const same = [...kept, ...added].find((hit) => hit.lemma === lemma && hit.tag === tag);
      if (!same) added.push({ form, lemma, tag, ...NOT_STORED, ...own });
      else
        Object.assign(same, own, {
          weight: Math.max(own.weight, same.weight),
          places: own.places | same.places,
        });
    }
    for (const hit of [...added.sort(byReading), ...kept]) if (hit.places & places) hits.push(hit);
    return hits;
  }

  #inBase(state: number): number {
    return state % 2 ? this.#baseStates.get(state)! : state / 2;
  }
}
