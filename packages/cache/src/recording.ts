import type { ClassedStem, Entry, MorphemePattern, OpenForm, OpenReading, Place } from '@lemmata/model';
import { type Tape, TapeReader, TapeWriter } from './tape.js';

/** The calls that a `Recorder` has had. */
export type Recording = Tape;

/** What a recording is played to. */
export interface Listener {
  add(entry: Entry): void;
  addStem(stem: ClassedStem): void;
  addDerivation(base: string, derived: string): void;
  /** Equal data comes as one object. */
  addNote?(text: string, data: unknown): void;
  /** Says whether to play what follows, up to the next mark. */
  mark?(mark: number): boolean;
}

const [ENTRY, STEM, FORMS, READINGS, DERIVATION, NOTE, MARK] = [0, 1, 2, 3, 4, 5, 6];
/** A longer recording would cost more memory than it is worth. */
const MOST_BYTES = 128 * 2 ** 20;

/** Writes down what a source gives, so that it can be given again without the source. */
export class Recorder {
  private tape: TapeWriter | undefined = new TapeWriter();
  private readonly classParts = new WeakMap<object, number>();
  private classPartCount = 0;
  private lemma = '';

  add({ form, lemma, tag, weight, places, morphemes }: Entry): void {
    const tape = this.begin(ENTRY);
    if (!tape) return;
    this.writeLemma(tape, lemma);
    writeAfter(tape, lemma, form);
    tape.value(tag);
    tape.value(weight);
    writePlaces(tape, places);
    writePattern(tape, morphemes);
  }

  addStem({ lemma, stem, forms, readings, weight, places }: ClassedStem): void {
    const formsNumber = this.numberOf(FORMS, forms, writeForm);
    const readingsNumber = this.numberOf(READINGS, readings, writeReadings);
    const tape = this.begin(STEM);
    if (!tape) return;
    this.writeLemma(tape, lemma);
    writeAfter(tape, lemma, stem);
    tape.number(formsNumber);
    tape.number(readingsNumber);
    tape.value(weight);
    writePlaces(tape, places);
  }

  addDerivation(base: string, derived: string): void {
    const tape = this.begin(DERIVATION);
    if (!tape) return;
    this.writeLemma(tape, base);
    writeAfter(tape, base, derived);
  }

  /** Anything else: a text of its own, and data in JSON, which many notes may share. */
  addNote(text: string, json: string): void {
    const tape = this.begin(NOTE);
    tape?.text(text);
    tape?.value(json);
  }

  mark(mark: number): void {
    this.begin(MARK)?.number(mark);
  }

  /** Nothing if it grew too long. */
  finish(): Recording | undefined {
    return this.tape?.finish();
  }

  private begin(kind: number): TapeWriter | undefined {
    if (this.tape && this.tape.bytes > MOST_BYTES) this.tape = undefined;
    this.tape?.number(kind);
    return this.tape;
  }

  /** The same lemma as before is written as no text. */
  private writeLemma(tape: TapeWriter, lemma: string): void {
    tape.text(lemma === this.lemma ? '' : lemma);
    this.lemma = lemma;
  }

  /** The number of a class's forms or of its readings, which are written out at their first use. */
  private numberOf<Item>(
    kind: number,
    part: readonly Item[],
    write: (tape: TapeWriter, item: Item) => void,
  ): number {
    let number = this.classParts.get(part);
    if (number !== undefined) return number;
    this.classParts.set(part, (number = this.classPartCount++));
    const tape = this.begin(kind);
    if (tape) writeList(tape, part, write);
    return number;
  }
}

/** Writes a text less the start that it shares with its lemma. */
function writeAfter(tape: TapeWriter, lemma: string, text: string): void {
  const most = Math.min(lemma.length, text.length);
  let shared = 0;
  while (shared < most && lemma.charCodeAt(shared) === text.charCodeAt(shared)) shared++;
  tape.number(shared);
  tape.text(text.slice(shared));
}

