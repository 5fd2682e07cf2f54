import { InputError, nearestName, PLACES, type Diagnostic, type Place } from '@lemmata/model';
import { Cursor } from './cursor.js';
import { MAX_WEIGHT, parseFeatures } from './features.js';
import { parseDescription, parseRequests, parseWords, withRows } from './lexicon.js';
import {
  normalizer,
  type Normalization,
  printTokens,
  quoteName,
  quoteString,
  syntaxFault,
  tokenize,
} from './tokens.js';
import type { DescriptionNode, Location, RequestsNode, WordNode } from './tree.js';

/** A word entry as plain data. `features`, `cells` and `derive` are in the grammar's own syntax. */
export interface Word {
  lemma: string;
  /** A paradigm or a type, which may have features in square brackets. */
  paradigm: string;
  features?: string;
  /** The stem, where the paradigm cannot get it from the lemma. */
  stem?: string;
  stems?: Readonly<Record<string, string>>;
  weight?: number;
  places?: readonly Place[];
  derive?: string;
  cells?: string;
}

const TEXT_KEYS = ['features', 'stem', 'derive', 'cells'] as const;
/** `position` comes with the words that a module yields or a project lists. */
const KEYS = new Set([...TEXT_KEYS, 'lemma', 'paradigm', 'stems', 'weight', 'places', 'position']);
const CONTROL = /[\p{Cc}\p{Cs}]/u;

function cursorOver(text: string, at: Location, normalize = normalizer('NFC')): Cursor {
  // A field of a table is shown in its row, if it is written there as it stands.
  const offset = at.line.text?.lastIndexOf(text) ?? -1;
  const line = offset < 0 ? { ...at.line, text: normalize(text) } : at.line;
  return new Cursor(tokenize(' '.repeat(Math.max(offset, 0)) + normalize(text), line, []), { line });
}

function check(word: Word, at: Location): void {
  const refuse = (message: string): never => {
    throw syntaxFault(at, message, 'See "Word lists" in the grammar reference.');
  };
  const checkText = (key: string, value: unknown): void => {
    if (typeof value !== 'string') refuse(`expected text as the word's ${key}, found ${typeof value}`);
    else if (CONTROL.test(value)) refuse(`the word's ${key} holds a tab, a line end or a control character`);
  };
  for (const key in word) {
    if (KEYS.has(key)) continue;
    const nearest = nearestName(key, KEYS);
    throw syntaxFault(
      at,
      `unknown key ${key} in a word`,
      nearest ? `Did you mean ${nearest}?` : 'Delete it.',
    );
  }
  for (const key of ['lemma', 'paradigm'] as const) {
    if (!word[key]) refuse(`this word has no ${key}`);
    checkText(key, word[key]);
  }
  for (const key of TEXT_KEYS) if (word[key] !== undefined) checkText(key, word[key]);
  const { stems, weight = 0, places } = word;
  if (stems !== undefined) {
    if (typeof stems !== 'object' || !stems) refuse(`expected an object as the stems, found ${typeof stems}`);
    for (const [name, stem] of Object.entries(stems)) checkText(`stem ${name}`, stem);
  }
  if (!Number.isInteger(weight) || Math.abs(weight) > MAX_WEIGHT) {
    refuse(`expected a whole number up to ${MAX_WEIGHT} as the weight, found ${String(weight)}`);
  }
  if (
    places !== undefined &&
    !(Array.isArray(places) && places.every((place: Place) => PLACES.includes(place)))
  ) {
    refuse(`expected a list of ${PLACES.join(', ')} as the places, found ${String(places)}`);
  }
}

/** Latin and Cyrillic text, which has no control character and which no normalisation changes. */
const SIMPLE_TEXT = /^[ -~\u00a0-\u02ff\u0400-\u047f]+$/;

/** Whether a word has a sound lemma and weight, and nothing else but its paradigm, features and position. */
function isSimple(word: Word): boolean {
  for (const key in word)
    if (key !== 'lemma' && key !== 'paradigm' && key !== 'features' && key !== 'weight' && key !== 'position')
      return false;
  const { lemma, weight = 0 } = word;
  return (
    typeof lemma === 'string' &&
    SIMPLE_TEXT.test(lemma) &&
    Number.isInteger(weight) &&
    Math.abs(weight) <= MAX_WEIGHT
  );
}

/** Turns words into tree nodes. It parses each distinct description once, so that a long list is cheap. */
export class WordParser {
  private readonly descriptions = new Map<string, DescriptionNode>();
  private readonly requests = new Map<string, RequestsNode>();
  /** By paradigm and features, the description of words that differ only in what `isSimple` has checked. */
  private readonly simple = new Map<string, Map<string | undefined, DescriptionNode>>();
  private readonly normalize: (text: string) => string;

