import type { Diagnostic, InputError } from '@lemmata/model';
import { linesOf, type Cursor } from './cursor.js';
import {
  parseAnnotation,
  parseBrackets,
  parseDepth,
  parseFeatures,
  parseStructure,
  parseWeight,
} from './features.js';
import { attempt, syntaxFault } from './tokens.js';
import type {
  DerivationLineNode,
  DerivationNode,
  FeatureNode,
  FormNode,
  ParadigmNode,
  RowNode,
  Token,
} from './tree.js';

function seesForm(cursor: Cursor): boolean {
  return cursor.seesString() || cursor.seesKeyword('_') || ['$', '=', '>'].some((mark) => cursor.sees(mark));
}

function missingForm(cursor: Cursor): InputError {
  return cursor.expected('a form', 'Write an ending in double quotes, or _ for the bare stem.');
}

function parseStem(cursor: Cursor): Token {
  if (cursor.take('$')) return cursor.name('the name of a stem');
  if (cursor.take('=')) return cursor.string('a stem');
  if (cursor.seesKeyword('_')) return { ...cursor.next(), kind: 'mark' };
  throw missingForm(cursor);
}

/** Strings and stems with + between them. Of several stems, the root is the first `_`, or else the last. */
function parseMorphemes(cursor: Cursor): Pick<FormNode, 'before' | 'stem' | 'after'> {
  const stems: Token[] = [];
  const morphemes = cursor.separated('+', () => {
    if (cursor.seesString()) return cursor.next();
    stems.push(parseStem(cursor));
    return stems.at(-1)!;
  });
  const stem = stems.find(({ kind }) => kind === 'mark') ?? stems.at(-1);
  if (!stem) return { before: [], after: morphemes };
  const index = morphemes.indexOf(stem);
  return { before: morphemes.slice(0, index), stem, after: morphemes.slice(index + 1) };
}

function parseForm(cursor: Cursor): FormNode {
  const at = cursor.peek()!;
  const form: FormNode = { at, ...(cursor.sees('>') ? { before: [], after: [] } : parseMorphemes(cursor)) };
  if (cursor.take('>')) {
    form.continuation = cursor.name('the paradigm to continue with');
    form.depth = parseDepth(cursor);
  }
  return { ...form, ...parseAnnotation(cursor) };
}

function parseForms(cursor: Cursor): FormNode[] {
  return cursor.separated('|', () => parseForm(cursor));
}

/** Strings and classes. It stops at a second string in a row, and at `cut`. */
function parseEnding(cursor: Cursor): Token[] {
  const ending: Token[] = [];
  while (
    cursor.seesString()
      ? ending.at(-1)?.kind !== 'string'
      : cursor.seesName() && !cursor.seesKeyword('cut') && !cursor.seesKeyword('_')
  ) {
    ending.push(cursor.next());
  }
  if (ending.length === 0) throw cursor.expected('an ending in double quotes, or a class');
  return ending;
}

function parseStemRow(at: Token, cursor: Cursor): RowNode {
  const name = cursor.take('$') ? cursor.name('the name of a stem') : undefined;
  const edits = cursor.separated('|', () => ({
    ending: parseEnding(cursor),
    replacement: cursor.take('->') ? parseEnding(cursor) : [],
  }));
  return { kind: 'stem', at, name, edits };
}

/** Reads the lines of one table, and folds `with` and `columns` into the rows below them. */
class TableReader {
  readonly rows: RowNode[] = [];
  private shared: FeatureNode[] = [];
  private columns: FeatureNode[][] = [[]];

  read(cursor: Cursor): void {
    const at = cursor.peek()!;
    const features = (): FeatureNode[] => parseFeatures(cursor, true);
    const keyword = (word: string): boolean => !cursor.sees('=', 1) && cursor.takeKeyword(word);
    const agrees = cursor.seesKeyword('layer', 1) && !cursor.sees('=', 2) && keyword('agreeing');
    if (keyword('with')) [this.shared, this.columns] = [features(), [[]]];
    else if (keyword('columns')) this.columns = cursor.separated(',', features);
    else if (keyword('stem')) this.rows.push(parseStemRow(at, cursor));
    else if (keyword('lemma')) this.rows.push({ kind: 'lemma', at, features: [features()] });
    else if (keyword('layer')) {
      this.rows.push({ kind: 'layer', at, table: cursor.name('a paradigm'), features: [features()], agrees });
    } else if (cursor.take('-')) this.rows.push({ kind: 'remove', at, features: [this.shared, features()] });
    else this.readCells(at, cursor);
    cursor.end('the row');
  }

