import { byAnalogy } from '../analogy/alignment.js';
import type { Hit } from '../core/analysis.js';
import { ANYWHERE, AS_WORD } from '../format/format.js';
import { type Inflection, type InflectionFilter, predicateOf } from '../core/generation.js';
import { foldCase } from '../core/folds.js';
import { contentsOf, Lexicon } from '../core/lexicon.js';
import { withUniversal } from '../core/tagset.js';
import { readChanges, writeChanges } from './change-table.js';
import { type Change, checkChange, elementPlaces, matches, OverlayError, quoted } from './change.js';
import { type Reading, type ReadingSelector, USER_WEIGHT, type UserEntry } from './change.js';
import { Changes } from './changes.js';
import { OverlayContents } from './overlay-contents.js';
import { storedForms } from './lemma-forms.js';
import { wordPlaces } from './word-places.js';

const hitsOf = (lexicon: Lexicon, form: string): Hit[] => contentsOf(lexicon).forms.find(form, ANYWHERE);

/**
 * A lexicon with a user's changes. It serves wherever a `Lexicon` does, and its base stays as it is.
 * A method that throws an `OverlayError` has changed nothing.
 */
export class Overlay extends Lexicon {
  readonly #base: Lexicon;
  readonly #changes: Changes;

  /** Copies nothing, so many overlays can share a base, which may itself be one. */
  constructor(base: Lexicon) {
    const changes = new Changes((form) => contentsOf(base).spelling.fold(form, foldCase));
    super(new OverlayContents(contentsOf(base), changes));
    this.#base = base;
    this.#changes = changes;
  }

  /** Adds readings, which come before the base's and have the source `user`. */
  add(entries: UserEntry | readonly UserEntry[]): void {
    this.#apply([entries].flat().map((entry) => this.#checked({ ...entry, action: 'add' })));
  }

  /**
   * Adds a word that inflects and compounds like the lemma `model`, and returns its entries.
   * `filter` picks among the model's forms, as in `generate`.
   */
  addLike(lemma: string, model: string, filter?: InflectionFilter): UserEntry[] {
    const contents = contentsOf(this);
    [lemma, model] = [contents.normalize(lemma), contents.normalize(model)];
    const { paradigms } = contents.dictionary;
    const hits = this.#hits({ lemma: model }).filter(this.#predicate(model, filter));
    if (!hits.length)
      throw new OverlayError(`the model ${quoted(model)} is no lemma${filter ? ' with these features' : ''}`);
    const heaviest = hits.reduce((most, { weight }) => Math.max(most, weight >> 1), -Infinity);
    const entries = hits.flatMap((hit): UserEntry[] => {
      const form = byAnalogy(lemma, hit.form, model, paradigms.prefixes);
      if (form === undefined) {
        const change = `${quoted(model)} to ${quoted(hit.form)}`;
        throw new OverlayError(`${quoted(lemma)} cannot change as ${change}: take a model that ends like it`);
      }
      const entry = {
        form,
        lemma,
        tag: hit.tag,
        weight: Math.max((hit.weight >> 1) - heaviest, -USER_WEIGHT),
      };
      const isWord = hit.places & AS_WORD;
      const places = elementPlaces(isWord ? hit.places & ~wordPlaces(paradigms, hit.tag) : hit.places);
      return [...(isWord ? [entry] : []), ...(places.length ? [{ ...entry, places }] : [])];
    });
    this.add(entries);
    return entries;
  }

