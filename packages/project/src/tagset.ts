import { join } from 'node:path';
import { readTable, type TableRow } from '@lemmata/ingest';
import { type Diagnostic, InputError, nearestName, type Report, type WrittenMapping } from '@lemmata/model';
import { MAX_TEXT_UNITS, PART_SEPARATOR, UPOS } from '@lemmata/runtime/internal';
import { readWholeFile, requireFile, within } from './files.js';
import { dependOn, MANIFEST_NAME, type Project } from './project.js';

const COLUMNS = ['tag', 'ud', 'lemmas'] as const;
const MAX_ROWS = 5000;
const FEATURE = /^[^\s=|:;+]+=[^\s=|:;+]+$/;

type Fault = Pick<Diagnostic, 'message' | 'remedy'>;

const piecesOf = (cell: string, separator: RegExp): string[] => cell.split(separator).filter(Boolean);

function faultOf({ parts, universal, lemmas }: WrittenMapping): Fault | undefined {
  if (parts.length === 0) return { message: 'the tag has no part', remedy: 'Write * for every tag.' };
  if ([...parts, universal, ...lemmas].some((text) => text.length > MAX_TEXT_UNITS))
    return { message: `a text passes ${MAX_TEXT_UNITS} characters`, remedy: 'Divide the row.' };
  const odd = universal.split('|').find((part) => !UPOS.includes(part) && !FEATURE.test(part));
  if (odd === undefined) return undefined;
  const nearest = nearestName(odd, UPOS);
  return {
    message: `"${odd}" is neither a word class nor a feature of Universal Dependencies`,
    remedy: nearest ? `Did you mean ${nearest}?` : 'Write it like NOUN, Number=Plur or DET|Poss=Yes.',
  };
}

function mappingOf({ cells, position, excerpt }: TableRow<(typeof COLUMNS)[number]>): WrittenMapping {
  return {
    parts: piecesOf(cells.tag, PART_SEPARATOR),
    universal: piecesOf(cells.ud, /[|\s]/).join('|'),
    lemmas: piecesOf(cells.lemmas.normalize(), /\s/),
    origin: { position, excerpt },
  };
}

/** Reads the table that maps a lexicon's tags to Universal Dependencies. Faulty rows are reported and left out. */
export function readTagset(project: Project, report: Report): WrittenMapping[] {
  const { folder = '.', settings } = project;
  if (settings.tagset === undefined) return [];
  const file = within(folder, settings.tagset);
  dependOn(project, file);
  requireFile(file, { file: join(folder, MANIFEST_NAME) });
  const shape = { columns: COLUMNS, required: COLUMNS.slice(0, 2), isUnicodeOnly: true };
  const rows = readTable(readWholeFile(file), { ...shape, file, report }).map(mappingOf);
  if (rows.length === 0)
    report({ severity: 'warning', message: 'this tagset has no rows', position: { file } });
  if (rows.length > MAX_ROWS) {
    const remedy = 'Map the parts of tags, one in each row, in place of whole tags.';
    throw new InputError({
      message: `a tagset has at most ${MAX_ROWS} rows`,
      remedy,
      ...rows[MAX_ROWS].origin,
    });
  }
  return rows.filter((row) => {
    const fault = faultOf(row);
    if (fault) report({ severity: 'error', ...fault, ...row.origin });
    return !fault;
  });
}
