/** How a lexicon's guesser is built. */
export interface GuesserSettings {
  /** Write the losslessly pruned automaton of reversed forms, and no dictionary. */
  only?: boolean;
  /** With `only`: the share of the forms with an ending, from 0 to 1, that its gloss must be right for. */
  confidence?: number;
  /** Without `only`: how much an ending must add to the next shorter one to be kept. 0 keeps all. */
  pruning?: number;
  /** Filters for the tags that are never guessed, beside the closed classes that the data shows. */
  closed?: readonly string[];
}

/** Turns a form into its lemma: UTF-16 units are cut off both ends, and a text is appended. */
export interface LemmaEdit {
  frontCut: number;
  endCut: number;
  append: string;
}

/**
 * What a known word with some tag says of a word that ends in it: nothing (0), its lemma (1), or its tag too (2).
 * A tag that prefixes bring, as they do the perfective aspect, says as much and has 3.
 */
export type TailTrust = 0 | 1 | 2 | 3;

/** Turns a state's value into `lists[starts[above] + value]`, where `above` is the last list on its path, if any. */
export interface Successors {
  starts: readonly number[];
  lists: readonly number[];
}

/** What the final states of a guesser's automaton name. */
export interface GuessTables {
  /** Tags that only endstrings have. They are numbered after the dictionary's. */
  extraTags: readonly string[];
  /** By tag. A guesser that stands alone has none. */
  tailTrust: readonly TailTrust[];
  /** An edit, with the tags that it goes with. */
  glosses: readonly { edit: LemmaEdit; tags: Int32Array }[];
  /** Best first. Scores are percentages. */
  lists: readonly { glosses: Int32Array; scores: Int32Array }[];
  /** Without them, a state's value is the number of its list. */
  successors?: Successors;
}
