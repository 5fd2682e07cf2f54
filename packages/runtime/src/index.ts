export type { Analysis } from './core/analysis.js';
export { LexiconError } from './format/error.js';
export type { LexiconErrorCode } from './format/error.js';
export type { Inflection, InflectionFilter } from './core/generation.js';
export type { GuessOptions } from './core/guesser.js';
export type { LexiconInfo } from './core/info.js';
export { Lexicon } from './core/lexicon.js';
export type { AnalyzeOptions, Prefix } from './core/lexicon.js';
export type { LemmatizeOptions } from './core/lexicon.js';
