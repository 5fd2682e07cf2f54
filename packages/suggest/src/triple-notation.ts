import { entryFault } from '@lemmata/ingest';
import { type Entry, InputError } from '@lemmata/model';
import type { Inflection, Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { formEdit, type FormEdit } from './edits.js';
import type { Correction, Draft, Example, Notation, Shape } from './notation.js';

/** The forms that take the place of the model's, by tag. */
type Exceptions = Map<string, string[]>;

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const ENTRY = new RegExp(String.raw`^(${STRING})\s+like\s+(${STRING})(?:\s+but\s+(\{.*\}))?$`);
const SYNTAX = 'Write it as: "lemma" like "model", or "lemma" like "model" but {"tag": ["form"]}.';

function write(lemma: string, model: string, exceptions?: Exceptions): string {
  const rest = exceptions?.size ? ` but ${JSON.stringify(Object.fromEntries(exceptions))}` : '';
  return `${JSON.stringify(lemma)} like ${JSON.stringify(model)}${rest}`;
}

function parse(entry: string): { lemma: string; model: string; exceptions: Exceptions } {
  const [, lemma, model, but = '{}'] = ENTRY.exec(entry.trim()) ?? [];
  try {
    const exceptions: Exceptions = new Map(Object.entries(JSON.parse(but) as object));
    if ([...exceptions.values()].every((forms) => forms.every((form) => typeof form === 'string')))
      return { lemma: JSON.parse(lemma) as string, model: JSON.parse(model) as string, exceptions };
  } catch {
    // Every fault of syntax gets the one message below.
  }
  throw new InputError({ message: 'expected a lemma and its model, each in double quotes', remedy: SYNTAX });
}

function shapeOf(key: string, cells: (FormEdit & { tag: string })[]): Shape {
  const longestCut = cells.reduce((longest, { cut }) => (cut.length > longest.length ? cut : longest), '');
  // No form may be empty.
  const leastLength = cells.reduce(
    (least, { prefix, cut, ending }) => Math.max(least, prefix || ending ? 0 : cut.length + 1),
    0,
  );
  const inflect = (lemma: string): Inflection[] =>
    (lemma.endsWith(longestCut) && lemma.length >= leastLength ? cells : []).map(
      ({ prefix, cut, ending, tag }) => ({
        form: prefix + lemma.slice(0, lemma.length - cut.length) + ending,
        tag,
      }),
    );
  return { key, inflect, write };
}

/** A field that the reader of tables gives back as it is, and that cannot start a comment. */
function field(text: string): string {
  return /["]|^[#\s]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const rowLine = ({ form, lemma, tag }: Entry): string => [form, lemma, tag].map(field).join('\t');

/** Entries as `"lemma" like "model"`, which stand for all the model's rows on a new stem. */
export class TripleNotation implements Notation {
  readonly kind = 'triples';
  readonly examples: Example[] = [];
  private readonly shapeOfLemma = new Map<string, Shape>();

  constructor(lexicon: Lexicon) {
    const shapes = new Map<string, Shape>();
    for (const [lemma, rows] of lemmasOf(lexicon)) {
      const cells = rows.map(({ form, tag }) => ({ tag, ...formEdit(lemma, form) }));
      const key = cells
        .map(({ tag, prefix, cut, ending }) => `${tag}\t${prefix}\t${cut}\t${ending}`)
        .sort()
        .join('\n');
      const shape = shapes.get(key) ?? shapeOf(key, cells);
      shapes.set(key, shape);
      this.shapeOfLemma.set(lemma, shape);
      this.examples.push({ lemma, shape, inflect: () => shape.inflect(lemma) });
    }
  }

  read(entry: string): Draft {
    const { lemma, model, exceptions } = parse(entry);
    const refuse = (message: string, remedy?: string): never => {
      throw new InputError({ message, remedy });
    };
    const shape = this.shapeOfLemma.get(model) ?? refuse(`"${model}" is no lemma of the lexicon`);
    const regular = shape.inflect(lemma);
    if (regular.length === 0) refuse(`"${lemma}" does not end as "${model}" does`, 'Choose another model.');
    const tags = new Set([...regular.map(({ tag }) => tag), ...exceptions.keys()]);
    const readings = [...tags].flatMap(
      (tag) =>
        exceptions.get(tag)?.map((form) => ({ form, tag })) ?? regular.filter((other) => other.tag === tag),
    );
    if (readings.length === 0) refuse('this entry has no forms');
    const fault = readings.map((reading) => entryFault({ ...reading, lemma })).find(Boolean);
    return fault ? refuse(fault) : { entry: write(lemma, model, exceptions), lemma, readings };
  }

  source({ lemma, readings }: Draft): string[] {
    return readings.map(({ form, tag }) => rowLine({ form, lemma, tag }));
  }

  correct({ entry }: Draft, corrections: readonly Correction[]): Draft {
    const { lemma, model, exceptions } = parse(entry);
    for (const { tag, forms } of corrections) exceptions.set(tag, forms);
    return this.read(write(lemma, model, exceptions));
  }
}
