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
  derivationDepth: 8,
  derivedPerEntry: 10_000,
  /** Errors shown in one run. */
  shownErrors: 20,
} as const;
