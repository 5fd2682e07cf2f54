import type { Entry, MorphemePattern, Place } from './entry.js';

/** A form with its stem left open: it is `head`, the stem and `tail`. */
export interface OpenForm {
  head: string;
  tail: string;
  /** Its place among the lists of readings. */
  chain: number;
  morphemes?: MorphemePattern;
}

export interface OpenReading {
  tag: string;
  /** Added to the stem's. */
  weight: number;
  /** In place of the stem's. */
  places?: readonly Place[];
}

/**
 * A stem with its class, which stands for the entries that `listEntries` spells. The stems of a class share
 * `forms` and `readings`, which never change: sinks work once for each pair of those objects.
 */
export interface ClassedStem {
  lemma: string;
  stem: string;
  forms: readonly OpenForm[];
  readings: readonly (readonly OpenReading[])[];
  weight: number;
  places: readonly Place[] | undefined;
}

export interface StemSink {
  add(entry: Entry): void;
  /** The sink may keep the object. One without this method gets the stem's entries. */
  addStem?(stem: ClassedStem): void;
}

/** Hands a stem over whole if the sink takes stems, and as its entries if not. */
export function pourStem(sink: StemSink, stem: ClassedStem): void {
  if (sink.addStem) sink.addStem(stem);
  else pourEntries(sink, stem);
}

/** Appends the entries that a stem stands for to a list, and returns the list. */
export function listEntries(classed: ClassedStem, entries: Entry[] = []): Entry[] {
  const { lemma, stem, forms, readings } = classed;
  for (const { head, tail, chain, morphemes } of forms) {
    const form = head + stem + tail;
    for (const { tag, weight, places = classed.places } of readings[chain])
      entries.push({ form, lemma, tag, weight: classed.weight + weight, places, morphemes });
  }
  return entries;
}

export function pourEntries(sink: StemSink, stem: ClassedStem): void {
  for (const entry of listEntries(stem)) sink.add(entry);
}

export function entryCount({ forms, readings }: ClassedStem): number {
  let count = 0;
  for (let form = 0; form < forms.length; form++) count += readings[forms[form].chain].length;
  return count;
}
