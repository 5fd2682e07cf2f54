import { entryFault, type Word } from '@lemmata/ingest';
import {
  LIMITS,
  nearestName,
  PLACES,
  pourStem,
  type Endstring,
  type Entry,
  type EntrySink,
  type Position,
} from '@lemmata/model';
import { classedStem, type InflectedStem, isKnownClass } from './module-stems.js';

/** What a module source may yield: an entry, a stem with its cells, a word for the grammar, a derivation or an endstring. */
export type ModuleItem = (Entry | InflectedStem | Word | { base: string; derived: string } | Endstring) & {
  /** Where diagnostics about the item point. The default is the module's file. */
  position?: Position;
};

type Item = Record<string, unknown>;

const ENTRY_KEYS = ['form', 'lemma', 'tag', 'weight', 'places', 'morphemes', 'position'];
const STEM_KEYS = ['lemma', 'stem', 'cells', 'weight', 'position'];
const CELL_KEYS = ['prefix', 'ending', 'tag', 'weight', 'places'];
const ROLES: unknown[] = ['prefix', 'root', 'suffix', 'ending'];

function textFault(item: Item, keys: readonly string[]): string | undefined {
  const key = keys.find((name) => typeof item[name] !== 'string');
  return key && `expected a string as "${key}", found ${item[key] === null ? 'null' : typeof item[key]}`;
}

function isMorphemeList(list: unknown): boolean {
  const isMorpheme = (item: Item | null): boolean =>
    typeof item?.deep === 'string' && typeof item.surface === 'string' && ROLES.includes(item.role);
  return Array.isArray(list) && list.every(isMorpheme);
}

function isPattern(value: unknown): boolean {
  const { before, rootCut, rootAppend, after } = Object(value) as Item;
  const isCut = Number.isInteger(rootCut) && (rootCut as number) >= 0;
  return isCut && typeof rootAppend === 'string' && isMorphemeList(before) && isMorphemeList(after);
}

function keyFault(item: Item, keys: readonly string[], kind: string): string | undefined {
  for (const key in item)
    if (!keys.includes(key)) {
      const nearest = nearestName(key, keys);
      return `unknown key "${key}" in ${kind}${nearest ? ` (did you mean "${nearest}"?)` : ''}`;
    }
  return undefined;
}

function faultOfEntry(item: Item): string | undefined {
  const { weight, places, morphemes } = item;
  if (weight !== undefined && !Number.isFinite(weight)) return 'expected a finite number as "weight"';
  if (places !== undefined && !(Array.isArray(places) && places.every((place) => PLACES.includes(place))))
    return `expected a list of ${PLACES.join(', ')} as "places"`;
  if (morphemes !== undefined && !isPattern(morphemes))
    return 'expected { before, rootCut, rootAppend, after } as "morphemes"';
  return textFault(item, ['form', 'lemma', 'tag']) ?? entryFault(item as unknown as Entry);
}

function faultOfCell(value: unknown, { lemma, stem }: InflectedStem): string | undefined {
  const cell: Item = { prefix: '', ...Object(value) };
  cell.prefix ??= '';
  return (
    keyFault(cell, CELL_KEYS, 'a cell') ??
    textFault(cell, ['prefix', 'ending']) ??
    faultOfEntry({ ...cell, form: cell.prefix + stem + cell.ending, lemma })
  );
}

function faultOfStem(item: Item): string | undefined {
  const fault = keyFault(item, STEM_KEYS, 'a stem') ?? textFault(item, ['lemma', 'stem']);
  if (fault) return fault;
  const whole = item as unknown as InflectedStem;
  const { lemma, stem, cells, weight } = whole;
  if (!Array.isArray(cells) || cells.length === 0) return 'expected a list of { ending, tag } as "cells"';
  // Cells that were sound for one stem are so for any other that is neither empty nor huge.
  if (!isKnownClass(cells) || stem === '' || stem.length > LIMITS.formBytes / 8)
    for (const [index, cell] of cells.entries()) {
      const cellFault = faultOfCell(cell, whole);
      if (cellFault) return `cell ${index + 1}: ${cellFault}`;
    }
  return faultOfEntry({ form: stem || lemma, lemma, tag: '', weight });
}

/** Why a base and a derived word cannot be stored, if they cannot. */
export function derivationFault(base: string, derived: string): string | undefined {
  return entryFault({ form: derived, lemma: base, tag: '' })
    ?.replace('form', 'derived word')
    .replace('lemma', 'base');
}

export function endstringFault({ ending, lemmaEnding, tag }: Endstring): string | undefined {
  return entryFault({ form: ending, lemma: lemmaEnding || ending, tag })?.replace(/form|lemma/, 'ending');
}

/** Checks what a module yielded and hands it on. Returns why it was refused, if it was. */
export function addItem(value: unknown, sink: EntrySink, addWord: (word: Item) => void): string | undefined {
  if (typeof value !== 'object' || value === null) return 'expected an object';
  const item = value as Item;
  let fault: string | undefined;
  if ('form' in item) {
    fault = keyFault(item, ENTRY_KEYS, 'an entry') ?? faultOfEntry(item);
    if (!fault) sink.add(value as Entry);
  } else if ('paradigm' in item) {
    fault = textFault(item, ['lemma', 'paradigm']);
    if (!fault) addWord(item);
  } else if ('stem' in item) {
    fault = faultOfStem(item);
    if (!fault) pourStem(sink, classedStem(value as InflectedStem));
  } else if ('base' in item) {
    const { base, derived } = value as { base: string; derived: string };
    fault = textFault(item, ['base', 'derived']) ?? derivationFault(base, derived);
    if (!fault) sink.addDerivation(base, derived);
  } else if ('ending' in item) {
    fault = textFault(item, ['ending', 'lemmaEnding', 'tag']) ?? endstringFault(value as Endstring);
    if (!fault) sink.addEndstring(value as Endstring);
  } else fault = 'expected one of the keys "form", "paradigm", "stem", "base" and "ending"';
  return fault;
}
