/** For the other Lemmata packages of the same version. Nothing here is public, and any release may change it. */
export { checksum } from './format/checksum.js';
export * from './format/format.js';
export { mayChangeInNfc, toNfc } from './format/nfc.js';
export { predicateOf } from './core/generation.js';
export { lemmasOf } from './core/enumerate.js';
export type { StoredRow } from './core/enumerate.js';
export { align, pairOfTexts, sharedLength } from './analogy/align.js';
export type { Thresholds, WordPair } from './analogy/align.js';
export { formsOf, likelyParadigms } from './analogy/analogy.js';
export type { LikelyParadigm } from './analogy/analogy.js';
export { trimSpaces, unquoted, unquotedRow } from './overlay/cells.js';
export { CHANGE_COLUMNS, changeOfRow, SAVED_HEADER, writeChanges } from './overlay/change-table.js';
export { placeBits, USER_WEIGHT } from './overlay/change.js';
export type { Change } from './overlay/change.js';
