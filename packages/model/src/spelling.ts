/** Ways to write one word that queries should take as equal. `lookup` stays exact. */
export interface SpellingVariants {
  /** Characters that make no difference, in a query or in a form. */
  ignore?: string;
  /** Groups of texts, such as `œ` and `oe`, of which each may stand for any other, in any case. */
  equivalents?: readonly (readonly string[])[];
}
