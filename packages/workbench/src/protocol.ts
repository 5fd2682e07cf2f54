// What the page and the server say to each other. Both import these types, and the page imports nothing else of the server.
import type {
  ADDITIONS,
  CLEARINGS,
  Correction,
  Decision,
  Explained,
  Listing,
  Proposal,
  UnknownWord,
} from '@lemmata/suggest';

export type { Correction, Explained, Listing, UnknownWord };
export type Addition = (typeof ADDITIONS)[number];
export type Clearing = (typeof CLEARINGS)[number];

/** An entry as the page shows it. One that the user wrote has no score. */
export interface View
  extends
    Pick<Proposal, 'entry' | 'lemma' | 'explains'>,
    Partial<Pick<Proposal, 'model' | 'misses' | 'score'>> {
  /** `seen` is how often the text has the form. */
  readings: { form: string; tag: string; seen: number }[];
  isAccepted: boolean;
  /** Present if the lexicon has the lemma already. */
  listing?: Listing;
}

/** Where the work stands. It follows from the workbench's file alone. */
export interface Progress {
  cleared: string[];
  skipped: string[];
  entryCount: number;
  /** The last decisions, the newest first. */
  recent: (Decision & { lemma?: string })[];
}

/** The lexicon and the texts, as the page names them. */
export interface Names {
  lexicon: string;
  texts: string;
}

export interface Start {
  names: Names;
  file: string;
  /** Each `attribute=value` of the grammar, in the order that a table should have them. */
  features: readonly string[];
  words: UnknownWord[];
  progress: Progress;
}

/** The entries that have some corrected cells. An exception spells those cells out. */
export interface Matches {
  views: View[];
  isException: boolean;
}

/** What a word's best proposal says of it. */
export interface Rating {
  /** Whether it is likely to be right. */
  isConfident: boolean;
  /** Whether it explains other words of the text too. */
  hasOtherForms: boolean;
}

/** The body of a reply whose status is not 200. */
export interface Failure {
  message: string;
  remedy?: string;
}

/** What the page may ask for. Each is posted as JSON to `api/` and its name. */
export interface Api {
  start(input: object): Start;
  propose(input: { word: string }): View[];
  rate(input: { words: string[] }): Rating[];
  preview(input: { entry: string }): View;
  match(input: { word: string; entry: string; corrections: Correction[] }): Matches;
  explain(input: { word: string }): Explained[];
  accept(input: {
    word: string;
    entry: string;
    clears: Clearing;
    adds?: Addition;
  }): Progress & { file: string };
  skip(input: { word: string }): Progress;
  undo(input: object): Progress & { undone: Decision; isEntryKept: boolean };
}

export type Input<Name extends keyof Api> = Parameters<Api[Name]>[0];
export type Output<Name extends keyof Api> = ReturnType<Api[Name]>;
