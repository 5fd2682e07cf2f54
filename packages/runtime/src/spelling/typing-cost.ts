import { letterOf } from './near-matcher.js';

/** How unlikely each slip is, in the steps of a lexicon's weights. */
const COSTS = {
  diacriticLeftOut: 0.5,
  wrongDiacritic: 2,
  /** A double letter typed once, or a single one twice. */
  doubling: 3,
  swap: 4,
  leftOut: 4.5,
  added: 7,
  replaced: 8,
  /** People seldom miss a word's first letter. */
  wrongStart: 3,
};

function replacing(typed: number, meant: number): number {
  if (typed === meant) return 0;
  if (letterOf(typed) !== letterOf(meant)) return COSTS.replaced;
  return typed === letterOf(meant) ? COSTS.diacriticLeftOut : COSTS.wrongDiacritic;
}

const isDoubled = (text: string, at: number): boolean =>
  text[at] === text[at - 1] || text[at] === text[at + 1];

/** The cost of the likeliest slips that turn one text into another, both in small letters. */
export function typingCost(typed: string, meant: string): number {
  const typedLetter = (at: number): number => letterOf(typed.charCodeAt(at));
  const meantLetter = (at: number): number => letterOf(meant.charCodeAt(at));
  // The cost of the first i typed units for the first j meant ones is at i * width + j.
  const width = meant.length + 1;
  const costs = new Array<number>((typed.length + 1) * width).fill(Infinity);
  const offer = (at: number, cost: number): void => {
    costs[at] = Math.min(costs[at], cost);
  };
  costs[0] = typedLetter(0) === meantLetter(0) ? 0 : COSTS.wrongStart;
  for (let i = 0; i <= typed.length; i++) {
    for (let j = Math.max(0, i - 2); j <= Math.min(meant.length, i + 2); j++) {
      const at = i * width + j;
      if (i < typed.length)
        offer(at + width, costs[at] + (isDoubled(typed, i) ? COSTS.doubling : COSTS.added));
      if (j < meant.length) offer(at + 1, costs[at] + (isDoubled(meant, j) ? COSTS.doubling : COSTS.leftOut));
      if (i === typed.length || j === meant.length) continue;
      offer(at + width + 1, costs[at] + replacing(typed.charCodeAt(i), meant.charCodeAt(j)));
      const hasPair = i + 1 < typed.length && j + 1 < meant.length;
      if (hasPair && typedLetter(i) === meantLetter(j + 1) && typedLetter(i + 1) === meantLetter(j))
        offer(at + 2 * width + 2, costs[at] + COSTS.swap);
    }
  }
  return costs[costs.length - 1];
}
