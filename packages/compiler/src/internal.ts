/** For `@lemmata/workbench` of the same version, and for benchmarks. Nothing here is public, and any release may change it. */
export { openBench } from './suggest/bench.js';
export type { Bench, Explained } from './suggest/bench.js';
export { CLEARINGS } from './suggest/journal.js';
export type { Decision, JournalItem } from './suggest/journal.js';
export type { Correction, Draft } from './suggest/notation.js';
export { Proposer } from './suggest/proposer.js';
export type { Proposal } from './suggest/proposer.js';
export type { Corpus, UnknownWord } from './suggest/unknown-words.js';
export type { ServeWorkbench } from './cli/commands/workbench.js';
export { holdOut, isHeldOut } from './evaluate/hold-out.js';
export { readProject } from './project/index.js';
