import { fileFault } from '@lemmata/files';
import { formatDiagnostic, InputError, type Report } from '@lemmata/model';
import { LexiconError } from '@lemmata/runtime';
import type { Io } from './command.js';

/** Prints each diagnostic to standard error. */
export function printDiagnostics(io: Io): Report {
  return (diagnostic) => void io.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}

/** Prints a user's mistake or a fault of the file system. Anything else is our bug, and is thrown on. */
export function printFailure(io: Io, error: unknown): void {
  // A section of a compiled file is unpacked at its first use, so any query may find damage.
  const fault = error instanceof LexiconError ? new InputError({ message: error.message }) : fileFault(error);
  if (!(fault instanceof InputError)) throw error;
  io.stderr.write(`${fault.message}\n`);
}
