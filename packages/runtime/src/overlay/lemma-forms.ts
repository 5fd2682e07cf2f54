import type { Contents } from '../core/contents.js';
import { GENERATION_SECTION } from '../format/format.js';
import { Links } from '../core/links.js';

/** Every form that the file has for a lemma, with the elements of compounds, which `generate` leaves out. */
export function storedForms(contents: Contents, lemma: string): string[] {
  const { dictionary } = contents;
  const { stems, firstMember, members, lexemeParadigm } = dictionary;
  const { firstCell, prefixes, slotPrefix, cellSlot, endings, cellEnding } = dictionary.paradigms;
  const otherStems = contents.section(GENERATION_SECTION, (reader) => new Links(reader))?.get(lemma) ?? [];
  const forms = new Set<string>();
  for (const stem of [...lemma.split('').map((_, end) => lemma.slice(0, end + 1)), ...otherStems]) {
    const stemClass = stems.get(stem);
    const lexemes = stemClass < 0 ? [] : members.subarray(firstMember[stemClass], firstMember[stemClass + 1]);
    const lexeme = lexemes.find((candidate) => dictionary.lemma(candidate, stem) === lemma);
    if (lexeme === undefined) continue;
    const paradigm = lexemeParadigm[lexeme];
    for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++)
      forms.add(prefixes[slotPrefix[cellSlot[cell]]] + stem + endings[cellEnding[cell]]);
  }
  return [...forms];
}
