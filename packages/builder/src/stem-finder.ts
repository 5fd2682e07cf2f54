import { compareText, type Lexeme } from '@lemmata/model';
import { sharedLength } from '@lemmata/runtime/internal';
import type { ParadigmTable, StemRow } from './paradigm-table.js';
import type { RelativeRow } from './relative-rows.js';

/** A stem must keep this much of a long lemma, or it would be the stem of half the language. */
export const MIN_KEPT_UNITS = 3;
/** A form that keeps this much less of its lemma than the closest form does is irregular. */
const MAX_EXTRA_CUT = 5;

/** One stem of a lemma: the lemma's head, then `rest`. */
export interface LemmaStem {
  rest: string;
  lexeme: Lexeme;
}

function sharedStart(rows: StemRow[]): string {
  return rows.reduce((start, { ending }) => start.slice(0, sharedLength(start, ending)), rows[0].ending);
}

/**
 * Splits a lemma's rows among stems. Regular forms share one. Irregular ones (`went`, `aufgemacht`) get their own,
 * so that they neither shorten it nor spoil a paradigm that other words have too.
 *
 * No edit touches the lemma's head, so the result serves every lemma with these relative rows and this `tail`.
 * `headLength` matters only up to `MIN_KEPT_UNITS`.
 */
export function splitIntoStems(
  relativeRows: RelativeRow[],
  headLength: number,
  tail: string,
  prefixes: Map<string, number>,
  table: ParadigmTable,
): LemmaStem[] {
  const leastCut = relativeRows.reduce((least, { edit }) => Math.min(least, edit.cut), Infinity);
  const groups = new Map<string, StemRow[]>();
  for (const { edit, tag, places, weight, pattern } of relativeRows) {
    const prefix = prefixes.get(edit.prefix);
    const kept = tail.slice(0, tail.length - edit.cut);
    const keptLength = headLength + kept.length;
    const text = (prefix === undefined ? edit.prefix : '') + kept + edit.ending;
    const isRegular =
      prefix !== undefined &&
      edit.cut <= leastCut + MAX_EXTRA_CUT &&
      keptLength >= (edit.cut > MAX_EXTRA_CUT ? MIN_KEPT_UNITS : 1);
    const key = isRegular ? '' : `+${text.slice(0, MIN_KEPT_UNITS)}`;
    const row = { prefix: prefix ?? 0, ending: text, tag, places, weight, pattern };
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }

  const rowsOfStem = new Map<string, StemRow[]>();
  for (const [key, rows] of groups) {
    const start = sharedStart(rows);
    // A regular stem stays within the lemma, where generation finds it without an index.
    const rest = key ? start : start.slice(0, sharedLength(start, tail));
    rowsOfStem.set(rest, rows.concat(rowsOfStem.get(rest) ?? []));
  }
  return [...rowsOfStem]
    .sort(([a], [b]) => compareText(a, b))
    .map(([rest, rows]) => {
      let weight = -Infinity;
      for (const row of rows) {
        row.ending = row.ending.slice(rest.length);
        weight = Math.max(weight, row.weight);
      }
      const shared = sharedLength(rest, tail);
      const paradigm = table.intern(rows, weight);
      return {
        rest,
        lexeme: {
          paradigm,
          cut: rest.length - shared,
          append: table.endings.intern(tail.slice(shared)),
          weight,
        },
      };
    });
}
