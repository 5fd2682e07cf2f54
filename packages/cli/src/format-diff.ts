import type { LemmaDifference } from '@lemmata/compiler';
import { counted, grouped, printable } from '@lemmata/model';

export interface DifferenceTotals {
  lemmas: number;
  added: number;
  removed: number;
  changed: number;
  /** Readings of the old lexicon that the new one lacks: the removed and the changed. */
  lost: number;
}

export function totalsOf(differences: Iterable<LemmaDifference>): DifferenceTotals {
  const totals = { lemmas: 0, added: 0, removed: 0, changed: 0, lost: 0 };
  for (const { added, removed, changed } of differences) {
    totals.lemmas++;
    totals.added += added.length;
    totals.removed += removed.length;
    totals.changed += changed.length;
  }
  return { ...totals, lost: totals.removed + totals.changed };
}

export const DIFF_FORMATS = ['text', 'markdown', 'json'] as const;

interface Layout {
  head(totals: DifferenceTotals, listed: number): string;
  lemma(difference: LemmaDifference, index: number): string;
  foot(listed: number, unlisted: number): string;
}

function sentence({ lemmas, added, removed, changed }: DifferenceTotals): string {
  if (lemmas === 0) return 'No readings differ.\n';
  const counts = `${grouped(added)} added, ${grouped(removed)} removed, ${grouped(changed)} changed`;
  return `Readings of ${counted(lemmas, 'lemma')} differ: ${counts}.\n`;
}

function remainder(unlisted: number): string {
  return unlisted > 0 ? `\nNot listed: ${counted(unlisted, 'more lemma')}.\n` : '';
}

function lemmaLines({ lemma, added, removed, changed }: LemmaDifference): string {
  return [
    `@@ ${lemma} @@`,
    ...removed.map(({ form, tag }) => `- ${form}  ${tag}`),
    ...added.map(({ form, tag }) => `+ ${form}  ${tag}`),
    ...changed.map(({ form, oldTag, newTag }) => `! ${form}  ${oldTag} -> ${newTag}`),
  ]
    .map((line) => `${printable(line).trimEnd()}\n`)
    .join('');
}

const LAYOUTS: Record<(typeof DIFF_FORMATS)[number], Layout> = {
  text: {
    head: sentence,
    lemma: lemmaLines,
    foot: (_, unlisted) => remainder(unlisted),
  },
  // Users' text stands in a code block, the one place where hosts make no links or mentions of it either.
  // It cannot close the block: every line starts with a sign of ours, and line breaks are spelled out.
  markdown: {
    head: (totals, listed) => sentence(totals) + (listed > 0 ? '\n```diff\n' : ''),
    lemma: lemmaLines,
    foot: (listed, unlisted) => (listed > 0 ? '```\n' : '') + remainder(unlisted),
  },
  json: {
    head: (totals) => `{"totals":${JSON.stringify(totals)},"lemmas":[`,
    lemma: (difference, index) => `${index > 0 ? ',' : ''}\n${JSON.stringify(difference)}`,
    foot: () => '\n]}\n',
  },
};

/** The totals and then the first `limit` lemmas, piece by piece. */
export function* formatDiff(
  differences: Iterable<LemmaDifference>,
  totals: DifferenceTotals,
  format: (typeof DIFF_FORMATS)[number],
  limit = Infinity,
): Iterable<string> {
  const layout = LAYOUTS[format];
  const listed = Math.min(limit, totals.lemmas);
  yield layout.head(totals, listed);
  let index = 0;
  for (const difference of listed > 0 ? differences : []) {
    yield layout.lemma(difference, index);
    if (++index === listed) break;
  }
  yield layout.foot(listed, totals.lemmas - listed);
}
