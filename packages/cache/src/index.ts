export { Cache } from './cache.js';
export { codeDigest, digestOf, fileDigest } from './digests.js';
export { moduleFiles } from './module-files.js';
export { Recorder, replay } from './recording.js';
export type { Listener, Recording } from './recording.js';
export { NumberList } from './number-list.js';
