import type { Command } from './command.js';

/** The subcommands in the order of the help. A run loads only the one it needs, so that start-up is quick. */
export const COMMANDS = new Map<string, () => Promise<{ default: Command }>>([
  // Compiling
  ['build', () => import('./commands/build.js')],
  // Writing a grammar
  ['init', () => import('./commands/init.js')],
  ['explain', () => import('./commands/explain.js')],
  ['learn', () => import('./commands/learn.js')],
  // Adding words
  ['suggest', () => import('./commands/suggest.js')],
  ['workbench', () => import('./commands/workbench.js')],
  // Querying
  ['analyze', () => import('./commands/analyze.js')],
  ['generate', () => import('./commands/generate.js')],
  ['inflect', () => import('./commands/inflect.js')],
  ['guess', () => import('./commands/guess.js')],
  ['segment', () => import('./commands/segment.js')],
  ['derive', () => import('./commands/derive.js')],
  ['split', () => import('./commands/split.js')],
  ['prefixes', () => import('./commands/prefixes.js')],
  ['stems', () => import('./commands/stems.js')],
  ['expand', () => import('./commands/expand.js')],
  ['restore', () => import('./commands/restore.js')],
  ['correct', () => import('./commands/correct.js')],
  ['complete', () => import('./commands/complete.js')],
  ['overlay', () => import('./commands/overlay.js')],
  ['dump', () => import('./commands/dump.js')],
  ['info', () => import('./commands/info.js')],
  // Checking and shipping
  ['verify', () => import('./commands/verify.js')],
  ['eval', () => import('./commands/eval.js')],
  ['diff', () => import('./commands/diff.js')],
  ['export', () => import('./commands/export.js')],
  ['pack', () => import('./commands/pack.js')],
]);
