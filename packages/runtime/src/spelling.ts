export { completions } from './spelling/completions.js';
export { corrections } from './spelling/corrections.js';
export type { SpellingOptions } from './spelling/query.js';
