import { InputError, type Diagnostic, type LexiconMetadata } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';
import type { Location, SourceLine, Token } from './tree.js';

const NAME = /[\p{L}\p{M}\p{N}_.]+/uy;
const MARK = /<=>|<=|=>|<-|->|!=|[-@#:|=$[\]<>/?~+*!(){},]/y;
const BLANK = /[\s\ufeff]/;
const CURLY_QUOTES = '“”„‘’‚«»';

export function syntaxFault({ line, column }: Location, message: string, remedy?: string): InputError {
  const position = { file: line.file, line: line.number, column };
  return new InputError({ message, remedy, position, excerpt: line.text });
}

/** Runs one step of parsing, and files its error so that the next step can still run. */
export function attempt(errors: Diagnostic[], step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.push(...error.diagnostics);
    return false;
  }
}

export type Normalization = LexiconMetadata['normalization'];

export function normalizer(normalization: Normalization): (text: string) => string {
  return normalization === 'none' ? (text) => text : toNfc;
}

/** The index of the quote that closes the one at `start`. */
function closingQuote(text: string, start: number, line: SourceLine): number {
  const quote = text[start];
  for (let index = start + 1; index < text.length; index++) {
    const character = text[index];
    if (character === quote) return index;
    if (character < ' ') {
      const at = { line, column: index + 1 };
      throw syntaxFault(at, 'found a tab or a control character between quotes', 'Delete it.');
    }
    if (character === '\\' && !['\\', '"', "'"].includes(text[++index])) {
      throw syntaxFault({ line, column: index }, 'unknown escape', 'Write \\\\ for a backslash.');
    }
  }
  throw syntaxFault(
    { line, column: start + 1 },
    `this ${quote} is never closed`,
    'Close it on the same line.',
  );
}

function strayCharacter(text: string, index: number, line: SourceLine): InputError {
  const code = text.codePointAt(index)!;
  const character = String.fromCodePoint(code);
  return syntaxFault(
    { line, column: index + 1 },
    `unexpected character ${character} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`,
    CURLY_QUOTES.includes(character) ? 'Use straight quotes.' : 'Put it in double quotes if it is a symbol.',
  );
}

/** Appends the tokens of one line. On an error, those before it stay. */
export function tokenize(text: string, line: SourceLine, tokens: Token[]): Token[] {
  for (let index = 0; index < text.length && text[index] !== ';';) {
    const character = text[index];
    const column = index + 1;
    if (character === '"' || character === "'") {
      const end = closingQuote(text, index, line);
      const body = text.slice(index + 1, end);
      const kind = character === '"' ? 'string' : 'quoted';
      tokens.push({ kind, text: body.includes('\\') ? body.replace(/\\(.)/g, '$1') : body, line, column });
      index = end + 1;
    } else if (character === ' ' || BLANK.test(character)) {
      index++;
    } else {
      NAME.lastIndex = MARK.lastIndex = index;
      const name = NAME.exec(text);
      const match = name ?? MARK.exec(text);
      if (!match) throw strayCharacter(text, index, line);
      tokens.push({ kind: name ? 'name' : 'mark', text: match[0], line, column });
      index += match[0].length;
    }
  }
  return tokens;
}

export function quoteString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

export function quoteName(text: string): string {
  NAME.lastIndex = 0;
  return NAME.exec(text)?.[0] === text ? text : `'${text.replace(/['\\]/g, '\\$&')}'`;
}

export function printToken({ kind, text }: Token): string {
  if (kind === 'string') return quoteString(text);
  return kind === 'quoted' ? `'${text.replace(/['\\]/g, '\\$&')}'` : text;
}

/** Tokens as one line of source text, without comments. `lineEnd` stands where a line ended. */
export function printTokens(tokens: readonly Token[], lineEnd = ' '): string {
  let text = '';
  let end = 0;
  tokens.forEach((token, index) => {
    const printed = printToken(token);
    if (index > 0) text += token.line !== tokens[index - 1].line ? lineEnd : token.column === end ? '' : ' ';
    text += printed;
    end = token.column! + printed.length;
  });
  return text;
}
