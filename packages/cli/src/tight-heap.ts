import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 lets garbage pile up to several times the live data, which adds a third to the memory of a large
 * build. The further collections run mostly on another core.
 */
export function tightenHeap(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
