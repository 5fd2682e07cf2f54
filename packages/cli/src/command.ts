import type { Writable } from 'node:stream';
import type { InferredOptionTypes, Options } from 'yargs';

/** All that a command knows of its process, so that a test can run it with streams of its own. */
export interface Io {
  stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean };
  stdout: Writable;
  stderr: Writable & { isTTY?: boolean; columns?: number };
  env: Record<string, string | undefined>;
  /** Ends a command that would run until Ctrl-C. */
  signal?: AbortSignal;
}

export type OptionTable = Record<string, Options>;

/** The options under the names they were declared with, and the other arguments exactly as typed. */
export type Arguments<Table extends OptionTable> = InferredOptionTypes<Table> & { operands: string[] };

/** A subcommand. It fails by throwing: `UsageError` for status 2, `InputError` for status 1. */
export interface Command<Table extends OptionTable = OptionTable> {
  summary: string;
  /** The operands, as help shows them: `FILE [WORD...]`. */
  operands: string;
  options: Table;
  /** Each is what follows `lemmata`, and what it does. */
  examples?: readonly (readonly [string, string])[];
  run(args: Arguments<Table>, io: Io): Promise<void>;
}

/** Infers the type of a command's arguments from its options. */
export function defineCommand<const Table extends OptionTable>(command: Command<Table>): Command {
  return command as Command;
}

/** The command line itself is wrong, whatever the files hold. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
