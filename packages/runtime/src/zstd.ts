export { decompress } from './zstd/decompress.js';
