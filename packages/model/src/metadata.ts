/** Who made a source and on what terms. It is carried into the compiled file. */
export interface SourceCredit {
  /** A package name or a short title, never a path. */
  name: string;
  license?: string;
  credit?: string;
}

/** What a compiled file says of itself, beside its counts. */
export interface LexiconMetadata {
  language?: string;
  /** The terms that the compiled file as a whole is under. */
  license?: string;
  sources?: readonly SourceCredit[];
  /** Which of `derivations` and `morphemes` were left out. A file that lacks them cannot show that otherwise. */
  without?: readonly string[];
  /** The default is `NFC`. */
  normalization?: 'NFC' | 'none';
}
