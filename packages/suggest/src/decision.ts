import { createHash } from 'node:crypto';
import { exactJson } from '@lemmata/ingest';

export const CLEARINGS = ['all', 'this', 'none'] as const;

/** What was done about an unknown word. `clears` says which words an accepted entry took off the list. */
export type Decision =
  | { action: 'accepted'; word: string; clears: (typeof CLEARINGS)[number] }
  | { action: 'skipped'; word: string };

/** Tells the lines that a decision wrote from any that an editor has put beside them since. */
export interface Receipt {
  count: number;
  digest: string;
}

const COMMENT =
  /^[;#] (?:skipped (".*")|accepted (?:\((\d+) lines?(?:, ([\da-f]+))?\) )?for (".*"), clearing (all|this|none))\s*$/;

export function digestOf(lines: readonly string[]): string {
  const text = lines.map((line) => line.trim()).join('\n');
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** The decision that a line records. An acceptance by version 0.1 has no receipt. */
export function parseDecision(line: string): { decision: Decision; receipt?: Receipt } | undefined {
  const [, skipped, count, digest = '', accepted, clears] = COMMENT.exec(line) ?? [];
  try {
    if (skipped)
      return {
        decision: { action: 'skipped', word: JSON.parse(skipped) as string },
        receipt: { count: 0, digest },
      };
    if (!accepted) return undefined;
    const decision = { action: 'accepted', word: JSON.parse(accepted), clears } as Decision;
    return { decision, receipt: count ? { count: Number(count), digest } : undefined };
  } catch {
    // It is some other comment.
    return undefined;
  }
}

/** The text of the comment that records a decision and the lines that it adds. */
export function formatDecision(decision: Decision, lines: readonly string[]): string {
  const word = exactJson(decision.word);
  if (decision.action === 'skipped') return `skipped ${word}`;
  const receipt =
    lines.length === 0 ? '0 lines' : `${lines.length} line${lines.length > 1 ? 's' : ''}, ${digestOf(lines)}`;
  return `accepted (${receipt}) for ${word}, clearing ${decision.clears}`;
}
