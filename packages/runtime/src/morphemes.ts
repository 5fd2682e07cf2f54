export type { Morpheme } from './morphemes/morpheme-table.js';
export { derivatives, derivedFrom, segment } from './morphemes/morphemes.js';
export type { DerivationOptions, Segmentation } from './morphemes/morphemes.js';
