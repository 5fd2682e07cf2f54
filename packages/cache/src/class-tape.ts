import type { MorphemePattern, OpenForm, OpenReading, Place } from '@lemmata/model';
import { type Tape, TapeReader, TapeWriter } from './tape.js';

/** The lists of forms and of readings that stems share, each with the place where it starts. */
export interface ClassTape {
  tape: Tape;
  places: Int32Array;
}

type Forms = readonly OpenForm[];
type Readings = readonly (readonly OpenReading[])[];

/** Numbers the lists, and writes each out at its first use. */
export class ClassWriter {
  private readonly tape = new TapeWriter();
  private readonly numbers = new WeakMap<object, number>();
  private readonly places: number[] = [];

  get bytes(): number {
    return this.tape.bytes;
  }

  forms(forms: Forms): number {
    return this.numbers.get(forms) ?? this.add(forms, writeForm);
  }

  readings(readings: Readings): number {
    return this.numbers.get(readings) ?? this.add(readings, writeReadings);
  }

  finish(): ClassTape {
    return { tape: this.tape.finish(), places: Int32Array.from(this.places) };
  }

  private add<Item>(list: readonly Item[], write: (tape: TapeWriter, item: Item) => void): number {
    const number = this.places.push(this.tape.place) - 1;
    this.numbers.set(list, number);
    writeList(this.tape, list, write);
    return number;
  }
}

/** Reads each list when it is first asked for. */
export class ClassReader {
  private readonly tape: TapeReader;
  private readonly places: Int32Array;
  private readonly lists: unknown[];

  constructor({ tape, places }: ClassTape) {
    this.tape = new TapeReader(tape);
    this.places = places;
    this.lists = new Array(places.length);
  }

  forms(number: number): Forms {
    return (this.lists[number] ??= this.read(number, readForm)) as Forms;
  }

  readings(number: number): Readings {
    return (this.lists[number] ??= this.read(number, readReadings)) as Readings;
  }

  private read<Item>(number: number, readItem: (tape: TapeReader) => Item): Item[] {
    this.tape.place = this.places[number];
    return readList(this.tape, readItem);
  }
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

export function writePlaces(tape: TapeWriter, places: readonly Place[] | undefined): void {
  // No text of an entry has a tab, so none has this key.
  tape.value(places && [...places], places && `\t${places}`);
}

export function writePattern(tape: TapeWriter, pattern: MorphemePattern | undefined): void {
  tape.value(pattern?.before);
  if (!pattern) return;
  tape.number(pattern.rootCut);
  tape.value(pattern.rootAppend);
  tape.value(pattern.after);
}

export function readPattern(tape: TapeReader): MorphemePattern | undefined {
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
