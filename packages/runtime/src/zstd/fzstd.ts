// The one library of the runtime. The build bundles it into this module, so that users install nothing.
export { decompress as decodeFrame } from 'fzstd';
