import { isName, type Cursor } from './cursor.js';
import { parseDepth, parseStructure } from './features.js';
import type {
  ContextNode,
  ListNode,
  PairNode,
  PairsNode,
  WordRuleNode,
  SpellingRuleNode,
  StructureNode,
  Token,
  TypeNode,
} from './tree.js';

const QUOTE_IT = 'Put a punctuation mark in double quotes to use it as a symbol.';

function seesSymbol(cursor: Cursor): boolean {
  return cursor.seesName() || cursor.seesString() || cursor.sees('?');
}

function parseSymbol(cursor: Cursor): Token {
  if (!seesSymbol(cursor)) throw cursor.expected('a symbol', QUOTE_IT);
  return cursor.next();
}

export function parseSymbols(name: Token, cursor: Cursor): ListNode {
  const members = [parseSymbol(cursor)];
  while (!cursor.done) members.push(parseSymbol(cursor));
  return { name, members };
}

export function parseAttribute(name: Token, cursor: Cursor): ListNode {
  const members: Token[] = [];
  do members.push(cursor.seesString() ? cursor.next() : cursor.name('a value'));
  while (!cursor.done);
  return { name, members };
}

export function parseType(name: Token, cursor: Cursor): TypeNode {
  const type: TypeNode = { name, shown: [], hidden: [] };
  while (!cursor.done && !cursor.take('|')) type.shown.push(cursor.name('an attribute'));
  while (!cursor.done) type.hidden.push(cursor.name('an attribute'));
  return type;
}

export function parseWordRule(name: Token, cursor: Cursor): WordRuleNode {
  if (cursor.seesString()) {
    return { name, kind: 'affix', affix: { text: cursor.next(), structure: parseStructure(cursor) } };
  }
  const result = parseStructure(cursor);
  if (cursor.done) return { name, kind: 'goal', structure: result };
  cursor.expect('<-', '<- or the next declaration');
  const part = (mayBeAffix: boolean): { text?: Token; structure: StructureNode } => ({
    text: mayBeAffix && cursor.seesString() ? cursor.next() : undefined,
    structure: parseStructure(cursor),
  });
  const first = part(true);
  const isUnary = cursor.done || (cursor.seesKeyword('depth') && isName(cursor.peek(1)));
  const parts = isUnary && !first.text ? [first] : [first, part(!first.text)];
  return { name, kind: 'rule', result, parts, depth: parseDepth(cursor) };
}

function parseSide(cursor: Cursor): Token[] {
  if (!cursor.take('<')) return [parseSymbol(cursor)];
  const symbols: Token[] = [];
  while (!cursor.take('>')) {
    if (!seesSymbol(cursor)) throw cursor.expected('a symbol or >', QUOTE_IT);
    symbols.push(cursor.next());
  }
  return symbols;
}

function parsePairOrSymbol(cursor: Cursor): PairNode | Token {
  if (!cursor.sees('<') && !cursor.sees('/', 1)) return parseSymbol(cursor);
  const at = cursor.peek()!;
  const surface = parseSide(cursor);
  cursor.expect('/', '/ and the lexical side of the pair');
  return { at, surface, lexical: parseSide(cursor) };
}

export function parsePairs(name: Token, cursor: Cursor): PairsNode {
  const members = [parsePairOrSymbol(cursor)];
  while (!cursor.done) members.push(parsePairOrSymbol(cursor));
  return { name, members };
}

function parseContextItem(cursor: Cursor): ContextNode {
  const at = cursor.peek()!;
  const choice = (): PairNode | Token =>
    ['~', '+', '*'].some((mark) => cursor.sees(mark)) ? cursor.next() : parsePairOrSymbol(cursor);
  const close = cursor.take('{') ? '}' : cursor.take('(') ? ')' : undefined;
  const negated = cursor.take('!');
  if (!close) return { at, negated, repeat: 'once', choices: cursor.separated('|', choice) };
  const choices = [choice()];
  while (!cursor.take(close)) {
    if (cursor.done || cursor.sees('-')) throw cursor.expected(close);
    cursor.take('|');
    choices.push(choice());
  }
  return { at, negated, repeat: close === '}' ? 'run' : 'optional', choices };
}

function parseContext(cursor: Cursor): ContextNode[] {
  const items: ContextNode[] = [];
  while (!cursor.done && !cursor.sees('-') && !cursor.sees('[', 1)) items.push(parseContextItem(cursor));
  return items;
}

export function parseSpellingRule(name: Token, cursor: Cursor): SpellingRuleNode {
  const shape = 'A spelling rule is name : operator left - focus - right constraints.';
  const operator = ['<=>', '=>', '<='].find((mark) => cursor.take(mark));
  if (!operator) throw cursor.expected('<=>, => or <=', shape);
  const left = parseContext(cursor);
  cursor.expect('-', '- before the focus', shape);
  const focus = parseContext(cursor);
  if (focus.length === 0) throw cursor.expected('a pair as the focus', shape);
  cursor.expect('-', '- after the focus', shape);
  const right = parseContext(cursor);
  const constraints: StructureNode[] = [];
  while (!cursor.done) constraints.push(parseStructure(cursor, 'a constraint'));
  return { name, operator, left, focus, right, constraints };
}
