import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '@lemmata/ingest';
import { MANIFEST_NAME, packagesOf, wantedVersion } from '@lemmata/project';
import { bundledFolder } from './languages.js';

/** A checkout has these among the sources: the cache's hidden folder, and tests. */
const NOT_SOURCE = /^\.|\.test\.ts$/;

/**
 * The files of a bundled language as a folder of its own, by relative path. A package.json makes its modules ESM in any
 * project, and keeps the versions of its data packages.
 */
export function bundledCopy(language: string, newCode = language): Map<string, string | Uint8Array> {
  const folder = bundledFolder(language);
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !NOT_SOURCE.test(name))
    .sort();
  const files = new Map<string, string | Uint8Array>();
  for (const name of names)
    if (statSync(join(folder, name)).isFile()) files.set(name, readFileSync(join(folder, name)));

  const file = join(folder, MANIFEST_NAME);
  const manifest = readFileSync(file, 'utf8')
    .replace(/^\s*"\$schema":.*\n/m, '')
    .replace(/("language":\s*)"[^"]*"/, `$1"${newCode}"`);
  const packages = readManifest(readFileSync(file), { file }).sources.flatMap(packagesOf).sort();
  const devDependencies = Object.fromEntries(packages.map((name) => [name, wantedVersion(name, folder)]));
  return files
    .set(MANIFEST_NAME, manifest)
    .set('package.json', `${JSON.stringify({ private: true, type: 'module', devDependencies }, null, 2)}\n`);
}
