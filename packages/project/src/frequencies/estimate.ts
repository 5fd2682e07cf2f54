import { compareText } from '@lemmata/model';

/** One step of weight stands for this factor in frequency. */
const STEP = 3;
/** The weight of a word that occurs once in a million. */
const WEIGHT_OF_ONE = 2;
/** The greatest weight that an estimate gives. What the sources weigh higher is a function word. */
const HEAVIEST = 9;
/** A word is at most this many times as common as its forms other than the commonest contested one. */
const MOST_FROM_ONE_FORM = 10;
/** A form that is this many steps lighter than a word's heaviest is too rare to be expected in the lists. */
const RARE_FORM_STEPS = 3;
/** About how often, in a million words, the commonest word occurs that the lists miss. */
const UNRANKED = 2;
/** Lists are compared in small letters, so they are weaker evidence for a name, by this many steps. */
const NAME_DISCOUNT = 2;
const ROUNDS = 12;

/** A lemma in one word class. */
export interface ListedWord {
  /** Puts words in an order that does not depend on the order of the rows. */
  key: string;
  isName: boolean;
  /** For each of its forms, the greatest weight that the sources give it, in ascending order. */
  weights: number[];
  /** Those of its forms that the lists have, each with that weight. */
  listed: [form: string, weight: number][];
}

/** How often a word is taken to occur, in a million words. */
interface Use {
  estimate: number;
  received: number;
  largestContested: number;
  isInflected: boolean;
}

/** A word that has a form, and the share of the word's use that the form would be. */
interface Claim {
  use: Use;
  share: number;
}

/**
 * Estimates how common each word is from the frequencies of forms, and returns what to add to its weights.
 * A form that several words have is divided among them by their estimates so far, so that a word's unambiguous
 * forms decide its share of the others.
 */
export function estimateRaises(
  words: readonly ListedWord[],
  frequencies: ReadonlyMap<string, number>,
): Map<ListedWord, number> {
  const claimsOfForm = new Map<string, Claim[]>();
  const functionWords = new Set<string>();
  const uses = new Map<ListedWord, { use: Use; stated: number }>();
  for (const word of words.toSorted((a, b) => compareText(a.key, b.key))) {
    const { weights, listed } = word;
    const top = weights[weights.length - 1];
    if (top > HEAVIEST) {
      for (const [form, weight] of listed) if (weight > HEAVIEST) functionWords.add(form);
      continue;
    }
    const stated = Math.max(0, top);
    const use = {
      estimate: STEP ** stated,
      received: 0,
      largestContested: 0,
      isInflected: weights[weights.length - 2] > top - RARE_FORM_STEPS,
    };
    uses.set(word, { use, stated });
    // Most forms weigh the same as the one before, and a power is slow.
    let [total, part] = [0, 0];
    for (let at = 0; at < weights.length; at++)
      total += at > 0 && weights[at] === weights[at - 1] ? part : (part = STEP ** (weights[at] - top));
    const discount = word.isName ? NAME_DISCOUNT : 0;
    for (const [form, weight] of listed) {
      const claim = { use, share: STEP ** (weight - stated - discount) / total };
      if (!claimsOfForm.get(form)?.push(claim)) claimsOfForm.set(form, [claim]);
    }
  }

  const forms = [...claimsOfForm.keys()]
    .filter((form) => !functionWords.has(form))
    .sort()
    .map((form) => ({ frequency: frequencies.get(form)!, claims: claimsOfForm.get(form)! }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { frequency, claims } of forms) divide(frequency, claims);
    for (const { use } of uses.values()) settle(use);
  }
  return new Map(
    [...uses].map(([word, { use, stated }]) => [word, Math.max(0, weightOf(use.estimate) - stated)]),
  );
}

/** Gives each word that has a form its part of the form's frequency. */
function divide(frequency: number, claims: readonly Claim[]): void {
  let total = 0;
  for (const { use, share } of claims) total += use.estimate * share;
  if (total === 0) return;
  for (const { use, share } of claims) {
    const part = (frequency * use.estimate * share) / total;
    use.received += part;
    if (claims.length > 1) use.largestContested = Math.max(use.largestContested, part);
  }
}

/** One contested form cannot make an inflected word common: its other forms would be listed too. */
function settle(use: Use): void {
  const supported = MOST_FROM_ONE_FORM * (use.received - use.largestContested) + UNRANKED;
  use.estimate = use.isInflected ? Math.min(use.received, supported) : use.received;
  use.received = use.largestContested = 0;
}

/** Compares with powers, as Math.log may round differently from one engine to the next. */
function weightOf(frequency: number): number {
  let weight = 0;
  while (weight < HEAVIEST && frequency * frequency >= STEP ** (2 * (weight - WEIGHT_OF_ONE) + 1)) weight++;
  return weight;
}
