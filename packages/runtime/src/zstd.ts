export { decompress } from './zstd/decompress.js';
export { openCompressed } from './zstd/open-compressed.js';
