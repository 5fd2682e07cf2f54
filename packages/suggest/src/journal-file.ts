import { updateFile } from '@lemmata/files';
import { decodeText, parseWord, readTable } from '@lemmata/ingest';
import { type Entry, InputError } from '@lemmata/model';
import { ACCEPTED_DIALECT, ACCEPTED_TABLE, kindOf, readWholeFile } from '@lemmata/project';
import type { Inflection } from '@lemmata/runtime';
import { type Decision, digestOf, parseDecision, type Receipt } from './decision.js';
import type { Notation } from './notation.js';

/** A decision and the entry that it added. An entry written in an editor has no decision, and a skip has no entry. */
export interface JournalItem {
  decision?: Decision;
  /** The text of the decision's comment, and the index of its line. */
  comment?: { text: string; at: number; receipt?: Receipt };
  lemma?: string;
  lines: string[];
  /** For rows of triples. */
  readings: Inflection[];
  /** The index of the first of `lines` in the file. */
  start: number;
}

/** A line of the file that holds an entry, or one row of it. */
type EntryLine = Pick<Entry, 'lemma'> & Partial<Inflection>;

const PURPOSE = 'Entries accepted in lemmata workbench. The comments let it resume and undo.';
const SYNTAX = {
  grammar: { comment: ';', head: `; ${PURPOSE}\n@ Lexicon\n` },
  triples: { comment: '#', head: `# ${PURPOSE}\nform\tlemma\ttag\n` },
};

function wordOfLine(line: string): EntryLine | undefined {
  try {
    return /^\s*(;|$)/.test(line) ? undefined : { lemma: parseWord(line).lemma };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Where the lines of a receipt stand between two comments, if they are still as they were written. */
function findWritten(
  { count, digest }: Receipt,
  lines: readonly string[],
  from: number,
  to: number,
): number[] {
  for (let start = from; count > 0 && start + count <= to; start++)
    if (digestOf(lines.slice(start, start + count)) === digest)
      return Array.from({ length: count }, (_, at) => start + at);
  return [];
}

/** A source that the workbench writes. It is read again for each change, so an editor may have it open too. */
export class JournalFile {
  private parsed?: { text: string; items: JournalItem[] };

  constructor(
    readonly path: string,
    private readonly kind: Notation['kind'],
  ) {}

  /** In the order of the file. */
  items(): readonly JournalItem[] {
    return this.itemsOf(this.read());
  }

  /** Adds a comment and the lines under it, which `make` chooses once no other workbench can change the file. */
  append(make: () => { comment: string; lines: readonly string[] }): Promise<void> {
    return updateFile(this.path, () => {
      const syntax = SYNTAX[this.kind];
      const text = this.read();
      const { comment, lines } = make();
      const section = text.match(/^\s*@\s*\w+/gm)?.at(-1);
      const reopening = this.kind === 'grammar' && !section?.endsWith('Lexicon') ? '@ Lexicon\n' : '';
      const addition = [`${syntax.comment} ${comment}`, ...lines, ''].join('\n');
      return text.trim() === '' ? syntax.head + addition : text + reopening + addition;
    });
  }

  /** Takes out the last decision with this comment, and its lines if `owns` agrees. Returns how many of those. */
  async remove(comment: string, owns: (item: JournalItem) => boolean): Promise<number> {
    let removed = 0;
    await updateFile(this.path, () => {
      const text = this.read();
      const item = this.itemsOf(text).findLast((other) => other.comment?.text === comment);
      if (!item) return undefined;
      removed = owns(item) ? item.lines.length : 0;
      return text.split('\n').toSpliced(item.start, removed).toSpliced(item.comment!.at, 1).join('\n');
    });
    return removed;
  }

  private read(): string {
    return decodeText(kindOf(this.path) ? readWholeFile(this.path) : new Uint8Array(), { file: this.path });
  }

  private itemsOf(text: string): JournalItem[] {
    if (this.parsed?.text !== text) this.parsed = { text, items: this.parse(text) };
    return this.parsed.items;
  }

  /** The entry on each line, if it has one. */
  private entryLines(text: string, lines: readonly string[]): (EntryLine | undefined)[] {
    if (this.kind === 'grammar') return lines.map(wordOfLine);
    const rows: EntryLine[] = [];
    const options = { ...ACCEPTED_TABLE, ...ACCEPTED_DIALECT, file: this.path, report(): void {} };
    for (const { cells, position } of text.trim() === '' ? [] : readTable(Buffer.from(text), options))
      rows[position.line! - 1] = cells;
    return rows;
  }

  private parse(text: string): JournalItem[] {
    const lines = text.split('\n');
    const entries = this.entryLines(text, lines);
    const decided = lines.flatMap((line, at): JournalItem[] => {
      const { decision, receipt } = parseDecision(line) ?? {};
      const comment = { text: line.slice(2).trimEnd(), at, receipt };
      return decision ? [{ decision, comment, start: at + 1, lines: [], readings: [] }] : [];
    });
    const owners = new Map<number, JournalItem>();
    decided.forEach((item, index) => {
      const { receipt } = item.comment!;
      const end = decided[index + 1]?.comment!.at ?? lines.length;
      for (const at of receipt ? findWritten(receipt, lines, item.start, end) : [item.start])
        owners.set(at, item);
    });

    const items = [...decided];
    let open: JournalItem | undefined;
    lines.forEach((line, at) => {
      const entry = entries[at];
      if (!entry) return void (open = undefined);
      const { lemma, form, tag = '' } = entry;
      // A further row of a lemma belongs with those above it, unless they have a receipt.
      const continues = form !== undefined && open?.lemma === lemma && !open.comment?.receipt;
      if (owners.has(at)) open = owners.get(at)!;
      else if (!continues) items.push((open = { start: at, lines: [], readings: [] }));
      const item = open!;
      if (item.lines.push(line) === 1) item.start = at;
      item.lemma = lemma;
      if (form !== undefined) item.readings.push({ form, tag });
    });
    const placeOf = ({ comment, start }: JournalItem): number => comment?.at ?? start;
    return items.sort((a, b) => placeOf(a) - placeOf(b));
  }
}
