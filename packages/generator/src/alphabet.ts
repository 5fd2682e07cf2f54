import type { Syntax } from '@lemmata/ingest';
import { fault, suggestion } from './faults.js';
import { Scope, unknownName, type Source } from './scope.js';

// A symbol is a number: a character's code point, FIRST_NAMED and up for a longer name, or one of these.
export const BOUNDARY = -1;
export const EDGE = -2;
export const ANY = -3;
export const FIRST_NAMED = 0x110000;

/** `&name;` or `&x;`. In a stem, `&+;` and `&-;` are boundaries. */
const REFERENCE = /&([\p{L}\p{M}\p{N}_.]+|[^\s;]);/uy;

const AMPERSAND = 0x26;

function referenceAt(text: string, index: number): string | undefined {
  REFERENCE.lastIndex = index;
  return REFERENCE.exec(text)?.[1];
}

interface Level {
  /** Whether every character belongs, listed or not. */
  open: boolean;
  members: Set<number>;
}

function characterOf(text: string): number | undefined {
  const code = text.codePointAt(0);
  return code !== undefined && text.length === (code > 0xffff ? 2 : 1) ? code : undefined;
}

function holds({ open, members }: Level, symbol: number): boolean {
  return (open && symbol < FIRST_NAMED) || members.has(symbol);
}

/** The lexical and surface symbols, and the classes over them. */
export class Alphabet {
  readonly classes: Scope<Syntax.ListNode, number[]>;
  readonly lexical: Level = { open: true, members: new Set() };
  readonly surface: Level = { open: true, members: new Set() };
  private readonly names: string[] = [];
  private readonly named = new Map<string, number>();

  constructor(private readonly source: Source) {
    const { alphabets, classes, broken } = source.tree;
    source.faults.each(alphabets.entries(), ([index, node]) => {
      if (index < 2) this.declare(index === 0 ? this.lexical : this.surface, node);
      if (index < 2 && (alphabets.length > 1 || broken.size > 0)) return;
      const remedy = 'Declare the lexical alphabet and then the surface one. ? stands for every character.';
      throw fault(node.name, `expected two alphabets, found ${alphabets.length}`, remedy);
    });
    this.classes = new Scope(source, 'class', classes, ({ members }) => [
      ...new Set(members.flatMap((member) => this.choices(member).flat())),
    ]);
    this.classes.all();
  }

  private declare(level: Level, { members }: Syntax.ListNode): void {
    level.open = members.some(({ kind }) => kind === 'mark');
    for (const { kind, text } of members) {
      if (kind === 'mark') continue;
      if (kind === 'string' || characterOf(text) !== undefined) {
        for (const character of text) level.members.add(character.codePointAt(0)!);
        continue;
      }
      if (!this.named.has(text)) this.named.set(text, FIRST_NAMED + this.names.push(text) - 1);
      level.members.add(this.named.get(text)!);
    }
  }

  isLexical(symbol: number): boolean {
    return holds(this.lexical, symbol);
  }

  isSurface(symbol: number): boolean {
    return holds(this.surface, symbol);
  }

  standsForItself(symbol: number): boolean {
    return holds(this.lexical, symbol) && holds(this.surface, symbol);
  }

  /** What a name or a string in a rule stands for: the choices for each symbol in turn. */
  choices(token: Syntax.Token, otherNames: readonly string[] = []): number[][] {
    if (token.kind === 'mark') return [[ANY]];
    if (this.classes.has(token)) return [this.classes.get(token)];
    const symbols = token.kind === 'string' ? this.read(token.text, token) : [this.symbolNamed(token.text)];
    return symbols.map((symbol) => {
      if (symbol !== undefined && (this.isLexical(symbol) || this.isSurface(symbol))) return [symbol];
      const names = [...this.classes.names(), ...otherNames, ...this.names];
      throw unknownName(
        this.source,
        token,
        'symbol or class',
        names,
        'Declare it in @ Alphabets or @ Classes.',
      );
    });
  }

  /** The symbols of a string. With `at`, an unknown `&name;` is an error; without, it is plain text. */
  read(text: string, at?: Syntax.Location): number[] {
    const symbols: number[] = [];
    this.readInto(symbols, text, at);
    return symbols;
  }

  /** The same over the start of an array. Returns how many the symbols are. */
  readInto(symbols: number[], text: string, at?: Syntax.Location): number {
    let count = 0;
    for (let index = 0; index < text.length;) {
      const code = text.codePointAt(index)!;
      const name = code === AMPERSAND ? referenceAt(text, index) : undefined;
      const symbol = name === undefined ? undefined : this.symbolNamed(name);
      if (name !== undefined && symbol === undefined && at) {
        const remedy = suggestion(name, this.names, 'Declare it in @ Alphabets, or write a plain & as &&;');
        throw fault(at, `unknown symbol &${name};`, remedy);
      }
      symbols[count++] = symbol ?? code;
      index += symbol !== undefined ? name!.length + 2 : code > 0xffff ? 2 : 1;
    }
    return count;
  }

  /** The first declared symbol or boundary that follows an `&` of the text with no semicolon after it. */
  unclosedReference(text: string): string | undefined {
    for (let index = text.indexOf('&'); index >= 0; index = text.indexOf('&', index + 1)) {
      const reference = referenceAt(text, index);
      if (reference !== undefined) index += reference.length;
      else {
        const names = [...this.names, '+', '-'].filter((name) => text.startsWith(name, index + 1));
        if (names.length > 0) return names.sort((one, other) => other.length - one.length)[0];
      }
    }
    return undefined;
  }

  /** An affix's text, once it is known to hold only lexical symbols. */
  affixText(token: Syntax.Token): string {
    const stranger = this.read(token.text, token).find((symbol) => !this.isLexical(symbol));
    if (stranger === undefined) return token.text;
    throw fault(token, `${this.deep(stranger)} is not in the lexical alphabet`, 'Add it in @ Alphabets.');
  }

  /** A symbol as a string writes it. */
  deep(symbol: number): string {
    return symbol < FIRST_NAMED ? String.fromCodePoint(symbol) : `&${this.names[symbol - FIRST_NAMED]};`;
  }

  /** The length of what `deep` gives. */
  deepLength(symbol: number): number {
    return symbol <= 0xffff ? 1 : this.deep(symbol).length;
  }

  write(symbols: readonly number[]): string {
    return symbols.map((symbol) => this.deep(symbol)).join('');
  }

  /** A symbol as a form holds it. */
  text(symbol: number): string {
    if (symbol < 0) return '';
    if (symbol <= 0xffff) return String.fromCharCode(symbol);
    return symbol < FIRST_NAMED ? String.fromCodePoint(symbol) : this.names[symbol - FIRST_NAMED];
  }

  private symbolNamed(name: string): number | undefined {
    return characterOf(name) ?? this.named.get(name);
  }
}
