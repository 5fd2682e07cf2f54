/** Which ordinary words may be parts of others. A tag filter such as `NOUN|Number=Sing` matches the tags that have all its features. */
export interface CompoundSettings {
  /** Words that may open a compound. The default is none. */
  first?: readonly string[];
  /** The default is those that may be first. */
  middle?: readonly string[];
  /** The default is all. */
  last?: readonly string[];
  /** Words that take a clitic made of letters alone. The default is all. */
  hosts?: readonly string[];
  /** The shortest word that may be a part. The default is 3, and elements are exempt. */
  minLength?: number;
  /** The shortest head that may follow an unknown first part. By default none may. */
  afterUnknown?: number;
  /** A known word is cut only if each part's weight plus its length is this much above the word's weight. By default any cut is made. */
  margin?: number;
}
