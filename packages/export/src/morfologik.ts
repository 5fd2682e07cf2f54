import { Stored, tagCounts } from '@lemmata/inspect';
import { InputError, Interner } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { align, AS_WORD, pairOfTexts, type Thresholds } from '@lemmata/runtime/internal';
import { credits, LeftOut } from './exported.js';
import { writeFsa5 } from './fsa5.js';
import { Layer } from './layers.js';

/** The format has no escapes, so the separator is the character that words and tags are least likely to have. */
const SEPARATOR = '\t';
const SETTINGS = 'fsa.dict.separator=\\t\nfsa.dict.encoding=UTF-8\nfsa.dict.encoder=PREFIX\n';
/** A cut is written as a byte that counts from `A`. A longer one could come out as the separator. */
const [NO_CUT, LONGEST_CUT, CUT_ALL] = [65, 190, 255];
/** For an empty tag, Morfologik 2.1 gives the tag of an earlier lookup, if there was one. So beside other tags it is this. */
const NO_TAG = '_';
const AFTER_PREFIX: Thresholds = { longestPrefix: 8, accepts: (kept, best) => kept > best + 1 };

/** How a form becomes its lemma: bytes to cut from its front and its end, and a text to append. */
interface Edit {
  cuts: number[];
  append: string;
}

function editOf(form: string, lemma: string): Edit {
  const { formStart, kept } = align(pairOfTexts(form, lemma), AFTER_PREFIX);
  const cuts = [form.slice(0, formStart), form.slice(formStart + kept)].map((text) =>
    Buffer.byteLength(text),
  );
  return cuts[1] > LONGEST_CUT
    ? { cuts: [CUT_ALL, CUT_ALL], append: lemma }
    : { cuts, append: lemma.slice(kept) };
}

/** The layer of forms. Its items are glosses: an edit, and the slot that has the tags. */
function collectForms(
  stored: Stored,
  tagsOfSlot: readonly string[][],
  leftOut: LeftOut,
): { forms: Layer; glosses: (Edit & { slot: number })[]; entries: number } {
  const { cellSlot, slotPlaces, firstReading } = stored.dictionary.paradigms;
  const forms = new Layer();
  const glosses = new Interner<Edit & { slot: number }>();
  let entries = 0;
  for (const item of stored.lemmas()) {
    const { lemma } = item;
    stored.eachCell(item, (form, cell) => {
      const slot = cellSlot[cell];
      if (!(slotPlaces[slot] & AS_WORD)) return;
      const held = form.includes(SEPARATOR) || lemma.includes(SEPARATOR) ? 0 : tagsOfSlot[slot].length;
      const lacking = firstReading[slot + 1] - firstReading[slot] - held;
      if (lacking > 0) leftOut.add(form, lemma, lacking);
      if (held === 0) return;
      entries += held;
      const { cuts, append } = editOf(form, lemma);
      forms.add(
        0,
        [],
        form,
        glosses.intern({ cuts, append, slot }, `${slot} ${cuts[0]} ${cuts[1]} ${append}`),
      );
    });
  }
  return { forms, glosses: glosses.values, entries };
}

/**
 * A lexicon's words as a Morfologik dictionary: the automaton of the sequences `form TAB edit TAB tag`, and the text of
 * its `.info` file. It has no place for weights or compound elements.
 */
export function toMorfologik(lexicon: Lexicon): {
  dict: Uint8Array;
  info: string;
  entries: number;
  leftOut: LeftOut;
  /** How many entries had an empty tag, and got `_`. */
  retagged: number;
} {
  const stored = new Stored(lexicon);
  const { slotPlaces, firstReading, readingTag, tags } = stored.dictionary.paradigms;
  const counts = tagCounts(lexicon);
  const retagged = counts.size > 1 ? (counts.get('') ?? 0) : 0;
  const written = tags.map((tag) => (tag === '' && retagged > 0 ? NO_TAG : tag));
  const tagsOfSlot = Array.from(slotPlaces, (_, slot) =>
    Array.from(readingTag.subarray(firstReading[slot], firstReading[slot + 1]), (tag) => written[tag]).filter(
      (tag) => !tag.includes(SEPARATOR),
    ),
  );
  const leftOut = new LeftOut();
  const { forms, glosses, entries } = collectForms(stored, tagsOfSlot, leftOut);
  if (entries === 0)
    throw new InputError({ message: 'the lexicon has no word that a Morfologik dictionary can hold' });

  const first = forms.finish();
  const edits = new Layer();
  for (let set = 0; set < first.lists.size; set++)
    for (const gloss of first.lists.get(set)) {
      const { cuts, append, slot } = glosses[gloss];
      edits.add(
        set,
        cuts.map((cut) => (NO_CUT + cut) & 0xff),
        append,
        slot,
      );
    }
  const second = edits.finish();
  const tagLayer = new Layer();
  for (let set = 0; set < second.lists.size; set++)
    for (const tag of new Set([...second.lists.get(set)].flatMap((slot) => tagsOfSlot[slot])))
      tagLayer.add(set, [], tag, 0);
  const layers = [first.automaton, second.automaton, tagLayer.finish().automaton];
  return {
    dict: writeFsa5(layers, SEPARATOR.charCodeAt(0)),
    info: credits(lexicon.info) + SETTINGS,
    entries,
    leftOut,
    retagged,
  };
}
