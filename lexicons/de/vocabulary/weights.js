// Weights by word class and cell. The ranked lists add each word's frequency, from 0 to 9, with one step for a threefold
// difference. grammar/features.mm has the weights of the grammar's words.

export const AUXILIARY = 12;
/** `sein`, `haben` and `werden` as main verbs. */
export const MAIN_AUXILIARY = 10;
/** A word in small letters never meets a noun, and a capital marks a noun more often than the start of a sentence. */
export const VERB = -3;
/** A participle listed as an adjective. It comes after the verb's own past participle. */
export const PARTICIPLE = -1;
/** An infinitive or an adjective that is a noun only in passing: `das Fragen`, `der Nette`. */
export const CONVERSION = -5;
export const PLURAL = -1;
/** A spelling with ß from before 1996. */
export const OLD_SPELLING = -1;
/** Such as a dative in -e, an imperative, a present subjunctive or a second person. */
export const RARE_FORM = -4;
/** A verb's bare stem, which spells many a noun or adjective: `fertig`, `mal`. */
export const CLIPPED_FORM = -6;
/** Universal Dependencies reads a present participle as an adjective. */
export const PRESENT_PARTICIPLE = -8;
