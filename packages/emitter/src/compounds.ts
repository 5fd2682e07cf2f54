import type { CompoundSettings } from '@lemmata/model';
import { COMPOUND_SECTION, MARGIN_SECTION } from '@lemmata/runtime/internal';
import { type Section, SectionWriter } from './section-writer.js';

/** The lengths that steer decompounding. Which forms may stand where is in the paradigms. */
export function compoundSection(
  { minLength = 3, afterUnknown = 0 }: CompoundSettings,
  longestEnclitic: number,
): Section {
  return new SectionWriter().numbers([minLength, afterUnknown, longestEnclitic]).finish(COMPOUND_SECTION);
}

/** What a part needs for a known word to be cut. */
export function marginSection(margin: number): Section {
  return new SectionWriter().numbers([margin]).finish(MARGIN_SECTION);
}
