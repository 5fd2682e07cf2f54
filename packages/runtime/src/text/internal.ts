/** The steps of `analyzeText`, for the command. Nothing here is public, and any release may change it. */
export type { Choice, Word } from './choices.js';
export { choose } from './choose.js';
export type { Reading } from './choose.js';
export { endOf } from './sentence-builder.js';
export type { Placed, Sentence } from './sentence-builder.js';
export { withSingleSpaces } from './shapes.js';
export { Tokenizer } from './tokenizer.js';
export type { Piece, TextOptions, Vocabulary } from './vocabulary.js';
export { Context } from './context/context.js';
export { heaviestPath } from './context/heaviest-path.js';
export { sharedValues, traitsOf } from './context/context-classes.js';
