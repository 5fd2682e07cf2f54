/** Longer words are not cut. */
export const MAX_UNITS = 512;
/** The cheapest ways to reach each position that are followed further. It keeps the cost polynomial. */
export const BEAM = 16;
export const MIN_UNKNOWN_UNITS = 3;
/** A known part costs 1, and more if it is short. */
export const UNKNOWN_COST = 2.8;
/** An entry of this length across a cut shows that the cut is in the wrong place. */
export const MIN_STRADDLING_UNITS = 4;
/** With a margin, weights are frequencies, and each step below the commonest costs this much. */
export const STEP_COST = 0.15;
export const COMMONEST = 7;
export const CLITIC_SCORE = 0.9;