  constructor(normalization?: Normalization) {
    this.normalize = normalizer(normalization);
  }

  /** Throws an `InputError` for a faulty word. */
  parse(word: Word, at: Location): WordNode {
    if (!isSimple(word)) return this.parseInFull(word, at);
    const { lemma, paradigm, features, weight } = word;
    let description = this.simple.get(paradigm)?.get(features);
    if (!description) {
      ({ description } = this.parseInFull(word, at));
      this.simple.set(paradigm, (this.simple.get(paradigm) ?? new Map()).set(features, description));
    }
    return { at, lemma, description, weight };
  }

  private parseInFull(word: Word, at: Location): WordNode {
    check(word, at);
    const { stem, stems, places, derive } = word;
    return {
      at,
      lemma: this.normalize(word.lemma),
      description: this.describe(word, at),
      stem: stem === undefined ? undefined : this.normalize(stem),
      stems:
        stems &&
        new Map(Object.entries(stems).map(([name, text]) => [this.normalize(name), this.normalize(text)])),
      weight: word.weight,
      places: places?.length ? PLACES.filter((place) => places.includes(place)) : undefined,
      requests: derive ? this.request(derive, at) : undefined,
    };
  }

  private describe({ paradigm, features = '', cells = '' }: Word, at: Location): DescriptionNode {
    const key = features || cells ? `${paradigm}\n${features}\n${cells}` : paradigm;
    let description = this.descriptions.get(key);
    if (description) return description;
    const head = cursorOver(paradigm, at, this.normalize);
    description = parseDescription(head);
    head.end('the paradigm');
    const own = cursorOver(features, at, this.normalize);
    description.features.push(parseFeatures(own));
    own.end('the features', 'Write them as Case=Nom Number=Sing.');
    description.text.features = `${description.text.features} ${printTokens(own.tokens)}`.trim();
    if (cells) {
      const errors: Diagnostic[] = [];
      description = withRows(description, [...cursorOver(cells, at, this.normalize).tokens], errors);
      if (errors.length > 0) throw new InputError(errors);
    }
    this.descriptions.set(key, description);
    return description;
  }

  private request(text: string, at: Location): RequestsNode {
    let requests = this.requests.get(text);
    if (requests) return requests;
    const cursor = cursorOver(text, at, this.normalize);
    cursor.take('>');
    requests = parseRequests(cursor);
    cursor.end('the derivations', 'Put | between derivations, and > between the steps of a chain.');
    this.requests.set(text, requests);
    return requests;
  }
}

/** The plain data of a parsed word. Keys without a value are left out. Throws the error of a faulty row. */
export function wordOfNode({ lemma, description, stem, stems, weight, places, requests }: WordNode): Word {
  for (const row of description.rows ?? []) if (row.kind === 'faulty') throw row.error;
  const word: Word = { lemma, paradigm: quoteName(description.name.text) };
  if (description.text.features) word.features = description.text.features;
  if (stem !== undefined) word.stem = stem;
  if (stems?.size) word.stems = Object.fromEntries(stems);
  if (weight) word.weight = weight;
  if (places) word.places = places;
  if (requests) word.derive = requests.text;
  if (description.text.cells) word.cells = description.text.cells;
  return word;
}

/** One line for a `Lexicon` section, with all text safely quoted. Throws an `InputError` for a faulty word. */
export function formatWord(word: Word): string {
  const { lemma, paradigm, features, stem, stems, weight, places, derive, cells } = wordOfNode(
    new WordParser().parse(word, { line: { file: 'word' } }),
  );
  const annotation = [...(weight ? [weight] : []), ...(places ?? [])].join(' ');
  return [
    features ? `${paradigm}[${features}]` : paradigm,
    stem === undefined ? quoteString(lemma) : `${quoteString(stem)} = ${quoteString(lemma)}`,
    ...Object.entries(stems ?? {}).map(([name, text]) => `$${quoteName(name)}=${quoteString(text)}`),
    annotation && `(${annotation})`,
    derive && `>${derive}`,
    cells && `{ ${cells} }`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The one word that a line of a `Lexicon` section holds. Throws an `InputError` for any other text. */
export function parseWord(text: string): Word {
  const at = { line: { file: 'word' } };
  const words: WordNode[] = [];
  const errors: Diagnostic[] = [];
  const tokens = text.split(/\r\n?|\n/).flatMap((line) => cursorOver(line, at).tokens);
  parseWords(new Cursor(tokens, at), words, errors);
  if (errors.length > 0) throw new InputError(errors);
  if (words.length !== 1) throw syntaxFault(at, `expected one word, found ${words.length}`);
  return wordOfNode(words[0]);
}
