import { join } from 'node:path';
import type { Entry } from '@lemmata/model';
import { ACCEPTED_FILES } from '@lemmata/project';
import { type Decision, formatDecision } from './decision.js';
import { JournalFile, type JournalItem } from './journal-file.js';
import type { Notation } from './notation.js';
import { rowLine } from './triple-notation.js';

/**
 * All that the workbench writes: a source of the lexicon, with each decision as a comment. Beside a grammar, single
 * readings go to a second file as rows. Their comment stands in both, so the first has the order of all decisions.
 */
export class Journal {
  private readonly main: JournalFile;
  private readonly rows: JournalFile;
  /** The comments that were there at the start or were written since. Any other is another workbench's. */
  private readonly own: string[];

  constructor(folder: string, kind: Notation['kind']) {
    this.main = new JournalFile(join(folder, ACCEPTED_FILES[kind]), kind);
    this.rows =
      kind === 'triples' ? this.main : new JournalFile(join(folder, ACCEPTED_FILES.triples), 'triples');
    this.own = this.items().flatMap(({ comment }) => comment?.text ?? []);
  }

  get path(): string {
    return this.main.path;
  }

  get rowsPath(): string {
    return this.rows.path;
  }

  /** In the order of the decisions. */
  items(): readonly JournalItem[] {
    if (this.rows === this.main) return this.main.items();
    const rest = [...this.rows.items()];
    const merged = this.main.items().map((item) => {
      const twin =
        item.comment && rest.length > 0
          ? rest.findIndex(({ comment }) => comment?.text === item.comment!.text)
          : -1;
      return twin < 0 ? item : rest.splice(twin, 1)[0];
    });
    return [...rest, ...merged];
  }

  /** Whether an entry has these very lines. */
  has(lines: readonly string[]): boolean {
    const source = lines.join('\n');
    return this.main.items().some((item) => item.lines.join('\n') === source);
  }

  /** Records a decision with an entry, which is not written twice. When it returns, the lines are on the disk. */
  async append(decision: Decision, entry: readonly string[] = []): Promise<void> {
    let comment = '';
    await this.main.append(() => {
      const lines = this.has(entry) ? [] : entry;
      comment = formatDecision(decision, lines);
      return { comment, lines };
    });
    this.own.push(comment);
  }

  /** Records a decision with single readings. They only add: no other source sees them, or gives way to them. */
  async appendRows(decision: Decision, entries: readonly Entry[]): Promise<void> {
    const lines = entries.map(rowLine);
    if (this.rows === this.main || lines.length === 0) return this.append(decision, lines);
    const comment = formatDecision(decision, lines);
    await this.rows.append(() => ({ comment, lines }));
    this.own.push(comment);
    await this.main.append(() => ({ comment, lines: [] }));
  }

  /**
   * Takes out the last decision that is not another running workbench's, with the lines that it wrote if they are
   * unchanged. Where a decision has no receipt, `fits` says whether the entry under it is its own.
   */
  async undo(
    fits: (item: JournalItem) => boolean,
  ): Promise<{ item: JournalItem; isEntryKept: boolean } | undefined> {
    const items = this.items();
    while (this.own.length > 0) {
      const comment = this.own.at(-1)!;
      const item = items.findLast((other) => other.comment?.text === comment);
      let removed = 0;
      for (const file of item ? new Set([this.rows, this.main]) : [])
        removed += await file.remove(comment, (found) => found.comment!.receipt !== undefined || fits(found));
      this.own.pop();
      if (item) return { item, isEntryKept: removed < (item.comment!.receipt?.count ?? item.lines.length) };
    }
    return undefined;
  }
}
