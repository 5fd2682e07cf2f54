import fs from 'node:fs';
import { fileFault, replaceFiles } from '@lemmata/files';
import { decodeText, parseWord, readTable } from '@lemmata/ingest';
import { InputError } from '@lemmata/model';
import { ACCEPTED_DIALECT, ACCEPTED_TABLE, kindOf, readWholeFile } from '@lemmata/project';
import type { Inflection } from '@lemmata/runtime';
import type { Notation } from './notation.js';

export const CLEARINGS = ['all', 'this', 'none'] as const;

/** What was done about an unknown word. `clears` says which words an accepted entry took off the list. */
export type Decision =
  | { action: 'accepted'; word: string; clears: (typeof CLEARINGS)[number] }
  | { action: 'skipped'; word: string };

/** A decision and the entry that it added. An entry written in an editor has no decision, and a skip has no entry. */
export interface JournalItem {
  decision?: Decision;
  lemma?: string;
  lines: string[];
  /** For triples. */
  readings: Inflection[];
  /** The index of its first line in the file. */
  start: number;
}

const PURPOSE = 'Entries accepted in lemmata workbench. The comments let it resume and undo.';
const SYNTAX = {
  grammar: { comment: ';', head: `; ${PURPOSE}\n@ Lexicon\n` },
  triples: { comment: '#', head: `# ${PURPOSE}\nform\tlemma\ttag\n` },
};
const DECISION = /^[;#] (?:skipped (".*")|accepted for (".*"), clearing (all|this|none))\s*$/;

function parseDecision(line: string): Decision | undefined {
  const [, skipped, accepted, clears] = DECISION.exec(line) ?? [];
  try {
    if (skipped) return { action: 'skipped', word: JSON.parse(skipped) as string };
    if (accepted) return { action: 'accepted', word: JSON.parse(accepted), clears } as Decision;
  } catch {
    // It is some other comment.
  }
  return undefined;
}

function formatDecision(decision: Decision): string {
  const word = JSON.stringify(decision.word).replace(/[\u007f-\u009f\u2028\u2029]/g, (control) => {
    return `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return decision.action === 'skipped'
    ? `skipped ${word}`
    : `accepted for ${word}, clearing ${decision.clears}`;
}

function lemmaOfLine(line: string): string | undefined {
  try {
    return parseWord(line).lemma;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The one file that the workbench writes: a source of the lexicon, with each decision as a comment. It holds all the
 * state, and is read again for each change, so an editor may have it open too.
 */
export class Journal {
  private parsed?: { text: string; items: JournalItem[] };

  constructor(
    readonly path: string,
    private readonly kind: Notation['kind'],
  ) {}

  /** In the order of the file. */
  items(): readonly JournalItem[] {
    const { text } = this.read();
    if (this.parsed?.text !== text) this.parsed = { text, items: this.parse(text) };
    return this.parsed.items;
  }

  /** When it returns, the lines are on the disk. If it throws, the file is as it was. */
  async append(decision: Decision, lines: readonly string[] = []): Promise<void> {
    const { comment, head } = SYNTAX[this.kind];
    const { text, isPlain } = this.read();
    const section = text.match(/^\s*@\s*\w+/gm)?.at(-1);
    const reopening = this.kind === 'grammar' && !section?.endsWith('Lexicon') ? '@ Lexicon\n' : '';
    const addition = [`${comment} ${formatDecision(decision)}`, ...lines, ''].join('\n');
    if (text.trim() === '') await this.replace(head + addition);
    else if (!isPlain) await this.replace(text + reopening + addition);
    else this.appendDurably(reopening + addition);
  }

  /** Takes out the last decision with its entry, and returns it. */
  async undo(): Promise<JournalItem | undefined> {
    const { text } = this.read();
    const item = this.parse(text).findLast(({ decision }) => decision);
    if (item)
      await this.replace(
        text
          .split('\n')
          .toSpliced(item.start, 1 + item.lines.length)
          .join('\n'),
      );
    return item;
  }

  /** `isPlain` is false if an editor has saved it in another encoding, or without the last line end. */
  private read(): { text: string; isPlain: boolean } {
    const bytes = kindOf(this.path) ? readWholeFile(this.path) : new Uint8Array();
    const text = decodeText(bytes, { file: this.path });
    return { text, isPlain: Buffer.from(text).equals(bytes) };
  }

  private parse(text: string): JournalItem[] {
    const rows = new Map<number, Inflection & { lemma: string }>();
    if (this.kind === 'triples' && text.trim() !== '') {
      const options = { ...ACCEPTED_TABLE, ...ACCEPTED_DIALECT, file: this.path, report(): void {} };
      for (const { cells, position } of readTable(Buffer.from(text), options))
        rows.set(position.line! - 1, cells);
    }
    const items: JournalItem[] = [];
    let open: JournalItem | undefined;
    text.split('\n').forEach((line, start) => {
      const decision = parseDecision(line);
      const row = rows.get(start);
      const lemma = this.kind === 'grammar' && !/^\s*(;|$)/.test(line) ? lemmaOfLine(line) : row?.lemma;
      if (decision) items.push({ decision, start, lines: [], readings: [] });
      if (lemma === undefined)
        return void (open = decision?.action === 'accepted' ? items.at(-1) : undefined);
      if (!open || (open.lemma !== undefined && !(row && open.lemma === lemma)))
        items.push((open = { start, lines: [], readings: [] }));
      open.lemma = lemma;
      open.lines.push(line);
      if (row) open.readings.push({ form: row.form, tag: row.tag });
    });
    return items;
  }

  private replace(text: string): Promise<void> {
    return replaceFiles(new Map([[this.path, text]]));
  }

  /** One write in append mode, so that neither a kill nor a second workbench can lose what is there. */
  private appendDurably(text: string): void {
    let descriptor, size;
    try {
      descriptor = fs.openSync(this.path, 'a');
      ({ size } = fs.fstatSync(descriptor));
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    } catch (error) {
      if (descriptor !== undefined && size !== undefined) fs.ftruncateSync(descriptor, size);
      throw fileFault(error, this.path);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }
}