  private readCells(at: Token, cursor: Cursor): void {
    const kind = cursor.take('+') ? 'add' : 'replace';
    const own = parseFeatures(cursor, true);
    if (cursor.sees('(')) {
      this.rows.push({ kind: 'weigh', at, features: [this.shared, own], weight: parseWeight(cursor) });
      return;
    }
    const giveUp = (error: InputError): void => {
      this.rows.push({ kind: 'faulty', at, features: [own], error });
      cursor.index = cursor.tokens.length;
    };
    if (cursor.done) return giveUp(missingForm(cursor));
    const cells: (FormNode[] | undefined)[] = [];
    do cells.push(cursor.take('-') ? undefined : parseForms(cursor));
    while (!cursor.done);
    if (cells.length !== this.columns.length) {
      return giveUp(
        syntaxFault(
          at,
          `expected as many forms as there are columns (${this.columns.length}), found ${cells.length}`,
          'Put | between the forms of one cell, - for a column without a form, and commas between columns.',
        ),
      );
    }
    cells.forEach((forms, index) => {
      if (forms) this.rows.push({ kind, at, features: [this.shared, this.columns[index], own], forms });
    });
  }
}

export function parseRows(lines: readonly Cursor[], errors: Diagnostic[]): RowNode[] {
  const table = new TableReader();
  for (const line of lines) attempt(errors, () => table.read(line));
  return table.rows;
}

/** Reads the rest of a declaration's first line with `header`, and returns the lines below it. */
function splitHeader(name: Token, cursor: Cursor, header: (line: Cursor) => void): Cursor[] {
  const lines = linesOf(cursor.tokens);
  if (cursor.peek()?.line === name.line && !cursor.sees('/')) header(lines.shift()!);
  cursor.index = cursor.tokens.length;
  return lines;
}

export function parseParadigm(name: Token, cursor: Cursor, errors: Diagnostic[]): ParadigmNode {
  const paradigm: ParadigmNode = { name, bases: [], features: [], rows: [] };
  const lines = splitHeader(name, cursor, (line) => {
    while (line.seesName()) paradigm.bases.push(line.next());
    paradigm.features = parseBrackets(line);
    Object.assign(paradigm, parseAnnotation(line));
    line.end('the first line', 'It names parents, a type and features. Put rows on the lines below.');
  });
  paradigm.rows = parseRows(lines, errors);
  return paradigm;
}

function parseCondition(cursor: Cursor, keyword: string): Token[][] | undefined {
  if (!cursor.takeKeyword(keyword)) return undefined;
  const endings = cursor.separated('|', () => parseEnding(cursor));
  // In `ends Consonant "y"`, the last string is the form.
  const last = endings.at(-1)!;
  if (!seesForm(cursor) && !cursor.seesKeyword('cut') && last.length > 1 && last.at(-1)!.kind === 'string') {
    last.pop();
    cursor.index--;
  }
  return endings;
}

function parseDerivationLine(cursor: Cursor): DerivationLineNode {
  const result = parseStructure(cursor, 'the paradigm of the new word');
  cursor.expect('<-', '<-', 'A derivation is paradigm <- bases "suffix".');
  const line = {
    result,
    bases: cursor.separated('|', () => cursor.name('a paradigm or a type')),
    features: parseBrackets(cursor),
    ends: parseCondition(cursor, 'ends'),
    cut: parseCondition(cursor, 'cut'),
    forms: parseForms(cursor),
  };
  cursor.end('the line');
  return line;
}

/** A paradigm may have that name too. */
function seesOnce(cursor: Cursor): boolean {
  return cursor.seesKeyword('once') && !cursor.sees('<-', 1) && !cursor.sees('[', 1);
}

export function parseDerivation(name: Token, cursor: Cursor, errors: Diagnostic[]): DerivationNode {
  const derivation: DerivationNode = { name, scope: 'listed', once: false, lines: [] };
  const readLine = (line: Cursor): void => void derivation.lines.push(parseDerivationLine(line));
  const lines = splitHeader(name, cursor, (line) => {
    derivation.scope =
      (['productive', 'attested'] as const).find((word) => line.takeKeyword(word)) ?? 'listed';
    derivation.once = seesOnce(line) && line.takeKeyword('once');
    derivation.depth = parseDepth(line);
    derivation.once ||= seesOnce(line) && line.takeKeyword('once');
    if (line.tokens.some((token) => token.text === '<-')) readLine(line);
    line.end('the first line', 'It may hold productive or attested, then once, and then depth and a number.');
  });
  if (lines.length + derivation.lines.length === 0) throw cursor.expected('paradigm <- bases "suffix"');
  for (const line of lines) attempt(errors, () => readLine(line));
  return derivation;
}
