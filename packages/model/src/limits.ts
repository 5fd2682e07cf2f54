/** Input past one of these is refused by name. Each is far above real data. */
export const LIMITS = {
  /** UTF-8 bytes in a form or a lemma. */
  formBytes: 4096,
  /** UTF-8 bytes in a tag. */
  tagBytes: 4096,
  /** Bytes in a line of a source. */
  lineBytes: 1 << 20,
  /** Readings of one form. */
  readingsPerForm: 100_000,
  /** Rows of one lemma. */
  rowsPerLemma: 1_000_000,
  /** Pairs of equivalent spellings. A group of three makes three pairs. */
  equivalentPairs: 20_000,
} as const;
