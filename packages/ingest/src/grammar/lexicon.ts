import type { Diagnostic } from '@lemmata/model';
import { linesOf, type Cursor } from './cursor.js';
import { parseAnnotation, parseBrackets } from './features.js';
import { MAX_ERRORS } from './includes.js';
import { parseRows } from './tables.js';
import { attempt, printTokens, syntaxFault } from './tokens.js';
import type { DescriptionNode, RequestsNode, Token, WordNode } from './tree.js';

/** `a>b|c|!d` */
export function parseRequests(cursor: Cursor): RequestsNode {
  const start = cursor.index;
  const chains: Token[][] = [];
  const exemptions: Token[] = [];
  const name = (): Token => cursor.name('the name of a derivation');
  do {
    if (cursor.take('!')) exemptions.push(name());
    else chains.push(cursor.separated('>', name));
  } while (cursor.take('|'));
  return { chains, exemptions, text: printTokens(cursor.tokens.slice(start, cursor.index)) };
}

/** The description with the features that come next in square brackets, if any do. */
function withBrackets(description: DescriptionNode, cursor: Cursor): DescriptionNode {
  const start = cursor.index;
  const features = parseBrackets(cursor);
  if (features.length === 0) return description;
  const added = printTokens(cursor.tokens.slice(start + 1, cursor.index - 1));
  const text = { ...description.text, features: `${description.text.features} ${added}`.trimStart() };
  return { ...description, features: [...description.features, features], text };
}

export function withRows(
  description: DescriptionNode,
  tokens: Token[],
  errors: Diagnostic[],
): DescriptionNode {
  const text = { ...description.text, cells: printTokens(tokens, ' / ') };
  return { ...description, rows: parseRows(linesOf(tokens), errors), text };
}

export function parseDescription(cursor: Cursor): DescriptionNode {
  const name = cursor.name('a paradigm or a feature structure');
  return withBrackets({ name, features: [], text: { features: '', cells: '' } }, cursor);
}

function parseBlock(cursor: Cursor): Token[] {
  const open = cursor.next();
  const start = cursor.index;
  while (!cursor.done && !cursor.sees('}') && !cursor.sees('{')) cursor.next();
  if (!cursor.take('}')) throw syntaxFault(open, 'this { is never closed', 'Put } after the last row.');
  return cursor.tokens.slice(start, cursor.index - 1);
}

function parseWord(description: DescriptionNode, cursor: Cursor, errors: Diagnostic[]): WordNode {
  const at = cursor.string('a word');
  const word: WordNode = { at, lemma: at.text, description };
  if (cursor.take('=')) [word.stem, word.lemma] = [at.text, cursor.string('the lemma').text];
  let stems: Map<string, string> | undefined;
  let hasFeatures = false;
  while (cursor.peek()?.kind === 'mark') {
    if (cursor.take('$')) {
      const name = cursor.name('the name of a stem').text;
      cursor.expect('=');
      word.stems = (stems ??= new Map()).set(name, cursor.string('a stem').text);
    } else if (!hasFeatures && cursor.sees('[')) {
      [word.description, hasFeatures] = [withBrackets(word.description, cursor), true];
    } else if (cursor.sees('(')) Object.assign(word, parseAnnotation(cursor));
    else if (!word.requests && cursor.take('>')) word.requests = parseRequests(cursor);
    else if (!word.description.rows && cursor.sees('{')) {
      word.description = withRows(word.description, parseBlock(cursor), errors);
    } else throw cursor.expected('a word in double quotes, a paradigm or a feature structure');
  }
  return word;
}

/** Reads a `Lexicon` or `Endstrings` section. After an error it goes on at the next line. */
export function parseWords(cursor: Cursor, words: WordNode[], errors: Diagnostic[]): void {
  let description: DescriptionNode | undefined;
  let recovering = false;
  // A lexicon that repeats a description on each line then costs no more than one that states it once.
  const known = new Map<string, DescriptionNode>();
  const step = (): void => {
    if (!cursor.seesString()) {
      description = undefined;
      const parsed = parseDescription(cursor);
      const key = `${parsed.name.text}\n${parsed.text.features}`;
      known.set(key, (description = known.get(key) ?? parsed));
      if (!cursor.seesString()) throw cursor.expected('a word in double quotes');
    } else if (description) words.push(parseWord(description, cursor, errors));
    else if (recovering) cursor.next();
    else throw cursor.expected('a paradigm or a feature structure before the first word');
  };
  while (!cursor.done && errors.length < MAX_ERRORS) {
    const start = cursor.index;
    if (attempt(errors, step)) continue;
    recovering = true;
    const line = cursor.tokens[Math.max(start, cursor.index - 1)].line;
    while (cursor.peek()?.line === line) cursor.next();
  }
}
