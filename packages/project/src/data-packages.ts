import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { decodeText, type ManifestSource } from '@lemmata/ingest';
import { type Diagnostic, shellQuoted } from '@lemmata/model';
import { kindOf, readWholeFile } from './files.js';

interface PackageJson {
  license?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const SHELL_WORD = /^[\w@/.-]+$/;

export function readPackageJson(folder: string): PackageJson {
  const file = join(folder, 'package.json');
  return JSON.parse(decodeText(readWholeFile(file), { file })) as PackageJson;
}

/** A folder, and then each that holds it. */
function* upFrom(folder: string): Generator<string> {
  for (let parent = resolve(folder), last = ''; parent !== last; last = parent, parent = dirname(parent))
    yield parent;
}

const isPackage = (folder: string): boolean => kindOf(join(folder, 'package.json')) !== undefined;

/** Where an npm package is installed, as seen from `folder` or else from the working folder. */
export function packageFolder(name: string, folder: string): string | undefined {
  const found = [...upFrom(folder), ...upFrom('.')]
    .map((parent) => join(parent, 'node_modules', name))
    .find(isPackage);
  return found && !isAbsolute(folder) ? relative('.', found) : found;
}

/** The version of a package that the nearest package.json which names it asks for. */
export function wantedVersion(name: string, folder: string): string | undefined {
  for (const parent of [...upFrom(folder)].filter(isPackage)) {
    const { dependencies, devDependencies } = readPackageJson(parent);
    const versions = { ...dependencies, ...devDependencies };
    if (Object.hasOwn(versions, name)) return versions[name];
  }
  return undefined;
}

export function packagesOf(source: ManifestSource): string[] {
  return source.package ? [source.package] : (source.packages ?? []).map(({ name }) => name);
}

/** One error for all the packages that a manifest's sources lack, with the command that installs them. */
export function missingPackages(sources: readonly ManifestSource[], folder: string): Diagnostic | undefined {
  const isMissing = (name: string): boolean => !packageFolder(name, folder);
  const names = [...new Set(sources.flatMap(packagesOf))].filter(isMissing);
  if (names.length === 0) return undefined;
  const words = names
    .map((name) => [name, wantedVersion(name, folder)].filter(Boolean).join('@'))
    .map((word) => (SHELL_WORD.test(word) ? word : shellQuoted(word)));
  const listed = names.map((name) => `"${name}"`).join(', ');
  return {
    severity: 'error',
    message:
      names.length === 1
        ? `the npm package ${listed} is not installed`
        : `the npm packages ${listed} are not installed`,
    position: sources.find((source) => packagesOf(source).some(isMissing))!.position,
    remedy: `Run: npm install --save-dev --save-exact ${words.join(' ')}`,
  };
}
