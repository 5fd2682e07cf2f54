export type { GrammarFile, Include } from './includes.js';
export { parseGrammar } from './parse.js';
export type * as Syntax from './tree.js';
export { formatWord, parseWord, wordOfNode, WordParser } from './word.js';
export type { Word } from './word.js';
export { quoteName, quoteString } from './tokens.js';
