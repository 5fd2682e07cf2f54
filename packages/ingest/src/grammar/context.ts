import {
  type Diagnostic,
  nearestName,
  type Origin,
  type WrittenContextRule,
  type WrittenItem,
} from '@lemmata/model';
import { END, MAX_RULE_ITEMS, START, UPOS } from '@lemmata/runtime/internal';
import { Cursor, isMark } from './cursor.js';
import { parseBrackets, parseWeight } from './features.js';
import { MAX_ERRORS } from './includes.js';
import { attempt, syntaxFault } from './tokens.js';
import type { Location, Token } from './tree.js';

const ANY = 'ANY';
const TYPES = [...UPOS, ANY, START, END];
const ITEM_REMEDY =
  'An item is like ADJ|DET[Case=$c], "lemma" PART or <"form"> ANY, and a rule ends with a weight.';

const textsOf = (tokens: Token[]): string[] => tokens.map(({ text }) => text);

function originOf({ line, column }: Location): Origin {
  return { position: { file: line.file, line: line.number, column }, excerpt: line.text };
}

function parseTypes(cursor: Cursor): string[] {
  if (!cursor.seesName()) throw cursor.expected('a word class', ITEM_REMEDY);
  const types = cursor.separated('|', () => cursor.name('a word class'));
  for (const type of types.filter(({ text }) => !TYPES.includes(text))) {
    const nearest = nearestName(type.text, TYPES);
    const remedy = nearest ? `Did you mean ${nearest}?` : `Context names these: ${TYPES.join(', ')}.`;
    throw syntaxFault(type, `${type.text} is no word class of Universal Dependencies`, remedy);
  }
  const names = textsOf(types);
  if (!names.includes(ANY)) return names;
  const edges = names.filter((name) => name === START || name === END);
  return edges.length > 0 ? [...UPOS, ...edges] : [];
}

function parseItem(cursor: Cursor): WrittenItem {
  const strings = (what: string): string[] => textsOf(cursor.separated('|', () => cursor.string(what)));
  const forms = cursor.take('<') ? strings('a form') : [];
  if (forms.length > 0) cursor.expect('>');
  const lemmas = cursor.seesString() ? strings('a lemma') : [];
  const types = parseTypes(cursor);
  const features = parseBrackets(cursor).map(({ at, attribute, variable, negated, values }) => ({
    name: attribute?.text,
    values: textsOf(values),
    negated,
    variable: variable?.text,
    origin: originOf(at),
  }));
  return { lemmas, forms, types, features, repeats: cursor.take('*') };
}

function parseRule(cursor: Cursor): WrittenContextRule {
  const first = cursor.peek()!;
  const items = [parseItem(cursor)];
  while (!cursor.done && !cursor.sees('(')) {
    // A line that begins at the rule's own column is the next rule, so this one lacks its weight.
    const next = cursor.peek()!;
    if (next.line !== first.line && next.column! <= first.column!)
      throw syntaxFault(
        first,
        'this rule has no weight',
        'End it with one, such as (2), or indent its next line.',
      );
    items.push(parseItem(cursor));
  }
  const weight = parseWeight(cursor);
  cursor.end('the rule');
  if (items.length > MAX_RULE_ITEMS)
    throw syntaxFault(
      first,
      `a context rule has at most ${MAX_RULE_ITEMS} items`,
      'Write * for a run of words.',
    );
  if (items[0].repeats || items.at(-1)!.repeats)
    throw syntaxFault(
      first,
      'a rule cannot begin or end with a repeating item',
      'Remove that item, or its *.',
    );
  const isOnly = ({ types }: WrittenItem, edge: string): boolean => types.length === 1 && types[0] === edge;
  if (
    items.slice(1).some((item) => isOnly(item, START)) ||
    items.slice(0, -1).some((item) => isOnly(item, END))
  )
    throw syntaxFault(first, `${START} can only begin a rule, and ${END} only end one`, 'Move it there.');
  return { items, weight, origin: originOf(first) };
}

/** The rules of a `Context` section. Each ends with its weight, so an error costs only the rule that holds it. */
export function parseContext(cursor: Cursor, rules: WrittenContextRule[], errors: Diagnostic[]): void {
  while (!cursor.done && errors.length < MAX_ERRORS) {
    const tokens = [cursor.next()];
    while (!cursor.done && !isMark(tokens.at(-1), ')')) tokens.push(cursor.next());
    attempt(errors, () => rules.push(parseRule(new Cursor(tokens, tokens[0]))));
  }
}
