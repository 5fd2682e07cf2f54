import { type Recorder, type Recording, replay } from '@lemmata/cache';
import { type EntrySink, pourStem } from '@lemmata/model';
import type { ModuleItem } from '../module-items.js';
import { classedStem } from '../module-stems.js';

/** Writes down an item that has been found sound. */
export function recordItem(recorder: Recorder, item: ModuleItem): void {
  if ('form' in item) recorder.add(item);
  else if ('paradigm' in item) recorder.addNote(item.lemma, { ...item, lemma: '' });
  else if ('stem' in item) recorder.addStem(classedStem(item));
  else if ('base' in item) recorder.addDerivation(item.base, item.derived);
  else recorder.addNote('', item);
}

/** Entries, stems and derivations go straight to the sink. A word's lemma comes apart from the rest, which words share. */
export function replayItems(
  recording: Recording,
  sink: EntrySink,
  take: { item(item: unknown): void; word(lemma: string, rest: object): void },
): void {
  replay(recording, {
    add: (entry) => sink.add(entry),
    addStem: (stem) => pourStem(sink, stem),
    addDerivation: (base, derived) => sink.addDerivation(base, derived),
    addNote: (lemma, data) => (lemma ? take.word(lemma, data as object) : take.item(data)),
  });
}
