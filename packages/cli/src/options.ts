import { UsageError } from './command.js';

export const langOption = {
  lang: { type: 'string', describe: 'A language of this repository, in place of the first operand' },
} as const;

export const encodingOption = {
  encoding: { type: 'string', describe: 'The code page of input that is not Unicode, such as windows-1250' },
} as const;

/** Refuses operands that a command has no use for. */
export function refuseExtra(operands: readonly string[]): void {
  if (operands.length > 0) throw new UsageError(`unexpected argument "${operands[0]}"`);
}

/** The items of an option that takes a list, whether it is written with commas or given several times. */
export function commaList(value: string | string[]): string[] {
  return [value].flat().flatMap((text) =>
    String(text)
      .split(',')
      .map((item) => item.trim()),
  );
}

/** An option that takes a whole number, 0 or more. */
export function countOption(
  name: string,
  describe: string,
): { describe: string; coerce: (text: string) => number } {
  const coerce = (text: string): number => {
    if (!/^\d+$/.test(text)) throw new UsageError(`--${name} takes a whole number, not "${text}"`);
    return Number(text);
  };
  return { describe, coerce };
}
