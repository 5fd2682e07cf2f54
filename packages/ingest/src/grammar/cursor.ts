import type { InputError } from '@lemmata/model';
import { printToken, syntaxFault } from './tokens.js';
import type { Location, Token } from './tree.js';

export function isMark(token: Token | undefined, mark: string): boolean {
  return token?.kind === 'mark' && token.text === mark;
}

export function isName(token: Token | undefined): boolean {
  return token?.kind === 'name' || token?.kind === 'quoted';
}

/** Reads a run of tokens: one declaration, or one row of a table. */
export class Cursor {
  index = 0;

  /** `start` is where to point when there is no token at all. */
  constructor(
    readonly tokens: readonly Token[],
    private readonly start: Location,
  ) {}

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  next(): Token {
    return this.tokens[this.index++];
  }

  sees(mark: string, ahead = 0): boolean {
    return isMark(this.peek(ahead), mark);
  }

  seesName(): boolean {
    return isName(this.peek());
  }

  seesString(ahead = 0): boolean {
    return this.peek(ahead)?.kind === 'string';
  }

  seesKeyword(keyword: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.kind === 'name' && token.text === keyword;
  }

  take(mark: string): boolean {
    return this.sees(mark) && Boolean(this.next());
  }

  takeKeyword(keyword: string): boolean {
    return this.seesKeyword(keyword) && Boolean(this.next());
  }

  expect(mark: string, what = mark, remedy?: string): void {
    if (!this.take(mark)) throw this.expected(what, remedy);
  }

  name(what: string): Token {
    if (!this.seesName()) throw this.expected(what);
    return this.next();
  }

  string(what: string): Token {
    if (!this.seesString()) throw this.expected(`${what} in double quotes`);
    return this.next();
  }

  /** One item or more, with a mark between them. */
  separated<Item>(mark: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.take(mark)) items.push(item());
    return items;
  }

  end(what: string, remedy?: string): void {
    if (!this.done) throw this.expected(`the end of ${what}`, remedy);
  }

  expected(what: string, remedy?: string): InputError {
    const token = this.peek();
    if (token) return syntaxFault(token, `expected ${what}, found ${printToken(token)}`, remedy);
    const last = this.tokens.at(-1);
    const at = last ? { line: last.line, column: last.column! + printToken(last).length } : this.start;
    return syntaxFault(at, `expected ${what}, found nothing`, remedy);
  }
}

/** Cuts tokens at line ends and at `/`. A line that starts with `|` goes on from the one above. */
export function linesOf(tokens: readonly Token[]): Cursor[] {
  const lines: Token[][] = [];
  let previous: Token | undefined;
  for (const token of tokens) {
    const startsLine = token.line !== previous?.line && !(previous && isMark(token, '|'));
    if (startsLine || isMark(token, '/')) lines.push([]);
    if (!isMark(token, '/')) lines.at(-1)!.push(token);
    previous = token;
  }
  return lines.filter((line) => line.length > 0).map((line) => new Cursor(line, line[0]));
}
