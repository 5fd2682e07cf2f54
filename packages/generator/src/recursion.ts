import type { Syntax } from '@lemmata/ingest';
import { fault } from './faults.js';
import { GRAMMAR_LIMITS } from './limits.js';

/** The number after the keyword `depth`. */
export function depthOf(number: Syntax.Token, remedy = 'List a deeper form as a word.'): number {
  const depth = Number(number.text);
  if (Number.isInteger(depth) && depth >= 1 && depth <= GRAMMAR_LIMITS.depth) return depth;
  throw fault(number, `expected a depth from 1 to ${GRAMMAR_LIMITS.depth}, found ${number.text}`, remedy);
}

/** How often a form has taken each continuation that has a depth. */
export type Turns = ReadonlyMap<Syntax.Token, number>;

/**
 * Unrolls the continuations that have a depth. Past each one the paradigms are compiled anew, knowing the turns taken,
 * so that a cycle is an error only if no depth ends it.
 */
export class Unrolling<Copy> {
  private readonly numbers = new Map<Syntax.Token, number>();
  private readonly copies = new Map<string, Copy>();
  /** Continuations that are being followed, over all the copies. */
  nesting = 0;

  constructor(private readonly makeCopy: (turns: Turns) => Copy) {}

  /** The paradigms past the continuation with this depth, or undefined if it has had all its turns. */
  past(depth: Syntax.Token, turns: Turns): Copy | undefined {
    const taken = turns.get(depth) ?? 0;
    if (taken === depthOf(depth)) return undefined;
    if (!this.numbers.has(depth)) this.numbers.set(depth, this.numbers.size);
    const next = new Map(turns).set(depth, taken + 1);
    const key = [...next]
      .map(([token, count]) => `${this.numbers.get(token)}:${count}`)
      .sort()
      .join();
    if (this.copies.size > GRAMMAR_LIMITS.unrollings || this.nesting > GRAMMAR_LIMITS.nesting) {
      const message = `the depths combine in over ${GRAMMAR_LIMITS.unrollings} ways, or nest over ${GRAMMAR_LIMITS.nesting} deep`;
      throw fault(depth, message, 'Lead the cycles through one continuation with a depth.');
    }
    if (!this.copies.has(key)) this.copies.set(key, this.makeCopy(next));
    return this.copies.get(key);
  }
}
