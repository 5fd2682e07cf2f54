import { aligned, printable } from '@lemmata/model';
import type { GrammarView } from '@lemmata/project';
import { formatTraces, placeOf } from './format-explanation.js';

const MOST_SHOWN = 4;

/** Why a lemma lacks a form, in paragraphs: what is in the way, and how the cell is made as things stand. */
export function formatAbsence(
  lemma: string,
  form: string,
  { obstacles, wanted, instead }: NonNullable<ReturnType<GrammarView['whyNot']>>,
): string[] {
  const tags = [...new Set(wanted.map(({ tag }) => tag))];
  const more = tags.length > MOST_SHOWN ? [['cell', `and ${tags.length - MOST_SHOWN} more`]] : [];
  const rows = [
    ...tags.slice(0, MOST_SHOWN).map((tag) => ['cell', tag]),
    ...more,
    ...obstacles.map(({ kind, message, position }) => [kind, message, placeOf(position)]),
  ];
  const nearest =
    instead.length > 0 ? 'no cell gives it; the nearest is below' : 'the word has no forms at all';
  const reasons = aligned(rows.length > 0 ? rows : [[nearest]]).replace(/^(?=.)/gm, '  ');
  return [
    `${printable(`${form} is not a form of ${lemma}`)}\n${reasons}`,
    ...formatTraces(instead).slice(0, MOST_SHOWN),
  ];
}
