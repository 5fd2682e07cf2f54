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
