import { setFlagsFromString } from 'node:v8';

// Left alone, V8 lets garbage pile up to several times the live data, which doubles the memory of a large build.
// The further collections run mostly on another core.
setFlagsFromString('--heap-growing-percent=40');
