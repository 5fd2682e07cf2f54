/** How a language's running text is cut into tokens. lexicon.schema.json describes each key. */
export interface TextSettings {
  hyphens?: 'keep' | 'unlisted' | 'cut';
  prefixes?: readonly string[];
  phrases?: boolean;
  initials?: boolean;
  spacedNumbers?: boolean;
  units?: readonly string[];
  numbers?: readonly { forms: readonly string[]; lemma?: string; tag: string; weight?: number }[];
  names?: { tag: string; weight?: number };
  particles?: readonly string[];
  doubleForms?: Readonly<Record<string, readonly string[]>>;
}
