import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

/** The folders under `lexicons/` that hold a manifest. */
export function languagesIn(root) {
  const folder = path.join(root, 'lexicons');
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => existsSync(path.join(folder, name, 'lexicon.json')))
    .sort();
}
