import type { Hit } from '../core/analysis.js';
import type { Forms } from '../core/forms.js';
import type { Acceptor } from '../core/acceptor.js';
import { ANYWHERE } from '../format/format.js';
import { placeBits, USER_WEIGHT } from './change.js';
import type { Changes } from './changes.js';

/** An added reading has no lexeme or cell in the file. */
const NOT_STORED = { lexeme: -1, cell: -1 };
/** A file's weights are below 2^28, so with this much more, the lightest reading of a user still comes first. */
const USER_LEAD = 2 ** 28 + USER_WEIGHT;

const byReading = (a: Hit, b: Hit): number =>
  (a.lemma === b.lemma ? a.tag < b.tag : a.lemma < b.lemma) ? -1 : 1;

/** The base's forms with a user's changes. */
export class OverlayForms implements Forms {
  readonly added: readonly Acceptor[];
  readonly #base: Forms;
  readonly #changes: Changes;
  readonly #wordPlaces: (tag: string) => number;

  constructor(base: Forms, changes: Changes, wordPlaces: (tag: string) => number) {
    this.added = [...base.added, changes.addedForms];
    this.#base = base;
    this.#changes = changes;
    this.#wordPlaces = wordPlaces;
  }

  find(form: string, places: number, hits: Hit[] = []): Hit[] {
    const changes = this.#changes;
    if (!changes.touches(form)) return this.#base.find(form, places, hits);
    const kept = this.#base.find(form, ANYWHERE).filter((hit) => !changes.removes(hit));
    const added: Hit[] = [];
    for (const { action, lemma, tag, weight = 0, places: named } of changes.ofForm(form)) {
      if (action !== 'add') continue;
      const own = {
        source: 'user' as const,
        weight: 2 * (USER_LEAD + weight) + Number(form === lemma),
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
}
