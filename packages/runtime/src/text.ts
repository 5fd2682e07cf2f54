export { analyzeText, analyzeTextStream } from './text/analyze-text.js';
export type { Token } from './text/analyze-text.js';
export type { TextOptions } from './text/vocabulary.js';
