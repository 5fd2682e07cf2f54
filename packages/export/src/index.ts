export { EXPORT_MARK } from './exported.js';
export type { LeftOut } from './exported.js';
export { FSA_MAGIC } from './fsa5.js';
export { toMorfologik } from './morfologik.js';
export { toStemmerOverride } from './stemmer-override.js';
