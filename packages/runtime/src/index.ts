export type { Analysis } from './analysis.js';
export { LexiconError } from './error.js';
export type { LexiconErrorCode } from './error.js';
export type { Inflection, InflectionFilter } from './generation.js';
export type { GuessOptions } from './guesser.js';
export type { LexiconInfo } from './info.js';
export { Lexicon } from './lexicon.js';
export type { AnalyzeOptions, Prefix } from './lexicon.js';
