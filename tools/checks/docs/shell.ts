import { execFile } from 'node:child_process';
import { lemmata } from '#testing/command';

export interface Outcome {
  stdout: string;
  stderr: string;
  failed: boolean;
}

/** Where a line runs: its working folder, and its search path for commands. */
export interface Place {
  cwd: string;
  PATH: string;
}

/** A command of plain or single-quoted words, which means the same to every shell. */
const PLAIN_COMMAND = String.raw`(?:[\p{L}\p{N} ,./:=@_+-]|'[^']*')+`;
const PLAIN_PIPELINE = new RegExp(`^${PLAIN_COMMAND}(?:\\|${PLAIN_COMMAND})*$`, 'u');

function inShell(line: string, { cwd, PATH }: Place, input = ''): Promise<Outcome> {
  return new Promise((resolve) => {
    const env = { ...process.env, PATH };
    const child = execFile('bash', ['-c', line], { cwd, env }, (error, stdout, stderr) =>
      resolve({ stdout, stderr, failed: error !== null }),
    );
    // A command need not read its input.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

async function inThisProcess(command: string, { cwd }: Place, input: string): Promise<Outcome> {
  const [, ...words] = command.match(/(?:[^ ']|'[^']*')+/g)!.map((word) => word.replaceAll("'", ''));
  const home = process.cwd();
  process.chdir(cwd);
  try {
    const { status, stdout, stderr } = await lemmata(words, { input });
    return { stdout, stderr, failed: status !== 0 };
  } finally {
    process.chdir(home);
  }
}

/**
 * Runs a line as a shell would. Starting Node is nearly all that a small `lemmata` command costs, so in a plain
 * pipeline it runs in this process, and its failure fails the line. Lines must therefore run one at a time.
 */
export async function runLine(line: string, place: Place): Promise<Outcome> {
  if (!PLAIN_PIPELINE.test(line)) return inShell(line, place);
  let outcome: Outcome = { stdout: '', stderr: '', failed: false };
  for (const [command] of line.matchAll(new RegExp(PLAIN_COMMAND, 'gu'))) {
    const run = /^ *lemmata /.test(command) ? inThisProcess : inShell;
    outcome = await run(command, place, outcome.stdout);
    if (outcome.failed && run === inThisProcess) break;
  }
  return outcome;
}
