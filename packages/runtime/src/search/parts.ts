import { withInitial } from '../analogy/alignment.js';
import { heaviestFirst, type Hit } from '../core/analysis.js';
import { entriesAt } from '../core/compounds.js';
import type { Contents } from '../core/contents.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { parsedTag } from '../core/universal-tag.js';
import { AS_FIRST, AS_LAST, AS_MIDDLE, AS_WORD } from '../format/format.js';

/** A shorter part is a linking element or an accident, and no search term. */
const MIN_PART_UNITS = 3;
/** A part may be a compound in its turn, to this depth. */
const MAX_DEPTH = 3;
/** Only the best cuts are looked at. */
const MAX_CUTS = 4;
/** A first part that is only this much longer than a prefix is that prefix, misread: `Verb-raucher`. */
const PREFIX_OVERLAP = 2;
const SHORT_UNITS = 5;

interface Part {
  text: string;
  /** Heaviest first. */
  entries: Hit[];
}

/** Whether anything in the file may open a compound. */
export function hasCompounds({ compoundSettings, dictionary }: Contents): boolean {
  return !!compoundSettings && dictionary.paradigms.slotPlaces.some((places) => places & AS_FIRST);
}

/** The entries that are spelled `part`, in any case, and may stand there, heaviest first. A head is in its lemma's form. */
function entriesOf(contents: Contents, part: string, isHead: boolean): Hit[] {
  return entriesAt(contents, part, 0).filter(
    ({ length, places, form, lemma }) =>
      length === part.length &&
      (isHead ? places & AS_LAST && form === lemma : places & (AS_FIRST | AS_MIDDLE)),
  );
}

/** Whether an entry is an element that stands for no content word, as `re-` and `ent-` are. */
function isPrefix(contents: Contents, { lemma, tag, places }: Hit): boolean {
  if (places & AS_WORD) return false;
  return (
    /^(?:PART|ADP)$/.test(parsedTag(contents, tag, lemma).upos) || !contents.forms.find(lemma, AS_WORD).length
  );
}

/** A grammar marks a suffix that spells a word, as `-ship` does, by an element of negative weight. */
const isSuffix = ({ places, weight }: Hit): boolean => !(places & AS_WORD) && weight < 0;

const weightOf = (hit: Hit | undefined): number => Math.floor((hit?.weight ?? 0) / 2);

/** What a head gives to its compound. */
function kindOf(contents: Contents, { tag, lemma }: Hit): string {
  const { upos, features } = parsedTag(contents, tag, lemma);
  return `${upos} ${features.Gender}`;
}

/**
 * Whether a dictionary word is made of these parts. It must be of its head's kind. A short part is found in many words by
 * chance, so it must be in use, and about as common as the word.
 */
function isMadeOf(contents: Contents, whole: Hit, cut: Part[]): boolean {
  const head = cut.at(-1)!;
  const entries = head.entries.filter((entry) => kindOf(contents, entry) === kindOf(contents, whole));
  const parts = [...cut.slice(0, -1), { ...head, entries }].filter(
    ({ text }) => text.length >= MIN_PART_UNITS,
  );
  const leastInUse = parts.some((part) => weightOf(part.entries[0]) > 0) ? 1 : 0;
  return parts.every(({ text: { length }, entries: [entry] }) => {
    const least = Math.max(leastInUse, weightOf(whole) - (length - MIN_PART_UNITS));
    return entry && (length > SHORT_UNITS || weightOf(entry) >= least);
  });
}

/** The best cut of a lemma into words whose meanings it is likely to hold. */
function realCut(lexicon: Lexicon, lemma: string): Part[] {
  const contents = contentsOf(lexicon);
  const cuts = lexicon
    .split(lemma)
    .slice(0, MAX_CUTS)
    .map((parts) =>
      parts.map((text, at) => ({ text, entries: entriesOf(contents, text, at === parts.length - 1) })),
    );
  if (!cuts.length) return [];
  // A word in small letters comes first: `fangen` is a verb, whatever `das Fangen` may be cut into.
  const whole = [lemma, withInitial(lemma, false)]
    .flatMap((form) => contents.forms.find(form, AS_WORD).sort(heaviestFirst))
    .find((hit) => hit.form === hit.lemma);
  const hasPrefix = ([{ text, entries }]: Part[]): boolean =>
    text.length < MIN_PART_UNITS || entries.some((hit) => isPrefix(contents, hit));
  const prefixes = cuts.filter((cut) => cut.length === 2 && hasPrefix(cut)).map(([{ text }]) => text);
  const isReal = (cut: Part[]): boolean =>
    cut.at(-1)!.entries.length > 0 &&
    !cut.at(-1)!.entries.some(isSuffix) &&
    !hasPrefix(cut) &&
    !prefixes.some(({ length }) => Math.abs(cut[0].text.length - length) <= PREFIX_OVERLAP) &&
    (!whole || isMadeOf(contents, whole, cut));
  return cuts.find(isReal) ?? [];
}

/** The places inside a lemma where its parts meet, and where theirs do. */
function jointsOf(lexicon: Lexicon, lemma: string, depth: number): number[] {
  const joints: number[] = [];
  let start = 0;
  for (const { text, entries } of depth ? realCut(lexicon, lemma) : []) {
    const inner = entries.length ? jointsOf(lexicon, entries[0].lemma.toLowerCase(), depth - 1) : [];
    if (start) joints.push(start);
    for (const joint of inner) if (joint < text.length) joints.push(start + joint);
    start += text.length;
  }
  return joints;
}

/** Where another cut has a head that is itself made with the last part: `Bahnhof`, though `Hauptbahn-hof` is the best cut. */
function longerHeadStarts(lexicon: Lexicon, lemma: string, lastJoint: number): number[] {
  return lexicon
    .split(lemma)
    .slice(0, MAX_CUTS)
    .map((parts) => lemma.length - parts.at(-1)!.length)
    .filter(
      (start) => start < lastJoint && jointsOf(lexicon, lemma.slice(start), 1).includes(lastJoint - start),
    );
}

/** The lemmas of the parts of a compound's lemma, and of the words that several of its parts make. It has no hyphen. */
export function partLemmas(lexicon: Lexicon, lemma: string): string[] {
  if (lemma.length < 2 * MIN_PART_UNITS || lemma.includes('-')) return [];
  const joints = jointsOf(lexicon, lemma, MAX_DEPTH);
  if (!joints.length) return [];
  const ends = [...joints, lemma.length];
  const spans = [0, ...joints].flatMap((start, first) =>
    ends
      .slice(first, first + 2 ** MAX_DEPTH)
      .map((end) => [start, end])
      .reverse(),
  );
  for (const start of longerHeadStarts(lexicon, lemma, joints.at(-1)!)) spans.push([start, lemma.length]);
  return spans.flatMap(([start, end]) => {
    const text = lemma.slice(start, end);
    if (text.length < MIN_PART_UNITS || text === lemma) return [];
    // A first part need not be known.
    return (
      entriesOf(contentsOf(lexicon), text, end === lemma.length)[0]?.lemma ?? (end === joints[0] ? text : [])
    );
  });
}
