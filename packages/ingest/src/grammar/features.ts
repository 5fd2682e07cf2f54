import { PLACES } from '@lemmata/model';
import { isName, type Cursor } from './cursor.js';
import type { Annotation, FeatureNode, StructureNode, Token } from './tree.js';

export const MAX_WEIGHT = 1_000_000;

/** Whether an attribute and its operator come next. In a row, `Nom ="text"` is a value and then a form. */
function seesAttribute(cursor: Cursor, ahead: number, inRow: boolean): boolean {
  if (!isName(cursor.peek(ahead))) return false;
  if (cursor.sees('!=', ahead + 1)) return true;
  return cursor.sees('=', ahead + 1) && !(inRow && cursor.seesString(ahead + 2));
}

function parseValues(cursor: Cursor, inRow: boolean): Token[] {
  const value = (): Token => (!inRow && cursor.seesString() ? cursor.next() : cursor.name('a value'));
  const values = [value()];
  // Universal Dependencies put | between features too: Case=Nom|Number=Sing.
  while (cursor.take('|') && !seesAttribute(cursor, 0, inRow)) values.push(value());
  return values;
}

function parseFeature(cursor: Cursor, inRow: boolean): FeatureNode {
  const at = cursor.peek()!;
  if (!seesAttribute(cursor, 0, inRow)) return { at, negated: false, values: parseValues(cursor, inRow) };
  const attribute = cursor.next();
  let negated = cursor.next().text === '!=';
  if (!negated && cursor.take('?')) return { at, attribute, negated, values: [] };
  let variable: Token | undefined;
  if (!negated && cursor.take('$')) {
    variable = cursor.name('the name of a variable');
    negated = cursor.take('!=');
    if (!negated && !cursor.take('=')) return { at, attribute, variable, negated, values: [] };
  }
  return { at, attribute, variable, negated, values: parseValues(cursor, inRow) };
}

/** Features up to the first token that cannot begin one. */
export function parseFeatures(cursor: Cursor, inRow = false): FeatureNode[] {
  const features: FeatureNode[] = [];
  while (cursor.seesName() && !(inRow && cursor.seesKeyword('_'))) features.push(parseFeature(cursor, inRow));
  return features;
}

/** Features in square brackets, if any come next. */
export function parseBrackets(cursor: Cursor): FeatureNode[] {
  if (!cursor.take('[')) return [];
  const features = parseFeatures(cursor);
  cursor.expect(']', 'a feature or ]');
  return features;
}

export function parseStructure(cursor: Cursor, what = 'a feature structure'): StructureNode {
  return { name: cursor.name(what), features: parseBrackets(cursor) };
}

/** `(2 first middle)`, if it comes next. */
export function parseAnnotation(cursor: Cursor): Annotation {
  if (!cursor.take('(')) return {};
  const annotation: Annotation = {};
  do {
    const place = PLACES.find((name) => cursor.takeKeyword(name));
    if (place) {
      annotation.places = PLACES.filter((name) => name === place || annotation.places?.includes(name));
      continue;
    }
    const sign = cursor.take('-') ? -1 : (cursor.take('+'), 1);
    const digits = cursor.peek()?.text ?? '';
    if (!/^\d+$/.test(digits) || Number(digits) > MAX_WEIGHT || annotation.weight !== undefined) {
      throw cursor.expected(`one whole number up to ${MAX_WEIGHT}, or one of ${PLACES.join(', ')}`);
    }
    annotation.weight = sign * Number(cursor.next().text) || 0;
  } while (!cursor.take(')'));
  return annotation;
}

/** A weight in parentheses, with no places. */
export function parseWeight(cursor: Cursor): number {
  const start = cursor.index;
  const { weight, places } = parseAnnotation(cursor);
  if (weight !== undefined && !places) return weight;
  cursor.index = start;
  throw cursor.expected('a weight such as (2)');
}

/** The number in `depth 2`, if that comes next. */
export function parseDepth(cursor: Cursor): Token | undefined {
  return cursor.takeKeyword('depth') ? cursor.name('a number') : undefined;
}
