import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  /** Files for standard input and output. */
  from?: string;
  to?: string;
}

/** Runs a command without a shell and returns its standard output. A failure throws with all that it printed. */
export function run([program, ...args]: string[], { cwd, env, from, to }: RunOptions = {}): string {
  const input = from ? openSync(from, 'r') : 'ignore';
  const output = to ? openSync(to, 'w') : 'pipe';
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: [input, output, 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  for (const descriptor of [input, output]) if (typeof descriptor === 'number') closeSync(descriptor);
  if (error) throw new Error(`Could not run ${program}: ${error.message}`);
  if (status !== 0)
    throw new Error(
      `${[program, ...args].join(' ')} failed (${signal ?? status}):\n${stdout ?? ''}${stderr}`,
    );
  return stdout ?? '';
}
