import type { Contents } from '../core/contents.js';
import { append } from '../core/maps.js';
import { HYPHEN_MODES, TEXT_SECTION } from '../format/format.js';
import type { SectionReader } from '../format/section-reader.js';

/** A reading that a token has for its shape alone. */
export interface ShapeReading {
  /** Empty if it is the form. */
  lemma: string;
  tag: string;
  weight: number;
}

/** How a language's text is cut. `docs/text.md` describes each setting. */
export interface TextSettings {
  hyphens: (typeof HYPHEN_MODES)[number];
  phrases: boolean;
  initials: boolean;
  spacedNumbers: boolean;
  prefixes: string[];
  units: string[];
  particles: string[];
  /** By form, with `0` for the number. */
  numbers: Map<string, ShapeReading[]>;
  names: ShapeReading[];
  doubleForms: Map<string, string[]>;
}

const DEFAULTS: TextSettings = {
  hyphens: 'keep',
  phrases: true,
  initials: false,
  spacedNumbers: false,
  prefixes: [],
  units: [],
  particles: [],
  numbers: new Map(),
  names: [],
  doubleForms: new Map(),
};

function byKey<Item>(keys: string[], items: Item[]): Map<string, Item[]> {
  const lists = new Map<string, Item[]>();
  keys.forEach((key, row) => append(lists, key, items[row]));
  return lists;
}

function readShapes(reader: SectionReader): Map<string, ShapeReading[]> {
  const forms = reader.strings();
  const [lemmas, tags, weights] = Array.from({ length: 3 }, () => reader.strings(forms.length));
  reader.check(weights.every((weight) => Number.isFinite(Number(weight))));
  return byKey(
    forms,
    tags.map((tag, row) => ({ lemma: lemmas[row], tag, weight: Number(weights[row]) })),
  );
}

function readSettings(reader: SectionReader): TextSettings {
  const [hyphens, phrases, initials, spacedNumbers] = reader.numbers(HYPHEN_MODES.length, 4);
  const [prefixes, units, particles, endings] = Array.from({ length: 4 }, () => reader.strings());
  const doubleForms = byKey(endings, reader.strings(endings.length));
  const shapes = readShapes(reader);
  return {
    hyphens: HYPHEN_MODES[hyphens],
    phrases: phrases > 0,
    initials: initials > 0,
    spacedNumbers: spacedNumbers > 0,
    prefixes,
    units,
    particles,
    numbers: shapes,
    names: shapes.get('') ?? [],
    doubleForms,
  };
}

export const textSettingsOf = (contents: Contents): TextSettings =>
  contents.section(TEXT_SECTION, readSettings) ?? DEFAULTS;
