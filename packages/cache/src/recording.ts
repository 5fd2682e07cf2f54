import type { ClassedStem, Entry, Place } from '@lemmata/model';
import {
  ClassReader,
  type ClassTape,
  ClassWriter,
  readPattern,
  writePattern,
  writePlaces,
} from './class-tape.js';
import { type Tape, TapeReader, TapeWriter } from './tape.js';

/** The calls that a `Recorder` has had. */
export interface Recording {
  calls: Tape;
  classes: ClassTape;
}

/** What a recording is played to. */
export interface Listener {
  add(entry: Entry): void;
  addStem(stem: ClassedStem): void;
  addDerivation(base: string, derived: string): void;
  /** Equal data comes as one object. */
  addNote?(text: string, data: unknown): void;
  /** Says whether to play what follows, up to the next mark. */
  mark?(mark: number): boolean;
  /** Says whether to play a stem. To refuse one spares reading its class. */
  wantsStem?(lemma: string, stem: string): boolean;
}

const [ENTRY, STEM, DERIVATION, NOTE, MARK] = [0, 1, 2, 3, 4];
/** A longer recording would cost more memory than it is worth. */
const MOST_BYTES = 96 * 2 ** 20;

/** Writes down what a source gives, so that it can be given again without the source. */
export class Recorder {
  /** Nothing once they have grown too long. */
  private tapes? = { calls: new TapeWriter(), classes: new ClassWriter() };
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
    const tape = this.begin(STEM);
    if (!tape) return;
    this.writeLemma(tape, lemma);
    writeAfter(tape, lemma, stem);
    const { classes } = this.tapes!;
    tape.number(classes.forms(forms));
    tape.number(classes.readings(readings));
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
    return this.tapes && { calls: this.tapes.calls.finish(), classes: this.tapes.classes.finish() };
  }

  private begin(kind: number): TapeWriter | undefined {
    if (this.tapes && this.tapes.calls.bytes + this.tapes.classes.bytes > MOST_BYTES) this.tapes = undefined;
    this.tapes?.calls.number(kind);
    return this.tapes?.calls;
  }

  /** The same lemma as before is written as no text. */
  private writeLemma(tape: TapeWriter, lemma: string): void {
    tape.text(lemma === this.lemma ? '' : lemma);
    this.lemma = lemma;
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

/** Makes the recorded calls again, in their order. */
export function replay(recording: Recording, listener: Listener): void {
  const tape = new TapeReader(recording.calls);
  const classes = new ClassReader(recording.classes);
  const notes = new Map<string, unknown>();
  let lemma = '';
  let plays = true;
  while (!tape.isAtEnd) {
    const kind = tape.number();
    if (kind === MARK) {
      const mark = tape.number();
      plays = listener.mark?.(mark) ?? true;
    } else if (kind === STEM) {
      lemma = tape.text() || lemma;
      const stem = readAfter(tape, lemma);
      const forms = tape.number();
      const readings = tape.number();
      const weight = tape.value<number>();
      const places = tape.value<Place[] | undefined>();
      if (plays && listener.wantsStem?.(lemma, stem) !== false)
        listener.addStem({
          lemma,
          stem,
          forms: classes.forms(forms),
          readings: classes.readings(readings),
          weight,
          places,
        });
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
    } else {
      const text = tape.text();
      const json = tape.value<string>();
      if (!notes.has(json)) notes.set(json, JSON.parse(json));
      if (plays) listener.addNote?.(text, notes.get(json));
    }
  }
}
