import { compareText, type Endstring } from '@lemmata/model';
import type { GlossTable } from './gloss-table.js';

/** The readings of each endstring, by its reversed text, in ascending order of that. */
export function endstringReadings(
  endstrings: readonly Endstring[],
  table: GlossTable,
): Map<string, number[]> {
  const keyed = endstrings
    .map((endstring) => ({ ...endstring, key: endstring.ending.split('').reverse().join('') }))
    .sort(
      (a, b) =>
        compareText(a.key, b.key) || compareText(a.lemmaEnding, b.lemmaEnding) || compareText(a.tag, b.tag),
    );
  const readings = new Map<string, number[]>();
  for (const { key, ending, lemmaEnding, tag } of keyed) {
    const reading = table.reading(table.edit(0, 0, ending, lemmaEnding), table.tag(tag));
    const own = readings.get(key);
    if (!own) readings.set(key, [reading]);
    else if (own.at(-1) !== reading) own.push(reading);
  }
  return readings;
}
