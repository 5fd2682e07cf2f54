import type { Lexicon } from '@lemmata/runtime';
import type { Io } from './command.js';
import { openLexicon } from './open-lexicon.js';

export const overlayOption = {
  overlay: { type: 'string', describe: 'A user dictionary, whose additions and removals the answers follow' },
} as const;

/** As `openLexicon`, with the changes of `--overlay`. Their readers load only if it is given. */
export async function openQueried(
  args: { lang?: string; operands: string[]; overlay?: string; encoding?: string },
  io: Io,
): Promise<{ lexicon: Lexicon; path: string; rest: string[] }> {
  const opened = await openLexicon(args);
  if (args.overlay === undefined) return opened;
  const { openOverlay } = await import('./open-overlay.js');
  return { ...opened, lexicon: await openOverlay(opened.lexicon, args.overlay, args.encoding, io) };
}
