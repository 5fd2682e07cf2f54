import { Recorder, type Recording, replay } from '@lemmata/cache';
import type { Word } from '@lemmata/ingest';
import { type EntrySink, type Position, pourStem } from '@lemmata/model';
import type { ModuleItem } from '../module-items.js';
import { classedStem } from '../module-stems.js';

type WordItem = Extract<ModuleItem, Word>;

/** Whether a word has no more than a lemma, a paradigm, features, a weight and a position. */
function isPlain({ stem, stems, places, derive, cells }: WordItem): boolean {
  return (stem ?? stems ?? places ?? derive ?? cells) === undefined;
}

/** Writes down the items that have been found sound. */
export class ItemRecorder {
  private readonly recorder = new Recorder();
  /** By paradigm and features, the last plain word. Most words differ from it in their lemma alone. */
  private readonly last = new Map<string, Map<string | undefined, { word: WordItem; json: string }>>();

  add(item: ModuleItem): void {
    const { recorder } = this;
    if ('form' in item) recorder.add(item);
    else if ('paradigm' in item) recorder.addNote(item.lemma, this.withoutLemma(item));
    else if ('stem' in item) recorder.addStem(classedStem(item));
    else if ('base' in item) recorder.addDerivation(item.base, item.derived);
    else recorder.addNote('', JSON.stringify(item));
  }

  /** Nothing if they were too many. */
  finish(): Recording | undefined {
    return this.recorder.finish();
  }

  private withoutLemma(word: WordItem): string {
    if (!isPlain(word)) return JSON.stringify({ ...word, lemma: '' });
    const { paradigm, features, weight, position } = word;
    let ofParadigm = this.last.get(paradigm);
    if (!ofParadigm) this.last.set(paradigm, (ofParadigm = new Map()));
    let last = ofParadigm.get(features);
    if (!last || last.word.weight !== weight || !isSamePlace(last.word.position, position)) {
      // A module may change its objects after it has yielded them.
      const copy = { lemma: '', paradigm, features, weight, position: position && { ...position } };
      ofParadigm.set(features, (last = { word: copy, json: JSON.stringify(copy) }));
    }
    return last.json;
  }
}

function isSamePlace(one: Position | undefined, other: Position | undefined): boolean {
  return one?.file === other?.file && one?.line === other?.line && one?.column === other?.column;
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
