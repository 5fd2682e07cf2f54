import { asBytes } from './lines.js';

export const FLAG_TYPES = ['long', 'num', 'UTF-8'];

/** Flags as Hunspell reads them, with what is odd about their text. */
export interface FlagList {
  flags: readonly string[];
  oddity?: string;
}

/** The number that a text starts with, as C's `atoi` reads it. */
export function leadingNumber(text: string): number {
  return Number(/^ *(\d*)/.exec(text)![1]);
}

function numberedFlags(text: string): FlagList {
  const numbers = text.split(',').map(leadingNumber).filter(Boolean);
  const flags = [...new Set(numbers)].map(String);
  if (/^[\d,]*$/.test(text)) return { flags };
  return {
    flags,
    oddity: `the flags "${text}" are not all numbers, and are read as ${flags.join(',') || 'none'}`,
  };
}

/** How one dictionary writes its flags. */
export class FlagSyntax {
  /** The first line of the table is its length, so an alias's number is its index. */
  private readonly aliases: (readonly string[])[] = [];

  /** With `countsBytes`, flags of the default and the long type are cut between bytes, not characters. */
  constructor(
    private readonly type: string,
    private readonly countsBytes: boolean,
  ) {}

  /** Takes an AF line. */
  addAlias(text: string): FlagList {
    const list = this.aliases.length === 0 ? { flags: [] } : this.split(text);
    this.aliases.push(list.flags);
    return list;
  }

  /** The one flag that a directive names. */
  one(text: string): string {
    return this.split(text).flags[0] ?? text;
  }

  /** The flags in the text after a slash. */
  list(text: string): FlagList {
    if (text === '' || this.aliases.length === 0) return this.split(text);
    const number = leadingNumber(text);
    if (number === 0 || number >= this.aliases.length)
      return { flags: [], oddity: `"${text}" is not the number of an AF line, and is read as no flags` };
    const flags = this.aliases[number];
    return /^\d+$/.test(text) ? { flags } : { flags, oddity: `"${text}" is read as the alias ${number}` };
  }

  private split(text: string): FlagList {
    if (this.type === 'num') return numberedFlags(text);
    const units = this.countsBytes && this.type !== 'UTF-8' ? asBytes(text) : text;
    if (this.type !== 'long') return { flags: [...new Set(units)] };
    const flags = [...new Set(units.match(/../gsu))];
    if ([...units].length % 2 === 0) return { flags };
    return { flags, oddity: `the long flags "${text}" end in half of one, which is passed over` };
  }
}
