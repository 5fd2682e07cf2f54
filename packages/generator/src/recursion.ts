import type { Syntax } from '@lemmata/ingest';
import type { InputError } from '@lemmata/model';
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
  private cells = 0;
  /** Once a limit is passed, every further step fails at once with the same error. */
  private refusal: InputError | undefined;
  /** Continuations that are being followed, over all the copies. */
  nesting = 0;

  constructor(private readonly makeCopy: (turns: Turns) => Copy) {}

  /** The paradigms past the continuation with this depth, or undefined if it has had all its turns. */
  past(depth: Syntax.Token, turns: Turns): Copy | undefined {
    if (this.refusal) throw this.refusal;
    const taken = turns.get(depth) ?? 0;
    if (taken === depthOf(depth)) return undefined;
    if (!this.numbers.has(depth)) this.numbers.set(depth, this.numbers.size);
    const next = new Map(turns).set(depth, taken + 1);
    const key = [...next]
      .map(([token, count]) => `${this.numbers.get(token)}:${count}`)
      .sort()
      .join();
    const { unrollings, nesting } = GRAMMAR_LIMITS;
    if (this.copies.size > unrollings) this.refuse(depth, `the depths combine in over ${unrollings} ways`);
    if (this.nesting > nesting) this.refuse(depth, `the continuations nest over ${nesting} deep`);
    if (!this.copies.has(key)) this.copies.set(key, this.makeCopy(next));
    return this.copies.get(key);
  }

  /** Counts the cells that a form in a copy is about to make. */
  count(cells: number, at: Syntax.Location): void {
    const { unrolledCells } = GRAMMAR_LIMITS;
    if ((this.cells += cells) > unrolledCells)
      this.refuse(at, `the depths unroll to over ${unrolledCells} cells`);
  }

  private refuse(at: Syntax.Location, message: string): never {
    throw (this.refusal ??= fault(
      at,
      message,
      'Use smaller depths, or lead the cycles through one continuation.',
    ));
  }
}
