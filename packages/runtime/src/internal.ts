/** For the other Lemmata packages of the same version. Nothing here is public, and any release may change it. */
export * from './format.js';
export { predicateOf } from './generation.js';
export { lemmasOf } from './enumerate.js';
export type { StoredRow } from './enumerate.js';
export { formsOf, likelyParadigms } from './analogy.js';
export type { LikelyParadigm } from './analogy.js';
