import type { Change, ChangeKinds, LemmaDifference } from '@lemmata/inspect';
import { counted, grouped, printable } from '@lemmata/model';

type Kind = keyof ChangeKinds;

/** Each kind in the order of the report, with its heading and what its list counts. */
const KINDS: Record<Kind, { heading?: string; noun: string }> = {
  lemmas: { noun: 'lemma' },
  firstReadings: { heading: 'first readings', noun: 'first reading' },
  derivations: { heading: 'derivations', noun: 'derivation' },
  morphemes: { heading: 'morphemes', noun: 'lemma' },
  sections: { noun: 'section' },
  weights: { heading: 'weights', noun: 'lemma' },
};
const ORDER = Object.keys(KINDS) as Kind[];
/** A longer list is made again when it is written, so that no report is held in memory. */
const MOST_HELD = 20_000;

export interface DifferenceTotals extends Record<Kind, number> {
  added: number;
  removed: number;
  changed: number;
  /** Readings and elements of the old lexicon that the new one lacks: the removed and the changed. */
  lost: number;
}

/** The changes between two lexicons, counted first and then listed by kind. */
export class Differences {
  readonly totals: DifferenceTotals = {
    lemmas: 0,
    added: 0,
    removed: 0,
    changed: 0,
    lost: 0,
    firstReadings: 0,
    derivations: 0,
    morphemes: 0,
    sections: 0,
    weights: 0,
  };
  private readonly held = new Map<Kind, Change[]>(ORDER.map((kind) => [kind, []]));

  constructor(
    private readonly compare: () => Iterable<Change>,
    private readonly limit = Infinity,
  ) {
    const { totals } = this;
    for (const item of compare()) {
      if (totals[item.kind]++ < Math.min(limit, MOST_HELD)) this.held.get(item.kind)!.push(item);
      if (item.kind !== 'lemmas') continue;
      totals.added += item.change.added.length;
      totals.removed += item.change.removed.length;
      totals.changed += item.change.changed.length;
    }
    totals.lost = totals.removed + totals.changed;
  }

  /** How many changes of a kind the limit lets through. */
  listed(kind: Kind): number {
    return Math.min(this.limit, this.totals[kind]);
  }

  *list(kind: Kind): Generator<Change> {
    let left = this.listed(kind);
    for (const item of left > MOST_HELD ? this.compare() : this.held.get(kind)!) {
      if (item.kind !== kind) continue;
      yield item;
      if (--left === 0) return;
    }
  }
}

function summary(totals: DifferenceTotals): string {
  const { lemmas, added, removed, changed, firstReadings, derivations, morphemes, sections, weights } =
    totals;
  const counts = `${grouped(added)} added, ${grouped(removed)} removed, ${grouped(changed)} changed`;
  const sentences = [
    lemmas && `Readings of ${counted(lemmas, 'lemma')} differ: ${counts}.`,
    firstReadings && `${counted(firstReadings, 'form has', 'forms have')} another first reading.`,
    derivations && `${counted(derivations, 'derivation differs', 'derivations differ')}.`,
    morphemes && `Morphemes of ${counted(morphemes, 'lemma')} differ.`,
    sections && `${counted(sections, 'section differs', 'sections differ')}.`,
    weights && `Weights of ${counted(weights, 'lemma')} differ.`,
  ].filter(Boolean);
  return `${sentences.join('\n') || 'No readings differ.'}\n`;
}

function cellText({ form, tag, places }: LemmaDifference['added'][number]): string {
  return `${form}  ${tag}${places ? ` (${places.join(' ')})` : ''}`;
}

const readingText = ({ lemma, tag }: { lemma: string; tag: string }): string => `${lemma} ${tag}`.trimEnd();

/** One change in lines that each start with a sign of ours. */
export function linesOf({ kind, change }: Change): string[] {
  switch (kind) {
    case 'lemmas':
      return [
        `@@ ${change.lemma} @@`,
        ...change.removed.map((cell) => `- ${cellText(cell)}`),
        ...change.added.map((cell) => `+ ${cellText(cell)}`),
        ...change.changed.map(({ form, oldTag, newTag }) => `! ${form}  ${oldTag} -> ${newTag}`),
      ];
    case 'firstReadings':
      return [`! ${change.form}  ${readingText(change.before)} -> ${readingText(change.after)}`];
    case 'derivations':
      return [`${change.state === 'added' ? '+' : '-'} ${change.base} > ${change.derived}`];
    case 'sections':
      return [`@@@ section ${change.section}: ${change.state} @@@`, ...change.details];
    default: {
      const { form, tag, before, after } = change.example;
      const rest = change.count > 1 ? `, and ${grouped(change.count - 1)} more of ${change.lemma}` : '';
      return [`! ${form}  ${readingText({ lemma: change.lemma, tag })}  ${before} -> ${after}${rest}`];
    }
  }
}

/**
 * In Markdown, users' text stands in a code block, the one place where hosts make no links or mentions of it either.
 * It cannot close the block: every line starts with a sign of ours, and line breaks are spelled out.
 */
function* asText(differences: Differences, isMarkdown: boolean): Generator<string> {
  const kinds = ORDER.filter((kind) => differences.listed(kind) > 0);
  const isFenced = isMarkdown && kinds.length > 0;
  yield summary(differences.totals) + (isFenced ? '\n```diff\n' : '');
  for (const kind of kinds) {
    if (KINDS[kind].heading) yield `@@@ ${KINDS[kind].heading} @@@\n`;
    for (const change of differences.list(kind))
      yield linesOf(change)
        .map((line) => `${printable(line).trimEnd()}\n`)
        .join('');
  }
  if (isFenced) yield '```\n';
  for (const kind of ORDER) {
    const { heading, noun } = KINDS[kind];
    const rest = differences.totals[kind] - differences.listed(kind);
    const respect = heading && noun === 'lemma' ? ` with other ${heading}` : '';
    if (rest > 0) yield `\nNot listed: ${counted(rest, `more ${noun}`)}${respect}.\n`;
  }
}

function* asJson(differences: Differences): Generator<string> {
  yield `{"totals":${JSON.stringify(differences.totals)}`;
  for (const kind of ORDER) {
    yield `,"${kind}":[`;
    let index = 0;
    for (const { change } of differences.list(kind))
      yield `${index++ > 0 ? ',' : ''}\n${JSON.stringify(change)}`;
    yield '\n]';
  }
  yield '}\n';
}

export const DIFF_FORMATS = ['text', 'markdown', 'json'] as const;

/** The totals and then the lists, piece by piece. */
export function formatDiff(
  differences: Differences,
  format: (typeof DIFF_FORMATS)[number],
): Iterable<string> {
  return format === 'json' ? asJson(differences) : asText(differences, format === 'markdown');
}
