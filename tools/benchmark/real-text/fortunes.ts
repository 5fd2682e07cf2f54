import { lstatSync, readFileSync } from 'node:fs';
import { run } from '../../support/run.js';

const FOLDER = '/usr/share/games/fortunes/';

/** The sayings in one of Debian's fortune packages, each on one line. `.dat` files and links are left out. */
export function fortunesOf(debianPackage: string): string[] {
  let listing: string;
  try {
    listing = run(['dpkg-query', '--listfiles', debianPackage]);
  } catch {
    throw new Error(`${debianPackage} is missing. Run: apt-get install fortunes fortunes-cs fortunes-pl`);
  }
  return listing
    .split('\n')
    .filter((file) => file.startsWith(FOLDER) && !file.endsWith('.dat') && lstatSync(file).isFile())
    .sort()
    .flatMap((file) => readFileSync(file, 'utf8').split(/^%\r?$/m))
    .map((saying) => saying.replace(/[\r\n]+/g, ' ').trim())
    .filter(Boolean);
}

/** A word is a run of letters. */
export const wordsOf = (texts: string[]): string[] => texts.flatMap((text) => text.match(/\p{L}+/gu) ?? []);
