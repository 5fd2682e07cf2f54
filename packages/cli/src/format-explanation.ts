import { aligned, type Entry, type Position, printable } from '@lemmata/model';
import type { GrammarView } from '@lemmata/project';

type Reading = Omit<ReturnType<GrammarView['explain']>[number], 'removed'> & { removed?: boolean };

/** A table with more columns than this is too wide for a terminal. */
const MOST_COLUMNS = 4;

export const placeOf = ({ file, line }: Position): string => (line ? `${file}:${line}` : file);
const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

function headline({ form, lemma, tag, weight, places, removed }: Entry & { removed?: boolean }): string {
  const notes = [
    weight && `weight ${weight}`,
    places && `only as a ${places.join(' or ')} part`,
    removed && 'removed',
  ];
  const remark = notes.some(Boolean) ? `  (${notes.filter(Boolean).join(', ')})` : '';
  return `${printable(`${form}  ${lemma}  ${tag}`.trimEnd())}${remark}\n`;
}

function trace({ entry, steps, deep, changes }: Reading): string {
  return aligned([
    ['entry', `${entry.paradigm} "${entry.lemma}"`, placeOf(entry.position)],
    ...steps.map(({ kind, name, position }) => [kind, name, placeOf(position)]),
    ['morphemes', deep.map((morpheme) => morpheme || '""').join(' + ')],
    ...changes.map(({ rule, lexical, surface, position }) => [
      'spelling',
      `${rule}: ${lexical || '<>'} -> ${surface || '<>'}`,
      placeOf(position),
    ]),
  ]);
}

/** The attribute to lay across a table: of those with few values, the one that most readings state. */
function columnAttribute(tags: readonly string[][]): string | undefined {
  const features = grouped(
    tags.flat().filter((part) => part.includes('=')),
    (part) => part.slice(0, part.indexOf('=') + 1),
  );
  const fitting = [...features]
    .map(([prefix, parts]) => ({ prefix, stated: parts.length, values: new Set(parts).size }))
    .filter(({ stated, values }) => values > 1 && values <= MOST_COLUMNS && stated > values);
  return fitting.sort((one, other) => other.stated - one.stated || one.values - other.values)[0]?.prefix;
}

/** One word's forms, with the features that all of them share in the heading. */
function paradigmTable(readings: readonly Reading[]): string {
  const tags = readings.map(({ tag }) => tag.split('|'));
  const shared = tags[0].filter((part) => tags.every((parts) => parts.includes(part)));
  const across = columnAttribute(tags);
  const cells = readings.map(({ form, places, removed }, index) => {
    const parts = tags[index].filter((part) => !shared.includes(part));
    const column = parts.find((part) => across !== undefined && part.startsWith(across)) ?? '';
    const text = form + (places ? ` (${places.join(' ')})` : '') + (removed ? ' (removed)' : '');
    return { row: parts.filter((part) => part !== column).join('|'), column, text };
  });
  const columns = [...grouped(cells, ({ column }) => column).keys()];
  const rows = [...grouped(cells, ({ row }) => row)].map(([row, inRow]) => [
    row,
    ...columns.map(
      (column) =>
        [...new Set(inRow.filter((cell) => cell.column === column).map(({ text }) => text))].join(', ') ||
        '-',
    ),
  ]);
  const { lemma, entry } = readings[0];
  const heading = [lemma, shared.join('|'), placeOf(entry.position)].filter(Boolean).join('  ');
  return `${printable(heading)}\n${indented(aligned(across ? [['', ...columns], ...rows] : rows))}`;
}

/** How readings are made. Those that are made alike share a paragraph. */
export function formatTraces(readings: readonly Reading[]): string[] {
  const traces = grouped(readings, (reading) => indented(trace(reading)));
  return [...traces].map(([text, same]) => same.map(headline).join('') + text);
}

/** How each reading of a form is made, and then the paradigm of each word with that lemma, in paragraphs. */
export function formatExplanation(
  word: string,
  readings: readonly Reading[],
  listed: readonly Entry[],
): string[] {
  const words = grouped(
    readings.filter(({ lemma }) => lemma === word),
    ({ entry, steps }) => JSON.stringify([entry, steps.filter(({ kind }) => kind === 'derivation')]),
  );
  return [
    ...formatTraces(readings.filter(({ form }) => form === word)),
    ...[...words.values()].map(paradigmTable),
    ...(listed.length > 0
      ? [`${listed.map(headline).join('')}  given as they stand by a table or a module\n`]
      : []),
  ];
}
