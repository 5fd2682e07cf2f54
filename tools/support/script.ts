import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** The workspace, as seen from this file's place in `tools/dist`. */
export const ROOT = path.join(import.meta.dirname, '../../..');
export const LEMMATA = [process.execPath, path.join(ROOT, 'packages/cli/bin/lemmata.js')];

export const toolPath = (name: string): string => path.join(ROOT, 'node_modules/.bin', name);

/** Tells on standard error what a long script is doing. */
export function announce(step: string): void {
  console.error(`- ${step}`);
}

/** Runs a script in a temporary folder that goes however the script ends. A fault sets the exit status. */
export async function runScript(script: (folder: string) => void | Promise<void>): Promise<void> {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'lemmata-tools-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  process.on('SIGTERM', () => process.exit(143));
  try {
    await script(folder);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}

export function wholeNumber(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number above 0, not "${text}".`);
  return Number(text);
}
