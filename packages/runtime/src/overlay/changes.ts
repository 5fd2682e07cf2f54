import { type Change, matches, OverlayError, quoted, type Reading } from './change.js';
import { GrowingTrie } from './growing-trie.js';

/** A form's changes are searched one by one. */
const MAX_CHANGES_OF_FORM = 1000;

function file(index: Map<string, Set<Change>>, key: string, change: Change): void {
  index.set(key, (index.get(key) ?? new Set<Change>()).add(change));
}

function unfile(index: Map<string, Set<Change>>, key: string, change: Change): void {
  const changes = index.get(key);
  changes?.delete(change);
  if (changes?.size === 0) index.delete(key);
}

/** A user's additions and removals, by form and by lemma. */
export class Changes {
  /** A form that is taken out stays here, and leads to no reading. */
  readonly addedForms = new GrowingTrie();
  longestEnclitic = 0;
  /** Grows with each change that is made or taken back. */
  revision = 0;
  readonly #byForm = new Map<string, Set<Change>>();
  readonly #byLemma = new Map<string, Set<Change>>();
  readonly #removalsByFolded = new Map<string, Set<Change>>();
  readonly #fold: (form: string) => string;

  /** `fold` makes the variants of a form equal. */
  constructor(fold: (form: string) => string) {
    this.#fold = fold;
  }

  all(): Change[] {
    return [...this.#byForm.values()].flatMap((changes) => [...changes]);
  }

  touches(form: string): boolean {
    return this.#byForm.has(form);
  }

  ofForm(form: string): Change[] {
    return [...(this.#byForm.get(form) ?? [])];
  }

  additionsOfLemma(lemma: string): Change[] {
    return [...(this.#byLemma.get(lemma) ?? [])];
  }

  removalsOfVariants(form: string): Change[] {
    return [...(this.#removalsByFolded.get(this.#fold(form)) ?? [])];
  }

  /** Whether a reading of the base is removed. */
  removes(entry: Reading): boolean {
    return this.ofForm(entry.form).some((change) => change.action === 'remove' && matches(change, entry));
  }

  /** Refuses changes that could be too many for a form. */
  checkRoom(changes: readonly Change[]): void {
    const counts = new Map<string, number>();
    for (const { form } of changes) {
      counts.set(form, (counts.get(form) ?? this.#byForm.get(form)?.size ?? 0) + 1);
      if (counts.get(form)! > MAX_CHANGES_OF_FORM)
        throw new OverlayError(`${quoted(form)} has more than the limit of ${MAX_CHANGES_OF_FORM} changes`);
    }
  }

  /** Takes the place of an earlier change of the same kind to the same reading. */
  add(change: Change): void {
    const { action, form, lemma, tag, places } = change;
    for (const old of this.ofForm(form)) {
      const isSameKind = old.action === action && !old.places?.length === !places?.length;
      if (isSameKind && old.lemma === lemma && old.tag === tag) this.delete(old);
    }
    this.revision++;
    file(this.#byForm, form, change);
    if (action === 'remove') return file(this.#removalsByFolded, this.#fold(form), change);
    file(this.#byLemma, lemma, change);
    if (places?.includes('enclitic')) this.longestEnclitic = Math.max(this.longestEnclitic, form.length);
    this.addedForms.add(form);
  }

  delete(change: Change): void {
    this.revision++;
    unfile(this.#byForm, change.form, change);
    unfile(this.#byLemma, change.lemma, change);
    unfile(this.#removalsByFolded, this.#fold(change.form), change);
  }
}
