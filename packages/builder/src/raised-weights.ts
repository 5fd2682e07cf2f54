import type { Entry } from '@lemmata/model';

/** The entries in their own order of weight, each heavier than `floor`. If they are so already, they stay as they are. */
export function raisedAbove(floor: number, entries: readonly Entry[]): readonly Entry[] {
  const lightest = entries.reduce((least, { weight = 0 }) => Math.min(least, weight), Infinity);
  if (lightest > floor) return entries;
  // Beside a huge number, a difference of 1 would be rounded away.
  const step = Math.max(1, floor * 2 ** -40);
  return entries.map((entry) => ({ ...entry, weight: floor + step * (1 + (entry.weight ?? 0) - lightest) }));
}
