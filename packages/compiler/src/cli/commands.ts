import type { Command } from './command.js';

/** The subcommands in the order of the help. A run loads only the one it needs, so that start-up is quick. */
export const COMMANDS = new Map<string, () => Promise<{ default: Command }>>([
  // Compiling
  // Querying
  // Checking and shipping
]);
