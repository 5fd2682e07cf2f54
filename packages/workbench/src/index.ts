/** For the `lemmata workbench` command of the same version. It is not public, and any release may change it. */
export { serveWorkbench } from './serve.js';