  /**
   * Removes the readings of a form or of a lemma that match, and returns how many there were. The user's own go too,
   * and so do those that the word has, or would now have, as a compound.
   */
  remove(selector: ReadingSelector): number {
    const hits = this.#hits(selector);
    for (const { form, lemma, tag } of hits) {
      const isSame = (other: Reading): boolean => other.lemma === lemma && other.tag === tag;
      for (const change of this.#changes.ofForm(form))
        if (change.action === 'add' && isSame(change)) this.#changes.delete(change);
      if (hitsOf(this.#base, form).some(isSame)) this.#changes.add({ action: 'remove', form, lemma, tag });
    }
    const compounds = this.#compounds(selector, hits);
    for (const reading of compounds) this.#changes.add({ action: 'remove', ...reading });
    return hits.length || compounds.length;
  }

  /** Gives the readings that match another form, lemma, tag or weight, and returns how many there were. */
  replace(selector: ReadingSelector, replacement: Partial<UserEntry>): number {
    const given = Object.fromEntries(Object.entries(replacement).filter(([, value]) => value !== undefined));
    const hits = this.#hits(selector);
    const readings = hits.length
      ? hits
      : this.#compounds(selector, []).map((reading) => ({ ...reading, places: AS_WORD }));
    const additions = readings.map(({ form, lemma, tag, places }) =>
      this.#checked({
        form,
        lemma,
        tag,
        places: places & AS_WORD ? [] : elementPlaces(places),
        ...given,
        action: 'add',
      }),
    );
    this.#changes.checkRoom(additions);
    this.remove(selector);
    for (const addition of additions) this.#changes.add(addition);
    return additions.length;
  }

  /** Forgets the additions and removals that match, or all of them, and returns how many there were. */
  revert(selector: ReadingSelector = {}): number {
    const normal = this.#normalized(selector);
    const changes = this.#changes.all().filter((change) => matches(normal, change));
    for (const change of changes) this.#changes.delete(change);
    return changes.length;
  }

  /** The changes as a table for `load` and for the compiler. Equal changes give equal text. */
  toTsv(): string {
    return writeChanges(this.#changes.all());
  }

  /** Makes the changes in a table from `toTsv`, or adds the rows of a plain one of form, lemma and tag. */
  load(tsv: string): void {
    this.#apply(readChanges(tsv, (change) => this.#checked(change)));
  }

  override generate(lemma: string, filter?: InflectionFilter): Inflection[] {
    lemma = contentsOf(this).normalize(lemma);
    const kept = this.#base.generate(lemma).filter((cell) => !this.#changes.removes({ ...cell, lemma }));
    const added = this.#changes.additionsOfLemma(lemma).filter(({ places }) => !places?.length);
    const cells = new Map([...kept, ...added].map(({ form, tag }) => [`${form}\t${tag}`, { form, tag }]));
    return [...cells.values()].filter(this.#predicate(lemma, filter));
  }

  #predicate(lemma: string, filter: InflectionFilter = ''): (inflection: Inflection) => boolean {
    return predicateOf(filter, (tag) => withUniversal(contentsOf(this), tag, lemma));
  }

  #normalized<Selector extends ReadingSelector>(selector: Selector): Selector {
    const contents = contentsOf(this);
    const [form, lemma] = [selector.form, selector.lemma].map((text) => text && contents.normalize(text));
    return { ...selector, form, lemma };
  }

  /** A copy of a change as it is kept, if it is sound. */
  #checked(change: Change): Change {
    const normal = { ...this.#normalized(change), places: [...(change.places ?? [])] };
    checkChange(normal);
    if (normal.places.length && !('compounds' in this.info.sections))
      throw new OverlayError(
        `${quoted(change.form)} has places, but the lexicon was built without compounds`,
      );
    return normal;
  }

  /** Removals come first, so the order of rows does not matter, and a reading that is in both stays. */
  #apply(changes: readonly Change[]): void {
    this.#changes.checkRoom(changes);
    for (const removal of changes.filter(({ action }) => action === 'remove')) {
      for (const old of this.#changes.ofForm(removal.form))
        if (old.action === 'add' && matches(removal, old)) this.#changes.delete(old);
      this.#changes.add(removal);
    }
    for (const change of changes) if (change.action === 'add') this.#changes.add(change);
  }

  /** The readings and elements that a selector matches now. */
  #hits(selector: ReadingSelector): Hit[] {
    const normal = this.#normalized(selector);
    if (!normal.form && !normal.lemma) throw new OverlayError('name a form or a lemma');
    const forms = normal.form ? [normal.form] : new Set(this.#formsOf(normal.lemma!));
    return [...forms].flatMap((form) => hitsOf(this, form)).filter((hit) => matches(normal, hit));
  }

  /** The readings as compounds that a selector matches. `hits` give the forms of a lemma that the dictionary had. */
  #compounds(selector: ReadingSelector, hits: Hit[]): Reading[] {
    const normal = this.#normalized(selector);
    const forms = normal.form
      ? [normal.form]
      : [...hits.map(({ form }) => form), ...this.#formsByHead(normal.lemma!)];
    return [...new Set(forms)]
      .flatMap((form) =>
        this.analyze(form, { guess: false })
          .filter(({ source }) => source === 'compound')
          .map(({ lemma, tag }) => ({ form, lemma, tag })),
      )
      .filter((reading) => matches(normal, reading));
  }

  /** The forms that a lemma has as a compound, which are those of its last part. */
  #formsByHead(lemma: string): string[] {
    const contents = contentsOf(this);
    const lastParts = new Set(this.split(lemma).map((parts) => parts.at(-1)!));
    const hits = [...lastParts].flatMap((part) => contents.search(foldCase).hits(part, ANYWHERE));
    return [...new Set(hits.map((hit) => hit.lemma))].flatMap((head) =>
      this.#formsOf(head).flatMap(
        (form) => byAnalogy(lemma, form, head, contents.dictionary.paradigms.prefixes) ?? [],
      ),
    );
  }

  /** The forms that a lemma may have, in the file or in any overlay down to it. */
  #formsOf(lemma: string): string[] {
    const base = this.#base;
    const below =
      base instanceof Overlay
        ? base.#formsOf(lemma)
        : [...base.generate(lemma).map(({ form }) => form), ...storedForms(contentsOf(base), lemma)];
    return [...below, ...this.#changes.additionsOfLemma(lemma).map(({ form }) => form)];
  }
}
