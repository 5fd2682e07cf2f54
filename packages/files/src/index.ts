export { fileFault, systemCode } from './file-fault.js';
export { checkWritable, replaceFiles } from './replace-files.js';
export { SpillFile } from './spill-file.js';
export { version } from './version.js';
