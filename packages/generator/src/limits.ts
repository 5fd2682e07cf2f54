/** A grammar past one of these is refused by name. */
export const GRAMMAR_LIMITS = {
  /** Readings of one word, and cells of one paradigm. */
  formsPerEntry: 100_000,
  /** Ways to spell one string of morphemes. */
  spellings: 1000,
  /** Rules applied in a row, and levels of inheritance, of continuations, or of classes within classes. */
  nesting: 100,
  /** Items in the contexts and the focus of one spelling rule. */
  spellingRuleItems: 64,
  /** Pairs that one name or focus stands for, once its classes are spelled out. */
  pairs: 10_000,
  /** The stated depth of a derivation, a word rule or a continuation. */
  depth: 8,
  /** Combinations of turns through the continuations that have a depth. */
  unrollings: 1000,
  /** Cells of the paradigms past those continuations, over all the turns. */
  unrolledCells: 300_000,
  /** Morphemes of a form that repeats its stem. */
  morphemes: 1000,
  derivedPerEntry: 10_000,
  /** Errors shown in one run. */
  shownErrors: 20,
} as const;
