export { LexiconBuilder } from './lexicon-builder.js';
export type { BuiltLexicon, OptionalSection } from './lexicon-builder.js';