function readAfter(tape: TapeReader, lemma: string): string {
  return lemma.slice(0, tape.number()) + tape.text();
}

function writeList<Item>(
  tape: TapeWriter,
  list: readonly Item[],
  write: (tape: TapeWriter, item: Item) => void,
): void {
  tape.number(list.length);
  for (const item of list) write(tape, item);
}

function writeForm(tape: TapeWriter, { head, tail, chain, morphemes }: OpenForm): void {
  tape.value(head);
  tape.value(tail);
  tape.number(chain);
  writePattern(tape, morphemes);
}

function writeReadings(tape: TapeWriter, readings: readonly OpenReading[]): void {
  writeList(tape, readings, (_, { tag, weight, places }) => {
    tape.value(tag);
    tape.value(weight);
    writePlaces(tape, places);
  });
}

function writePlaces(tape: TapeWriter, places: readonly Place[] | undefined): void {
  // No text of an entry has a tab, so none has this key.
  tape.value(places && [...places], places && `\t${places}`);
}

function writePattern(tape: TapeWriter, pattern: MorphemePattern | undefined): void {
  tape.value(pattern?.before);
  if (!pattern) return;
  tape.number(pattern.rootCut);
  tape.value(pattern.rootAppend);
  tape.value(pattern.after);
}

function readPattern(tape: TapeReader): MorphemePattern | undefined {
  const before = tape.value<MorphemePattern['before'] | undefined>();
  return before && { before, rootCut: tape.number(), rootAppend: tape.value(), after: tape.value() };
}

function readList<Item>(tape: TapeReader, readItem: (tape: TapeReader) => Item): Item[] {
  const list = new Array<Item>(tape.number());
  for (let index = 0; index < list.length; index++) list[index] = readItem(tape);
  return list;
}

function readForm(tape: TapeReader): OpenForm {
  return { head: tape.value(), tail: tape.value(), chain: tape.number(), morphemes: readPattern(tape) };
}

function readReadings(tape: TapeReader): OpenReading[] {
  return readList(tape, () => ({ tag: tape.value(), weight: tape.value(), places: tape.value() }));
}

/** Makes the recorded calls again, in their order. */
export function replay(recording: Recording, listener: Listener): void {
  const tape = new TapeReader(recording);
  const classParts: unknown[] = [];
  const notes = new Map<string, unknown>();
  let lemma = '';
  let plays = true;
  while (!tape.isAtEnd) {
    const kind = tape.number();
    if (kind === MARK) {
      const mark = tape.number();
      plays = listener.mark?.(mark) ?? true;
    } else if (kind === STEM) {
      const stem: ClassedStem = {
        lemma: (lemma = tape.text() || lemma),
        stem: readAfter(tape, lemma),
        forms: classParts[tape.number()] as OpenForm[],
        readings: classParts[tape.number()] as OpenReading[][],
        weight: tape.value(),
        places: tape.value(),
      };
      if (plays) listener.addStem(stem);
    } else if (kind === ENTRY) {
      const entry: Entry = {
        lemma: (lemma = tape.text() || lemma),
        form: readAfter(tape, lemma),
        tag: tape.value(),
        weight: tape.value(),
        places: tape.value(),
        morphemes: readPattern(tape),
      };
      if (plays) listener.add(entry);
    } else if (kind === DERIVATION) {
      lemma = tape.text() || lemma;
      const derived = readAfter(tape, lemma);
      if (plays) listener.addDerivation(lemma, derived);
    } else if (kind === NOTE) {
      const text = tape.text();
      const json = tape.value<string>();
      if (!notes.has(json)) notes.set(json, JSON.parse(json));
      if (plays) listener.addNote?.(text, notes.get(json));
    } else classParts.push(kind === FORMS ? readList(tape, readForm) : readList(tape, readReadings));
  }
}
