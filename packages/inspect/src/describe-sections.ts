import {
  COMPOUND_SECTION,
  contentsOf,
  CONTEXT_SECTION,
  type ContextItem,
  type ContextTest,
  FORM_TEST,
  GUESSER_SECTION,
  LEMMA_TEST,
  MAX_MORPH_WEIGHT,
  METADATA_SECTION,
  MORPH_ROLES,
  MORPH_SECTION,
  readContextRules,
  readMappings,
  type SectionReader,
  SPELLING_SECTION,
  TAGSET_SECTION,
  TEXT_SECTION,
  textSettingsOf,
  UPOS_TEST,
} from '@lemmata/runtime/internal';
import type { Stored } from './stored.js';

/** A line for each setting, and for each item of one that is a list. */
function settings(values: object): string[] {
  return Object.entries(values).flatMap(([key, value]: [string, unknown]) => {
    const items: unknown[] = Array.isArray(value) || value instanceof Map ? [...value] : [value];
    return items.flatMap((item) => (item === undefined ? [] : `${key}: ${JSON.stringify(item)}`));
  });
}

function featureText({ name, values, negated, variable }: ContextTest): string {
  return `${name}${negated ? '!=' : '='}${variable ? `$${variable}` : values.join('|') || '?'}`;
}

/** An item as a grammar writes it, but that its variables are numbered. */
function itemText({ tests, repeats }: ContextItem): string {
  const choice = (wanted: string, write: (value: string) => string): string =>
    tests.flatMap(({ name, values }) => (name === wanted ? values.map(write) : [])).join('|');
  const forms = choice(FORM_TEST, (form) => JSON.stringify(form));
  const head = [
    forms && `<${forms}>`,
    choice(LEMMA_TEST, (lemma) => JSON.stringify(lemma)),
    choice(UPOS_TEST, String) || 'ANY',
  ];
  const features = tests
    .filter(({ name }) => ![FORM_TEST, LEMMA_TEST, UPOS_TEST].includes(name))
    .map(featureText);
  return (
    head.filter(Boolean).join(' ') +
    (features.length > 0 ? `[${features.join(' ')}]` : '') +
    (repeats ? '*' : '')
  );
}

function morphs(reader: SectionReader): string[] {
  const [filters, texts] = [reader.strings(), reader.strings()];
  const [roles, weights, filterOf] = [MORPH_ROLES.length, undefined, filters.length].map((limit) =>
    reader.numbers(limit, texts.length),
  );
  return texts.map((text, at) =>
    `${MORPH_ROLES[roles[at]]} ${text} (${weights[at] - MAX_MORPH_WEIGHT}) ${filters[filterOf[at]]}`.trimEnd(),
  );
}

const DESCRIBERS = new Map<string, (stored: Stored, reader: SectionReader) => string[]>([
  [
    COMPOUND_SECTION,
    ({ lexicon }) => {
      const { minPart, minLoneHead } = contentsOf(lexicon).compoundSettings!;
      return settings({ minLength: minPart, afterUnknown: minLoneHead || undefined });
    },
  ],
  [GUESSER_SECTION, ({ lexicon }) => settings({ endstrings: lexicon.info.counts.endstrings || undefined })],
  [
    SPELLING_SECTION,
    ({ lexicon }) => {
      const { ignore, equivalents } = contentsOf(lexicon).spelling.settings;
      return settings({ ignore: [...ignore], equivalents });
    },
  ],
  [
    TEXT_SECTION,
    ({ lexicon }) => {
      const { shapes, ...others } = textSettingsOf(contentsOf(lexicon));
      const names = shapes.filter(([form]) => form === '').map((row) => row.slice(2));
      return settings({ ...others, names, numbers: shapes.filter(([form]) => form !== '') });
    },
  ],
  [
    TAGSET_SECTION,
    (_, reader) =>
      readMappings(reader).map(
        ({ parts, universal, lemmas }) =>
          `${parts.join(' ')} is ${universal}${lemmas.length > 0 ? ` for ${lemmas.join(' ')}` : ''}`,
      ),
  ],
  [
    CONTEXT_SECTION,
    (_, reader) =>
      readContextRules(reader).map(({ items, weight }) => `${items.map(itemText).join(' ')} (${weight})`),
  ],
  [MORPH_SECTION, (_, reader) => morphs(reader)],
]);

/** What a section says, in lines that a person can compare. There are none for one that cannot be read so. */
export function describe(name: string, stored: Stored): string[] {
  if (name === METADATA_SECTION) {
    const { language, normalization, license, sources } = stored.lexicon.info;
    return settings({ language, normalization, license, source: sources });
  }
  const reader = stored.reader(name);
  return (reader && DESCRIBERS.get(name)?.(stored, reader)) ?? [];
}
