import { counted, type Diagnostic, type Hooks, printable, type Progress } from '@lemmata/model';
import type { Io } from './command.js';
import { printDiagnostics } from './diagnostics.js';

const TERMINAL = { firstMs: 200, everyMs: 100 };
const LOG = { firstMs: 2000, everyMs: 5000 };
const ERASE_LINE = '\r\x1b[K';
const SHOWN_WARNINGS = 20;

export const warningsOption = {
  'all-warnings': { type: 'boolean', describe: `Show every warning, not the first ${SHOWN_WARNINGS}` },
} as const;

function describe({ step, source, rows, bytes = 0, totalBytes }: Progress): string {
  const details = [
    ...(rows === undefined ? [] : [counted(rows, 'row')]),
    ...(totalBytes ? [`${Math.min(100, Math.floor((100 * bytes) / totalBytes))}%`] : []),
  ];
  return printable([source ? `${step} ${source}` : step, ...details].join(', '));
}

/**
 * Runs a long job with its progress and warnings on standard error: on a terminal as one line that is
 * rewritten, elsewhere as a plain line now and then. A quick job shows no progress.
 */
export async function withProgress<Result>(
  io: Io,
  args: { 'all-warnings'?: boolean; quiet?: boolean },
  job: (hooks: Required<Hooks>) => Promise<Result>,
): Promise<Result> {
  const rewrites = io.stderr.isTTY && !io.env.CI && io.env.TERM !== 'dumb';
  const { firstMs, everyMs } = rewrites ? TERMINAL : LOG;
  const started = performance.now();
  let shown: { step: string; ms: number } | undefined;
  let warnings = 0;

  const erase = (): void => {
    if (rewrites && shown) io.stderr.write(ERASE_LINE);
  };
  const progress = (at: Progress): void => {
    const ms = performance.now() - started;
    if (args.quiet || ms < firstMs || (at.step === shown?.step && ms < shown.ms + everyMs)) return;
    shown = { step: at.step, ms };
    const line = `[${(ms / 1000).toFixed(1)} s] ${describe(at)}`;
    io.stderr.write(rewrites ? ERASE_LINE + line.slice(0, (io.stderr.columns || 80) - 1) : `${line}\n`);
  };
  const report = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity === 'warning' && !args['all-warnings'] && ++warnings > SHOWN_WARNINGS) return;
    if (diagnostic.severity === 'note' && args.quiet) return;
    erase();
    printDiagnostics(io)(diagnostic);
  };

  try {
    return await job({ progress, report });
  } finally {
    erase();
    if (warnings > SHOWN_WARNINGS)
      io.stderr.write(`note: --all-warnings shows ${counted(warnings - SHOWN_WARNINGS, 'more warning')}\n`);
  }
}
