export type { Explanation } from './explain.js';
export { Grammar } from './grammar.js';
export type { GrammarOptions, WordSink } from './grammar.js';
export type { Trace } from './trace.js';
export type { TagTemplate } from './tags.js';
export { whyNot } from './why-not.js';
export type { Absence } from './why-not.js';
