export { loadProject } from './load-project.js';
export type { LoadOptions } from './load-project.js';
export type { ModuleContext } from './module-context.js';
export type { Project, Source } from './project.js';
export { readProject } from './read-project.js';
export type { ReadHooks, ReadProgress, ReadSummary } from './read-project.js';
