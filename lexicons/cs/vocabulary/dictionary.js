/** Flags that only add a prefix or steer suggestions. */
const SILENT_FLAGS = 'NEWFw';
/** Flags that the dictionary puts on present stems, participles and transgressives, as well as on infinitives. */
const VERB_FLAGS = 'ABJOX';
const PASSIVE_FLAGS = 'TC';
const INFINITIVE = /(t|ci)$/;
const FORBIDDEN_FLAG = 'q';

/** Whether an entry may be a mere form of another word: psa, psal, píšu, mladší. */
function isLoose({ word, flags }) {
  if (/[šč]í$/.test(word) && flags.some((flag) => 'EW'.includes(flag))) return true;
  const others = flags.filter((flag) => !SILENT_FLAGS.includes(flag));
  if (INFINITIVE.test(word) && others.some((flag) => 'ABJ'.includes(flag))) return false;
  return others.every((flag) => VERB_FLAGS.includes(flag));
}

/** dictionary-cs, as evidence of which forms exist. */
export class Dictionary {
  /** Entries that are lemmas. */
  heads = [];
  /** Entries that may be forms of other words, shortest first, which puts a lemma before its forms. */
  loose = [];
  #hunspell;
  #words = new Set();
  #looseForms = new Set();

  constructor(hunspell) {
    this.#hunspell = hunspell;
    for (const entry of hunspell.entries) {
      if (entry.flags.includes(FORBIDDEN_FLAG)) continue;
      this.#words.add(entry.word);
      (isLoose(entry) ? this.loose : this.heads).push(entry);
    }
    // A verb's passive participle is also the short form of an adjective.
    for (const entry of this.heads) this.#addPassives(entry);
    this.loose.sort((a, b) => a.word.length - b.word.length);
    for (const entry of this.loose) {
      // A comparative is known by its headword and its adverb; its declension would only fill the set.
      const flags = entry.flags.filter((flag) => !'YEW'.includes(flag));
      for (const { form } of hunspell.expand({ ...entry, flags })) this.#looseForms.add(form);
    }
  }

  #addPassives(entry) {
    const flags = entry.flags.filter((flag) => PASSIVE_FLAGS.includes(flag));
    if (flags.length === 0 || !INFINITIVE.test(entry.word)) return;
    for (const { form } of this.#hunspell.expand({ ...entry, flags })) this.#looseForms.add(form);
  }

  lists(word) {
    return this.#words.has(word);
  }

  /** A test of whether a form is the entry's own or that of a loose entry. It expands the entry at first use. */
  evidenceFor(entry) {
    let own;
    return (form) => {
      own ??= new Set(this.#hunspell.expand(entry).map((expanded) => expanded.form));
      return own.has(form) || this.#looseForms.has(form);
    };
  }
}
