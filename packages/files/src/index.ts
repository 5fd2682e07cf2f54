export { fileFault, systemCode } from './file-fault.js';
export { checkWritable, refuseForeign, refuseInputs } from './check-output.js';
export { replaceFiles, updateFile } from './replace-files.js';
export { SpillFile } from './spill-file.js';
export { version } from './version.js';
