import { compareText, type Lexeme } from '@lemmata/model';
import { sharedLength } from '@lemmata/runtime/internal';
import type { ParadigmTable, StemCell } from './paradigm-table.js';
import type { RelativeCell } from './relative-rows.js';

/** A stem must keep this much of a long lemma, or it would be the stem of half the language. */
export const MIN_KEPT_UNITS = 3;
/** A form that keeps this much less of its lemma than the closest form does is irregular. */
const MAX_EXTRA_CUT = 5;

/** One stem of a lemma: the lemma's head, then `rest`. */
export interface LemmaStem {
  rest: string;
  lexeme: Lexeme;
}

function sharedStart(cells: StemCell[]): string {
  return cells.reduce((start, { ending }) => start.slice(0, sharedLength(start, ending)), cells[0].ending);
}

/**
 * Splits a lemma's rows among stems. Regular forms share one. Irregular ones (`went`, `aufgemacht`) get their own,
 * so that they neither shorten it nor spoil a paradigm that other words have too.
 *
 * No edit touches the lemma's head, so the result serves every lemma with these relative rows and this `tail`.
 * `headLength` matters only up to `MIN_KEPT_UNITS`.
 */
export function splitIntoStems(
  relativeCells: RelativeCell[],
  headLength: number,
  tail: string,
  prefixes: Map<string, number>,
  table: ParadigmTable,
): LemmaStem[] {
  const leastCut = relativeCells.reduce((least, { edit }) => Math.min(least, edit.cut), Infinity);
  const groups = new Map<string, StemCell[]>();
  for (const { edit, places, pattern, readings } of relativeCells) {
    const prefix = prefixes.get(edit.prefix);
    const kept = tail.slice(0, tail.length - edit.cut);
    const keptLength = headLength + kept.length;
    const text = (prefix === undefined ? edit.prefix : '') + kept + edit.ending;
    const isRegular =
      prefix !== undefined &&
      edit.cut <= leastCut + MAX_EXTRA_CUT &&
      keptLength >= (edit.cut > MAX_EXTRA_CUT ? MIN_KEPT_UNITS : 1);
    const key = isRegular ? '' : `+${text.slice(0, MIN_KEPT_UNITS)}`;
    const cell = { prefix: prefix ?? 0, ending: text, places, pattern, readings };
    if (!groups.get(key)?.push(cell)) groups.set(key, [cell]);
  }

  const cellsOfStem = new Map<string, StemCell[]>();
  for (const [key, cells] of groups) {
    const start = sharedStart(cells);
    // A regular stem stays within the lemma, where generation finds it without an index.
    const rest = key ? start : start.slice(0, sharedLength(start, tail));
    cellsOfStem.set(rest, cells.concat(cellsOfStem.get(rest) ?? []));
  }
  return [...cellsOfStem]
    .sort(([a], [b]) => compareText(a, b))
    .map(([rest, cells]) => {
      let weight = -Infinity;
      for (const cell of cells) {
        cell.ending = cell.ending.slice(rest.length);
        weight = cell.readings.reduce((most, reading) => Math.max(most, reading.weight), weight);
      }
      const shared = sharedLength(rest, tail);
      const paradigm = table.intern(cells, weight);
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
