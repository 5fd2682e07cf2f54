const LISTS = ['commonWords', 'wikipedia'].map((name) => `@zxcvbn-ts/language-cs/src/${name}.json`);
/** Zipf's law: the word of rank r occurs about this many times in a million, divided by r. */
const ZIPF_CONSTANT = 60_000;
/** One step of weight stands for this factor in frequency, here and in grammar/weights.mm. */
const STEP = 3;
/** The weight of a word that occurs once in a million. */
const WEIGHT_OF_ONE = 2;
/** The greatest weight of an open-class word, which keeps it below the function words. */
const HEAVIEST = 9;
const ROUNDS = 6;

const withoutDiacritics = (word) => word.normalize('NFD').replace(/\p{M}/gu, '');

function readFrequencies(context) {
  const frequencies = new Map();
  for (const list of LISTS) {
    // The lists follow each word with a copy that has no diacritics.
    const ranked = JSON.parse(context.readText(list)).filter(
      (word, index, words) => index === 0 || word !== withoutDiacritics(words[index - 1]),
    );
    ranked.forEach((word, index) => {
      const frequency = ZIPF_CONSTANT / (index + 1) / LISTS.length;
      frequencies.set(word, (frequencies.get(word) ?? 0) + frequency);
    });
  }
  return frequencies;
}

/**
 * Estimates how common each lemma is from ranked lists of forms. A form that several words share is divided
 * among them by their estimates so far, so that a word's unambiguous forms decide its share of the others.
 */
export class Frequencies {
  #ofForm;
  /** For each ranked form, the words that have it and the share of each word's use that it would be. */
  #claims = new Map();
  #ofWord = new Map();

  constructor(context) {
    this.#ofForm = readFrequencies(context);
  }

  forms() {
    return this.#ofForm.keys();
  }

  /** Enters a word with its readings, which may leave the rarer cells out. */
  add(word, readings) {
    const isName = word.lemma !== word.lemma.toLowerCase();
    let total;
    for (const reading of readings) {
      const form = isName ? reading.form.toLowerCase() : reading.form;
      if (!this.#ofForm.has(form)) continue;
      total ??= readings.reduce((sum, { weight = 0 }) => sum + STEP ** weight, 0);
      if (!this.#claims.has(form)) this.#claims.set(form, []);
      // The lists are in lower case, so they are weak evidence for a name.
      const share = STEP ** (reading.weight ?? 0) / total / (isName ? STEP ** 2 : 1);
      this.#claims.get(form).push({ word, share });
      this.#ofWord.set(word, 1);
    }
  }

  /** Leaves a form out of the estimate, because a known word accounts for it. */
  ignore(form) {
    this.#ofForm.delete(form);
  }

  /** The weights of the words that have a ranked form. */
  weights() {
    let estimates = this.#ofWord;
    for (let round = 0; round < ROUNDS; round++) {
      const next = new Map();
      for (const [form, claims] of this.#claims) {
        const total = claims.reduce((sum, { word, share }) => sum + estimates.get(word) * share, 0);
        for (const { word, share } of claims) {
          const part = (this.#ofForm.get(form) * estimates.get(word) * share) / total;
          next.set(word, (next.get(word) ?? 0) + part);
        }
      }
      estimates = next;
    }
    return new Map([...estimates].map(([word, frequency]) => [word, weightOf(frequency)]));
  }
}

/** Compares with powers, as Math.log may round differently from one engine to the next. */
function weightOf(frequency) {
  let weight = 0;
  while (weight < HEAVIEST && frequency * frequency >= STEP ** (2 * (weight - WEIGHT_OF_ONE) + 1)) weight++;
  return weight;
}
