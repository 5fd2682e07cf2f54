import path from 'node:path';
import { run, type RunOptions } from '../support/run.js';
import { ROOT } from '../support/script.js';
import type { Timing } from './probe.js';
import { median, metered, type Usage } from './usage.js';

/** The command of a probe, and the compiled file that it opens. */
export interface Contestant {
  probe: string[];
  file: string;
  /** A task of its own, in place of the one that the others get. */
  task?: string;
}

export const probeOf = (checkout = ROOT): string[] => [
  process.execPath,
  path.join(import.meta.dirname, 'probe.js'),
  checkout,
];

export function usageOf(command: string[], folder: string, options?: RunOptions): Usage {
  const meter = metered(command, folder);
  run(meter.command, options);
  return meter.read();
}

/** For each of some things, its results over `runs` rounds. They take turns, so a slow spell of the machine falls on all alike. */
export function inTurns<Thing, Result>(
  things: Thing[],
  runs: number,
  task: (thing: Thing) => Result,
): Result[][] {
  const rounds = Array.from({ length: runs }, () => things.map(task));
  return things.map((_, index) => rounds.map((round) => round[index]));
}

/** Medians of several fresh processes, in seconds and bytes. */
export interface Measured {
  open: number;
  first: number;
  /** Opening and the first pass. */
  cold: number;
  /** The last pass. */
  again: number;
  bytes: number;
  checksum: number;
}

function mediansOf(timings: Timing[]): Measured {
  const of = (figure: (timing: Timing) => number): number => median(timings.map(figure));
  return {
    open: of(({ open }) => open),
    first: of(({ passes }) => passes[0]),
    cold: of(({ open, passes }) => open + passes[0]),
    again: of(({ passes }) => passes.at(-1)!),
    bytes: of(({ bytes }) => bytes),
    checksum: timings[0].checksums[0],
  };
}

/** Has each contestant do one of `TASKS` on the lines of `input`. */
export function measure(
  contestants: Contestant[],
  task: string,
  input: string,
  runs: number,
  passes = 2,
): Measured[] {
  const time = ({ probe, file, task: own = task }: Contestant): Timing =>
    JSON.parse(run([...probe, own, file, input, String(passes)])) as Timing;
  const results = inTurns(contestants, runs, time);
  // A rival with a task of its own may learn from its input, as wink-nlp does.
  for (const timings of results.filter((_, i) => !contestants[i].task)) {
    if (new Set(timings.flatMap(({ checksums }) => checksums)).size > 1)
      throw new Error(`The answers of ${task} differ between passes or runs.`);
  }
  return results.map(mediansOf);
}
