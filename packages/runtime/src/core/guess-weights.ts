export const DEFAULT_LIMIT = 10;
/** No further ending is read once there are this many guesses. */
export const ENOUGH_GUESSES = 200;

// The weight of each kind of evidence, where that of the word's own ending is 1.
export const ENDSTRING_WEIGHT = 200;
export const SHORTER_ENDING_WEIGHT = 1 / 8;
export const LOWER_CASE_WEIGHT = 1 / 8;
/** A word in capitals that is longer than an acronym is most likely an ordinary one. */
export const HEADING_WEIGHT = 4;
export const MAX_ACRONYM = 5;
export const STRONG_TAIL_WEIGHT = 2;
export const WEAK_TAIL_WEIGHT = 1 / 64;
/** A known word is evidence at the end of another if it has this many units, and at most `MAX_HEAD` before it. */
export const MIN_TAIL = 4;
export const MAX_HEAD = 10;
/** By how many units a regular known word must outreach the ending to be no accident. */
export const TAIL_LEAD = 3;
/** What is left of a tag that prefixes bring, in a word that begins with none. */
export const UNPREFIXED_WEIGHT = 1 / 4;
