import { readFileSync } from 'node:fs';
import path from 'node:path';

/** What a whole process cost, from its start to its exit. */
export interface Usage {
  seconds: number;
  /** The peak of the resident set. */
  bytes: number;
}

/** Wraps a command in GNU time, which measures Java and Node alike. Call `read` once it has run. */
export function metered(
  command: string[],
  folder: string,
): { command: string[]; read(): Usage & { cpuSeconds: number } } {
  const file = path.join(folder, 'usage.txt');
  return {
    command: ['/usr/bin/time', '--format', '%e %M %U %S', '--output', file, ...command],
    read() {
      const [seconds, kibibytes, user, system] = readFileSync(file, 'utf8').split(' ').map(Number);
      return { seconds, bytes: kibibytes * 1024, cpuSeconds: user + system };
    },
  };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function medianUsage(usages: Usage[]): Usage {
  return {
    seconds: median(usages.map(({ seconds }) => seconds)),
    bytes: median(usages.map(({ bytes }) => bytes)),
  };
}
