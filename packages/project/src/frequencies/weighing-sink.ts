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
import { ListedForms } from './listed-forms.js';
import { StemClasses } from './stems.js';

/** The words of one lemma, by word class. */
type Words = Map<string, ListedWord>;

/** What has been held back of one lemma. */
interface Held {
  entries: Entry[];
  stems: ClassedStem[];
}

/**
 * Weighs words by frequency lists. A word's weight depends on all its forms and on the other words that have
 * them, which may come in any order, so entries are held back until `finish`.
 */
export class WeighingSink implements EntrySink {
  private readonly entries: Entry[] = [];
  private readonly stems: ClassedStem[] = [];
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
    this.stems.push(stem);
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
    const wordsOfLemma = this.listedWords(listed);
    const words = [...wordsOfLemma.values()].flatMap((ofLemma) => [...ofLemma.values()]);
    const raises = estimateRaises(words, listed.frequencies);
    const raiseOf = (ofLemma: Words, type: string): number => raises.get(ofLemma.get(type)!) ?? 0;
    for (const entry of this.entries.splice(0)) {
      const ofLemma = wordsOfLemma.get(entry.lemma);
      if (ofLemma) entry.weight = (entry.weight ?? 0) + raiseOf(ofLemma, wordClass(entry.tag));
      this.target.add(entry);
    }
    for (const stem of this.stems.splice(0)) {
      const ofLemma = wordsOfLemma.get(stem.lemma);
      pourStem(this.target, ofLemma ? this.classes.raise(stem, (type) => raiseOf(ofLemma, type)) : stem);
    }
    return wordsOfLemma.size;
  }

  /** The words of each lemma that has a listed form. An element of compounds is no form, but weighs as its word. */
  private listedWords(listed: ListedForms): Map<string, Words> {
    const entries = this.entries.filter(({ places }) => !places);
    const held = new Map<string, Held>();
    for (const { form, lemma } of entries) if (listed.has(form)) held.set(lemma, { entries: [], stems: [] });
    for (const stem of this.stems)
      if (listed.hasFormOf(stem)) held.set(stem.lemma, { entries: [], stems: [] });
    for (const entry of entries) held.get(entry.lemma)?.entries.push(entry);
    for (const stem of this.stems) held.get(stem.lemma)?.stems.push(stem);
    return new Map(Array.from(held, ([lemma, own]) => [lemma, this.wordsOf(lemma, own, listed)]));
  }

  /** Only a few of a lemma's forms are listed, and the others are let go at once. */
  private wordsOf(lemma: string, { entries, stems }: Held, listed: ListedForms): Words {
    const formsOfType = new Map<string, Map<string, number>>();
    const addForm = (form: string, type: string, weight: number): void => {
      let forms = formsOfType.get(type);
      if (!forms) formsOfType.set(type, (forms = new Map()));
      const key = listed.keyOf(form);
      forms.set(key, Math.max(weight, forms.get(key) ?? -Infinity));
    };
    for (const { form, tag, weight = 0 } of entries) addForm(form, wordClass(tag), weight);
    for (const stem of stems) this.classes.forEachForm(stem, addForm);

    const words: Words = new Map();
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
    return words;
  }
}
