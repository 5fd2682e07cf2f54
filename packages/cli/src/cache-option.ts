import type { Io } from './command.js';

export const cacheOption = {
  cache: { type: 'boolean', describe: '--no-cache: neither read nor write the results of earlier runs' },
} as const;

/** The cache as `loadProject` takes it. */
export function cacheOf({ cache = true }: { cache?: boolean }, io: Io): boolean | string {
  return cache && (io.env.LEMMATA_CACHE || true);
}
