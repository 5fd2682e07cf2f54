import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

/** The folders under `lexicons/` that hold a manifest. */
export function languagesIn(root) {
  const folder = path.join(root, 'lexicons');
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => existsSync(path.join(folder, name, 'lexicon.json')))
    .sort();
}

/**
 * The language that the arguments of a build name, and whether all its output is in `dist/lexicons` when it ends.
 * @param {string[]} args
 */
export function buildRequest(args) {
  const { values } = parseArgs({ args, options: { lang: { type: 'string' } }, strict: false });
  return { language: values.lang, isCacheable: !['out', 'o', 'watch', 'w'].some((name) => name in values) };
}
