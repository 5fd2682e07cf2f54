import type { EntrySink, Morph, Report } from '@lemmata/model';
import { MAX_MORPH_WEIGHT, MAX_MORPHS, MAX_ROOT_UNITS, MORPH_ROLES } from '@lemmata/runtime/internal';
import type { Source } from './project.js';
import { tableOf } from './source-reading.js';

const SHAPE = { columns: ['role', 'morphs', 'weight', 'tags'], required: ['role', 'morphs'] } as const;
/** Letters, in pieces that `+` joins. */
const MORPH = /^[\p{L}\p{M}'’]+(\+[\p{L}\p{M}'’]+)*$/u;

const TOO_MANY = {
  message: `the list has more than ${MAX_MORPHS} morphs, each counted once for each of its tags`,
  remedy: 'Leave out the rare ones, or name fewer tags.',
};

const isRole = (text: string): text is Morph['role'] => MORPH_ROLES.some((role) => role === text);
const wordsOf = (cell: string): string[] => cell.split(/\s+/);

/** The morphs of a row, or what is wrong with it. */
function morphsOf(
  cells: Record<(typeof SHAPE.columns)[number], string>,
): Morph[] | { message: string; remedy: string } {
  const role = cells.role.toLowerCase();
  const weight = Number(cells.weight.replace('−', '-'));
  const texts = wordsOf(cells.morphs.toLowerCase());
  const odd = texts.find((text) => text.length > MAX_ROOT_UNITS || !MORPH.test(text));
  if (!isRole(role))
    return {
      message: `${JSON.stringify(cells.role)} is no role`,
      remedy: `Write one of ${MORPH_ROLES.join(', ')}.`,
    };
  if (!Number.isInteger(weight) || Math.abs(weight) > MAX_MORPH_WEIGHT) {
    return {
      message: `the weight is ${JSON.stringify(cells.weight)}`,
      remedy: `Give a whole number from -${MAX_MORPH_WEIGHT} to ${MAX_MORPH_WEIGHT}.`,
    };
  }
  if (odd !== undefined) {
    return {
      message: `${JSON.stringify(odd.slice(0, MAX_ROOT_UNITS))} is no morph`,
      remedy: `Write up to ${MAX_ROOT_UNITS} letters with no hyphen, and put a space between morphs.`,
    };
  }
  if (texts.length * wordsOf(cells.tags).length > MAX_MORPHS) return TOO_MANY;
  return wordsOf(cells.tags).flatMap((tag) => texts.map((text) => ({ text, role, weight, tag })));
}

/** Reads a source of the format `morphs`. */
export async function readMorphs(source: Source, sink: EntrySink, report: Report): Promise<void> {
  let count = 0;
  for (const { cells, position } of await tableOf(source, SHAPE, report)) {
    const morphs = morphsOf(cells);
    if (!Array.isArray(morphs)) report({ severity: 'error', ...morphs, position });
    else if ((count += morphs.length) > MAX_MORPHS)
      return report({ severity: 'error', ...TOO_MANY, position });
    else for (const morph of morphs) sink.addMorph?.(morph);
  }
}
