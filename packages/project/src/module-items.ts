import { entryFault, type Word } from '@lemmata/ingest';
import {
  nearestName,
  PLACES,
  type Endstring,
  type Entry,
  type EntrySink,
  type Position,
} from '@lemmata/model';

/** What a module source may yield: an entry, a word for the grammar, a derivation or an endstring. */
export type ModuleItem = (Entry | Word | { base: string; derived: string } | Endstring) & {
  /** Where diagnostics about the item point. The default is the module's file. */
  position?: Position;
};

type Item = Record<string, unknown>;

const ENTRY_KEYS = ['form', 'lemma', 'tag', 'weight', 'places', 'morphemes', 'position'];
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

function faultOfEntry(item: Item): string | undefined {
  for (const key in item)
    if (!ENTRY_KEYS.includes(key)) {
      const nearest = nearestName(key, ENTRY_KEYS);
      return `unknown key "${key}" in an entry${nearest ? ` (did you mean "${nearest}"?)` : ''}`;
    }
  const { weight, places, morphemes } = item;
  if (weight !== undefined && !Number.isFinite(weight)) return 'expected a finite number as "weight"';
  if (places !== undefined && !(Array.isArray(places) && places.every((place) => PLACES.includes(place))))
    return `expected a list of ${PLACES.join(', ')} as "places"`;
  if (morphemes !== undefined && !isPattern(morphemes))
    return 'expected { before, rootCut, rootAppend, after } as "morphemes"';
  return textFault(item, ['form', 'lemma', 'tag']) ?? entryFault(item as unknown as Entry);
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
    fault = faultOfEntry(item);
    if (!fault) sink.add(value as Entry);
  } else if ('paradigm' in item) {
    fault = textFault(item, ['lemma', 'paradigm']);
    if (!fault) addWord(item);
  } else if ('base' in item) {
    const { base, derived } = value as { base: string; derived: string };
    fault = textFault(item, ['base', 'derived']) ?? derivationFault(base, derived);
    if (!fault) sink.addDerivation(base, derived);
  } else if ('ending' in item) {
    fault = textFault(item, ['ending', 'lemmaEnding', 'tag']) ?? endstringFault(value as Endstring);
    if (!fault) sink.addEndstring(value as Endstring);
  } else fault = 'expected one of the keys "form", "paradigm", "base" and "ending"';
  return fault;
}
