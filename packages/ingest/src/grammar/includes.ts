import { InputError, type Diagnostic, type Position } from '@lemmata/model';
import { Cursor, isMark } from './cursor.js';
import { attempt, syntaxFault, tokenize } from './tokens.js';
import type { SourceLine, Token } from './tree.js';

const DIRECTIVE = /[@#]/;
const MAX_DEPTH = 32;
const MAX_INCLUDES = 1000;
const MAX_REPEATED_CHARACTERS = 10_000_000;
/** More errors than anyone reads. Past them the text is probably no grammar. */
export const MAX_ERRORS = 200;

export interface GrammarFile {
  /** The name for diagnostics. */
  file: string;
  text: string;
  /** The same for all the paths to one file. The default is `file`. */
  identity?: string;
}

/** Reads the file that `path` names at the place `from`. It throws an error that says why it cannot. */
export type Include = (path: string, from: Position) => GrammarFile;

/** A run of tokens under one `@ Name`, or before the first one. */
export interface Section {
  name?: Token;
  tokens: Token[];
}

/** Cuts files into sections, with the text of included files in place. */
export class SectionReader {
  readonly sections: Section[] = [];
  /** Lines that are cut short by an error, which explains whatever else is wrong with them. */
  readonly damaged = new Set<SourceLine>();
  private readonly hasSections = new Map<string, boolean>();
  private readonly open: GrammarFile[] = [];
  private includes = 0;
  private repeated = 0;

  constructor(
    private readonly include: Include | undefined,
    private readonly errors: Diagnostic[],
    private readonly normalize: (text: string) => string,
  ) {}

  readRoot(source: GrammarFile): void {
    this.sections.push({ tokens: [] });
    this.read(source);
  }

  private read(source: GrammarFile): void {
    const identity = source.identity ?? source.file;
    if (this.hasSections.get(identity)) return;
    const before = this.sections.length;
    this.open.push(source);
    const lines = source.text.split(/\r\n?|\n/);
    for (let index = 0; index < lines.length && this.errors.length < MAX_ERRORS; index++) {
      const line = { file: source.file, number: index + 1, text: this.normalize(lines[index]) };
      // Most lines cannot open a section or include a file, so their tokens go straight to the section.
      const isPlain = !DIRECTIVE.test(line.text);
      const tokens = isPlain ? this.sections[this.sections.length - 1].tokens : [];
      if (!attempt(this.errors, () => tokenize(line.text, line, tokens))) this.damaged.add(line);
      if (!isPlain) attempt(this.errors, () => this.readLine(new Cursor(tokens, { line })));
    }
    this.open.pop();
    this.hasSections.set(identity, this.sections.length > before);
  }

  private readLine(cursor: Cursor): void {
    while (!cursor.done) {
      const token = cursor.next();
      if (isMark(token, '@')) this.sections.push({ name: cursor.name('the name of a section'), tokens: [] });
      else if (isMark(token, '#')) {
        if (!cursor.takeKeyword('include')) throw cursor.expected('include', 'A comment begins with ;');
        this.readIncluded(cursor.string('a file name'));
      } else this.sections.at(-1)!.tokens.push(token);
    }
  }

  private load(path: Token): GrammarFile {
    try {
      if (!this.include) throw new Error('there are no files to read from');
      return this.include(path.text, { file: path.line.file, line: path.line.number, column: path.column });
    } catch (error) {
      if (error instanceof InputError) {
        const atInclude = (diagnostic: Diagnostic): boolean => diagnostic.position?.file === path.line.file;
        throw new InputError(
          error.diagnostics.map((one) => (atInclude(one) ? { ...one, excerpt: path.line.text } : one)),
        );
      }
      const message = `cannot include ${path.text}: ${(error as Error).message}`;
      throw syntaxFault(path, message, 'The path is relative to the including file.');
    }
  }

  private readIncluded(path: Token): void {
    if (this.open.length > MAX_DEPTH) {
      throw syntaxFault(
        path,
        `includes nest more than ${MAX_DEPTH} deep`,
        'Include the files from one place.',
      );
    }
    if (++this.includes > MAX_INCLUDES) {
      throw syntaxFault(path, `a grammar has at most ${MAX_INCLUDES} includes`, 'Join some of the files.');
    }
    const source = this.load(path);
    const identity = source.identity ?? source.file;
    const cycle = this.open.findIndex((open) => (open.identity ?? open.file) === identity);
    if (cycle >= 0) {
      const files = [...this.open.slice(cycle), source].map(({ file }) => file);
      throw syntaxFault(path, `include cycle: ${files.join(' -> ')}`, 'Remove one of these includes.');
    }
    if (
      this.hasSections.get(identity) === false &&
      (this.repeated += source.text.length) > MAX_REPEATED_CHARACTERS
    ) {
      const message = `files that are included again add over ${MAX_REPEATED_CHARACTERS} characters`;
      throw syntaxFault(path, message, 'Include each file once.');
    }
    const section = this.sections.at(-1)!;
    this.read(source);
    if (section.name && section !== this.sections.at(-1))
      this.sections.push({ name: section.name, tokens: [] });
  }
}
