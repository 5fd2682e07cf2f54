import { SPELLING_SECTION } from '@lemmata/runtime/internal';
import { type Section, SectionWriter } from './section-writer.js';

/** The characters to ignore, and each text that a query may have with the text that it stands for in forms. */
export function spellingSection(ignore: string, pairs: readonly (readonly string[])[]): Section {
  return new SectionWriter()
    .text(ignore)
    .strings(pairs.map(([typed]) => typed))
    .strings(pairs.map(([, stored]) => stored))
    .finish(SPELLING_SECTION);
}
