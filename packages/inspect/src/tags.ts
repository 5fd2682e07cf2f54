import { counted, type Diagnostic } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { AS_WORD, contentsOf, type Dictionary } from '@lemmata/runtime/internal';

/** A part of a tag is suspect if at most `FEW` entries have it, and `MANY` times as many have a part much like it. */
const [FEW, MANY] = [3, 10];
/** With more suspects than this, near neighbours are how the tagset works. */
const MOST_SUSPECTS = 5;
const [SHORTEST_PART, LONGEST_PART] = [3, 40];
const LONGEST_CODE = 4;
const PART = /[^|:;+,.\s]+/g;

/** How many stems have each paradigm. Arcs lead to higher states, so one pass counts the paths to each. */
function paradigmUses({ stems, firstMember, members, lexemeParadigm, paradigms }: Dictionary): Float64Array {
  const uses = new Float64Array(paradigms.count);
  const paths = new Float64Array(stems.values.length).fill(1, 0, 1);
  for (let state = 0; state < paths.length; state++) {
    for (let arc = stems.firstArc[state]; arc < stems.firstArc[state + 1]; arc++)
      paths[stems.targets[arc]] += paths[state];
    const stemClass = stems.values[state];
    if (stemClass < 0) continue;
    for (let member = firstMember[stemClass]; member < firstMember[stemClass + 1]; member++)
      uses[lexemeParadigm[members[member]]] += paths[state];
  }
  return uses;
}

/** How many entries have each tag, in the tags' code-unit order. No form is spelled. */
export function tagCounts(lexicon: Lexicon): Map<string, number> {
  const { dictionary } = contentsOf(lexicon);
  const { firstCell, cellSlot, slotPlaces, firstReading, readingTag, tags } = dictionary.paradigms;
  const slotUses = new Float64Array(slotPlaces.length);
  paradigmUses(dictionary).forEach((uses, paradigm) => {
    for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++)
      slotUses[cellSlot[cell]] += uses;
  });
  const counts = new Float64Array(tags.length);
  slotUses.forEach((uses, slot) => {
    if (!(slotPlaces[slot] & AS_WORD)) return;
    for (let reading = firstReading[slot]; reading < firstReading[slot + 1]; reading++)
      counts[readingTag[reading]] += uses;
  });
  return new Map(tags.flatMap((tag, id) => (counts[id] > 0 ? [[tag, counts[id]] as const] : [])));
}

/** A part in small letters, whole and less each one letter. Two parts that share one of these differ by a slip. */
function slipsOf(part: string): string[] {
  const letters = [...part.toLowerCase()];
  if (letters.length < SHORTEST_PART || letters.length > LONGEST_PART) return [letters.join('')];
  const shorter = letters.flatMap((letter, at) =>
    /\p{L}/u.test(letter) ? letters.toSpliced(at, 1).join('') : [],
  );
  return [letters.join(''), ...shorter];
}

/** Short codes such as `P1s` and `F1s` often differ in one letter by design, and seldom in length or order alone. */
function mayBeByDesign(part: string, other: string): boolean {
  const [letters, others] = [part, other].map((text) => [...text.toLowerCase()].sort().join(''));
  if (letters === others) return false;
  return part.length < SHORTEST_PART || (part.length === other.length && part.length <= LONGEST_CODE);
}

/** Notes on the tags that differ from a common one by a slip in a part that hardly any entry has. */
export function doubtTags(lexicon: Lexicon): Diagnostic[] {
  const counts = tagCounts(lexicon);
  const uses = new Map<string, number>();
  for (const [tag, count] of counts)
    for (const [part] of tag.matchAll(PART)) uses.set(part, (uses.get(part) ?? 0) + count);
  const commonest = new Map<string, string>();
  for (const [part] of [...uses].filter(([, count]) => count >= MANY).sort((a, b) => a[1] - b[1]))
    for (const slip of slipsOf(part)) commonest.set(slip, part);

  const notes = new Map<string, { note: Diagnostic; isWeak: boolean }>();
  for (const [tag, count] of commonest.size > 0 ? counts : []) {
    for (const { 0: part, index } of count <= FEW ? tag.matchAll(PART) : []) {
      const rare = uses.get(part)!;
      if (rare > FEW) continue;
      const mended = (other: string): string => tag.slice(0, index) + other + tag.slice(index + part.length);
      const meant = slipsOf(part)
        .map((slip) => commonest.get(slip))
        .find((other) => other && uses.get(other)! >= MANY * rare && counts.has(mended(other)));
      if (!meant) continue;
      const note: Diagnostic = {
        severity: 'note',
        message: `the tag "${tag}" may be misspelt: ${counted(rare, 'entry has', 'entries have')} "${part}", and ${counted(uses.get(meant)!, 'has', 'have')} "${meant}"`,
        remedy: `Did you mean "${mended(meant)}"? lemmata info --tags counts every tag.`,
      };
      notes.set(part, { note, isWeak: mayBeByDesign(part, meant) });
      if (notes.size > MOST_SUSPECTS) return [];
    }
  }
  return [...notes.values()].filter(({ isWeak }) => !isWeak || notes.size === 1).map(({ note }) => note);
}
