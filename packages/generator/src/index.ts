export type { Explanation } from './explain.js';
export { Grammar } from './grammar.js';
export type { GrammarOptions } from './grammar.js';
export type { TagTemplate } from './tags.js';
