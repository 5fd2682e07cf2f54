import {
  type ByteRow,
  type ClassedStem,
  type Endstring,
  type Entry,
  entryOfRow,
  type EntrySink,
  type Morph,
  pourStem,
  type SpellingVariants,
} from '@lemmata/model';
import { isCapitalized, wordClass } from '@lemmata/runtime/internal';
import { estimateRaises, type ListedWord } from './estimate.js';
import type { FrequencyList } from './frequency-list.js';
import { HeldStems } from './held-stems.js';
import { ListedForms } from './listed-forms.js';
import { StemClasses } from './stems.js';

/** A lemma that has a listed form, with what has been held back of it. */
interface ListedLemma {
  entries: Entry[];
  stems: ClassedStem[];
  /** By word class. */
  words: Map<string, ListedWord>;
}

/**
 * Weighs words by frequency lists. A word's weight depends on all its forms and on the other words that have
 * them, which may come in any order, so entries are held back until `finish`.
 */
export class WeighingSink implements EntrySink {
  private readonly entries: Entry[] = [];
  private stems = new HeldStems();
  private readonly classes = new StemClasses();
  private readonly equivalents: (readonly string[])[] = [];

  constructor(
    private readonly target: EntrySink,
    private readonly lists: readonly FrequencyList[],
  ) {}

  add({ form, lemma, tag, weight, places, morphemes }: Entry): void {
    this.entries.push({ form, lemma, tag, weight, places, morphemes });
  }

  addStem(stem: ClassedStem): void {
    this.stems.add(stem);
  }

  addRow(row: ByteRow): void {
    this.add(entryOfRow(row));
  }

  addDerivation(base: string, derived: string): void {
    this.target.addDerivation(base, derived);
  }

  addEndstring(endstring: Endstring): void {
    this.target.addEndstring(endstring);
  }

  addMorph(morph: Morph): void {
    this.target.addMorph?.(morph);
  }

  addSpelling(variants: SpellingVariants): void {
    for (const group of variants.equivalents ?? []) this.equivalents.push(group);
    this.target.addSpelling?.(variants);
  }

  /** Hands everything on with its weight, and returns how many lemmas have a form in the lists. */
  finish(): number {
    const listed = new ListedForms(this.lists, this.equivalents);
    const lemmas = this.listedLemmas(listed);
    const lemmaOfStem: (ListedLemma | undefined)[] = [];
    this.stems.forEach((stem) => {
      const lemma = lemmas.get(stem.lemma);
      lemmaOfStem.push(lemma);
      lemma?.stems.push(stem);
    });
    for (const entry of this.entries) if (!entry.places) lemmas.get(entry.lemma)?.entries.push(entry);
    for (const [lemma, own] of lemmas) this.findWords(lemma, own, listed);
    const raises = estimateRaises(
      [...lemmas.values()].flatMap(({ words }) => [...words.values()]),
      listed.frequencies,
    );
    const raiseOf = ({ words }: ListedLemma, type: string): number => raises.get(words.get(type)!) ?? 0;
    for (const entry of this.entries.splice(0)) {
      const lemma = lemmas.get(entry.lemma);
      if (lemma) entry.weight = (entry.weight ?? 0) + raiseOf(lemma, wordClass(entry.tag));
      this.target.add(entry);
    }
    let index = 0;
    this.stems.forEach((stem) => {
      const lemma = lemmaOfStem[index++];
      pourStem(this.target, lemma ? this.classes.raise(stem, (type) => raiseOf(lemma, type)) : stem);
    });
    this.stems = new HeldStems();
    return lemmas.size;
  }

  /** An element of compounds is no form, but weighs as its word. */
  private listedLemmas(listed: ListedForms): Map<string, ListedLemma> {
    const lemmas = new Map<string, ListedLemma>();
    const enter = (lemma: string): void => {
      if (!lemmas.has(lemma)) lemmas.set(lemma, { entries: [], stems: [], words: new Map() });
    };
    for (const { form, lemma, places } of this.entries) if (!places && listed.has(form)) enter(lemma);
    this.stems.forEach((stem) => listed.hasFormOf(stem) && enter(stem.lemma));
    return lemmas;
  }

  /** Only a few of a lemma's forms are listed, and the others are let go at once. */
  private findWords(lemma: string, { entries, stems, words }: ListedLemma, listed: ListedForms): void {
    const formsOfType = new Map<string, Map<string, number>>();
    const addForm = (form: string, type: string, weight: number): void => {
      let forms = formsOfType.get(type);
      if (!forms) formsOfType.set(type, (forms = new Map()));
      const key = listed.keyOf(form);
      forms.set(key, Math.max(weight, forms.get(key) ?? -Infinity));
    };
    for (const { form, tag, weight = 0 } of entries) addForm(form, wordClass(tag), weight);
    for (const stem of stems) this.classes.forEachForm(stem, addForm);

    for (const [type, forms] of formsOfType) {
      const word: ListedWord = {
        key: `${lemma}\t${type}`,
        // Some languages write every noun with a capital.
        isName: isCapitalized(lemma) && type !== 'NOUN',
        weights: [...forms.values()].sort((a, b) => a - b),
        listed: [],
      };
      forms.forEach((weight, form) => listed.frequencies.has(form) && word.listed.push([form, weight]));
      words.set(type, word);
    }
  }
}
