import { systemCode } from '@lemmata/files';
import { formatDiagnostic } from '@lemmata/model';
import { type Io, UsageError } from './command.js';
import { COMMANDS } from './commands.js';
import { printFailure } from './diagnostics.js';
import { print } from './output.js';
import { parse } from './parse.js';

/**
 * Runs the arguments that follow `lemmata`. The result is the exit status: 0, 1 for faulty input or a
 * failed check, 2 for wrong usage. Only a bug of ours is thrown.
 */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  // A failed write reaches its caller through the callback. Without a listener it would also end the process.
  for (const stream of [io.stdout, io.stderr]) stream.on('error', () => undefined);
  try {
    const request = await parse(argv);
    if ('text' in request) await print(io, `${request.text}\n`);
    else await request.command.run(request.args, io);
    return 0;
  } catch (error) {
    if (systemCode(error) === 'EPIPE') return 0;
    if (error instanceof UsageError) {
      const remedy = `Run "lemmata ${COMMANDS.has(argv[0]) ? `${argv[0]} ` : ''}--help" for the usage.`;
      const message = error.message.replace(/\s*\n\s*/g, ' ');
      io.stderr.write(`${formatDiagnostic({ severity: 'error', message, remedy })}\n`);
      return 2;
    }
    printFailure(io, error);
    return 1;
  }
}
