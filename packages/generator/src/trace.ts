import type { Syntax } from '@lemmata/ingest';

/**
 * Hears what the forms of each listed word depend on, so that a later run can leave unchanged words out.
 * Words affect each other only where one has a lemma that a derivation of the other looks for.
 */
export interface Trace {
  /** Until the next call, all that happens is for this word or for one that is derived from it. */
  enter(word: Syntax.WordNode): void;
  /** A derivation asks whether a lemma is listed. The number is its `hashText`. */
  lookUp(lemmaHash: number, isListed: boolean): void;
  /** The word has a part in some warning, shown or not. */
  warn(): void;
}
