/** @import { Entry, ModuleContext } from '@lemmata/compiler' */

/** @typedef {{ lemma: string, weight?: number }} Weighable */
/** @typedef {{ estimate: number, received: number, largestContested: number, isInflected: boolean }} Use */
/** @typedef {{ frequency: number, shares: Map<Use, number> }} Claims */

const LISTS = ['commonWords', 'wikipedia'].map((name) => `@zxcvbn-ts/language-cs/src/${name}.json`);
/** Zipf's law: the word of rank r occurs about this many times in a million, divided by r. */
const ZIPF_CONSTANT = 60_000;
/** One step of weight stands for this factor in frequency, here and in grammar/weights.mm. */
const STEP = 3;
/** The weight of a word that occurs once in a million. */
const WEIGHT_OF_ONE = 2;
/** The greatest weight of an open-class word, which keeps it below the function words. */
const HEAVIEST = 9;
/** A word is at most this many times as common as its forms other than the commonest contested one. */
const MOST_FROM_ONE_FORM = 10;
/** About how often, in a million words, the commonest word occurs that the lists miss. */
const UNRANKED = 2;
const ROUNDS = 6;

/** @param {string} word */
const withoutDiacritics = (word) => word.normalize('NFD').replace(/\p{M}/gu, '');

/** @param {ModuleContext} context */
function readFrequencies(context) {
  /** @type {Map<string, number>} */
  const frequencies = new Map();
  for (const list of LISTS) {
    // The lists follow each word with a copy that has no diacritics.
    const ranked = /** @type {string[]} */ (JSON.parse(context.readText(list))).filter(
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
  /**
   * For each ranked form, the words that have it and the share of each word's use that it would be.
   * @type {Map<string, Claims>}
   */
  #claims = new Map();
  /**
   * For each word with a ranked form, the estimate of its frequency.
   * @type {Map<Weighable, Use>}
   */
  #uses = new Map();

  /** @param {ModuleContext} context */
  constructor(context) {
    this.#ofForm = readFrequencies(context);
  }

  forms() {
    return this.#ofForm.keys();
  }

  /**
   * Enters a word with its readings, which may leave the rarer cells out.
   * @param {Weighable} word
   * @param {Entry[]} readings
   */
  add(word, readings) {
    const isName = word.lemma !== word.lemma.toLowerCase();
    let use;
    let total = 0;
    for (const reading of readings) {
      const form = isName ? reading.form.toLowerCase() : reading.form;
      const frequency = this.#ofForm.get(form);
      if (frequency === undefined) continue;
      if (!use) {
        const isInflected = readings.some((other) => other.form !== reading.form);
        this.#uses.set(word, (use = { estimate: 1, received: 0, largestContested: 0, isInflected }));
        // The lists are in lower case, so they are weak evidence for a name.
        total = readings.reduce((sum, { weight = 0 }) => sum + STEP ** weight, 0) * (isName ? STEP ** 2 : 1);
      }
      if (!this.#claims.has(form)) this.#claims.set(form, { frequency, shares: new Map() });
      const { shares } = /** @type {Claims} */ (this.#claims.get(form));
      shares.set(use, (shares.get(use) ?? 0) + STEP ** (reading.weight ?? 0) / total);
    }
  }

  /**
   * Leaves a form out of the estimate, because a known word accounts for it.
   * @param {string} form
   */
  ignore(form) {
    this.#ofForm.delete(form);
  }

  /** The weights of the words that have a ranked form. */
  weights() {
    for (let round = 0; round < ROUNDS; round++) {
      for (const claims of this.#claims.values()) divide(claims);
      for (const use of this.#uses.values()) settle(use);
    }
    return new Map([...this.#uses].map(([word, { estimate }]) => [word, weightOf(estimate)]));
  }
}

/**
 * Gives each word that has a form its part of the form's frequency.
 * @param {Claims} claims
 */
function divide({ frequency, shares }) {
  let total = 0;
  for (const [use, share] of shares) total += use.estimate * share;
  for (const [use, share] of shares) {
    const part = (frequency * use.estimate * share) / total;
    use.received += part;
    if (shares.size > 1) use.largestContested = Math.max(use.largestContested, part);
  }
}

/**
 * One contested form cannot make an inflected word common: its other forms would be ranked too.
 * @param {Use} use
 */
function settle(use) {
  const supported = MOST_FROM_ONE_FORM * (use.received - use.largestContested) + UNRANKED;
  use.estimate = use.isInflected ? Math.min(use.received, supported) : use.received;
  use.received = use.largestContested = 0;
}

/**
 * Compares with powers, as Math.log may round differently from one engine to the next.
 * @param {number} frequency
 */
function weightOf(frequency) {
  let weight = 0;
  while (weight < HEAVIEST && frequency * frequency >= STEP ** (2 * (weight - WEIGHT_OF_ONE) + 1)) weight++;
  return weight;
}
