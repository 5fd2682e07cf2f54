export type { Change, ChangeKinds, LemmaDifference } from './changes.js';
export { compare, diff } from './compare.js';
export { EntryMarks } from './entry-marks.js';
export { placeNames, Stored } from './stored.js';
export type { Row, StoredLemma } from './stored.js';
export { doubtTags, tagCounts } from './tags.js';
