import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 lets garbage pile up to several times the live data, which adds much to the memory of a large
 * build. The further collections run mostly on another core.
 */
export function tightenHeap(): void {
  setFlagsFromString('--heap-growing-percent=60');
  // Where the first objects from some line live long, V8 would put the millions of short-lived ones among the old too.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
