import { formatDiagnostic, InputError, type Report } from '@lemmata/model';
import { fileFault } from '../file-fault.js';
import type { Io } from './command.js';

/** Prints each diagnostic to standard error. */
export function printDiagnostics(io: Io): Report {
  return (diagnostic) => void io.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}

/** Prints a user's mistake or a fault of the file system. Anything else is our bug, and is thrown on. */
export function printFailure(io: Io, error: unknown): void {
  const fault = fileFault(error);
  if (!(fault instanceof InputError)) throw error;
  io.stderr.write(`${fault.message}\n`);
}
