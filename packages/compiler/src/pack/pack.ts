import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compress } from '@lemmata/emitter';
import { replaceFiles } from '@lemmata/files';
import { InputError, type Report } from '@lemmata/model';
import { Lexicon } from '@lemmata/runtime';
import validVersion from 'semver/functions/valid.js';
import validateName from 'validate-npm-package-name';
import { licenseTexts } from './license-texts.js';
import { DATA_FILE, RUNTIME, RUNTIME_FROM_GIT } from './loaders.js';
import { KEYWORD, packageFiles } from './package-files.js';

export interface PackOptions {
  /** The name on npm. */
  name: string;
  /** The default is 1.0.0. */
  version?: string;
  /** An SPDX expression, for a lexicon that states no licence of its own. */
  license?: string;
  /** The full text of the licences, to go under the credits in `LICENSE`. The default is their standard texts. */
  licenseText?: string;
  /** For an app that has Lemmata from Git: import the runtime as `lemmata/runtime`. */
  fromGit?: boolean;
  /** Receives warnings. */
  report?: Report;
}

function refuseForeignFolder(folder: string): void {
  if (!existsSync(folder) || readdirSync(folder).every((name) => name.startsWith('.'))) return;
  const manifest = join(folder, 'package.json');
  const ours = existsSync(join(folder, DATA_FILE)) && existsSync(manifest);
  if (ours && readFileSync(manifest, 'utf8').includes(`"${KEYWORD}"`)) return;
  throw new InputError({
    message: 'this folder holds files that pack did not write',
    position: { file: folder },
    remedy: 'Give --out a new or empty folder.',
  });
}

function chooseLicense(stated: string | undefined, given: string | undefined): string {
  if (stated && given && stated !== given) {
    throw new InputError({
      message: `the lexicon is under ${stated}, so its package cannot be under ${given}`,
      remedy: 'Leave out --license, or change "license" in lexicon.json and build again.',
    });
  }
  const license = stated ?? given;
  if (license) return license;
  throw new InputError({
    message: 'the lexicon states no licence',
    remedy: 'Set "license" in lexicon.json, or give --license (UNLICENSED for a private package).',
  });
}

/** Writes the bytes of a `.lex` file to `folder` as an npm package, with a typed loader and the credits. */
export async function pack(bytes: Uint8Array, folder: string, options: PackOptions): Promise<void> {
  const { name, version = '1.0.0', fromGit, report } = options;
  const { validForNewPackages, errors = [], warnings = [] } = validateName(name);
  if (!validForNewPackages)
    throw new InputError({
      message: `npm refuses the name "${name}": ${[...errors, ...warnings].join('; ')}`,
    });
  if (!validVersion(version))
    throw new InputError({ message: `"${version}" is not a version`, remedy: 'Write it as 1.2.3.' });

  const { info } = Lexicon.open(bytes);
  const license = chooseLicense(info.license, options.license);
  refuseForeignFolder(folder);
  const licenses = [license, ...(info.sources ?? []).flatMap((source) => source.license ?? [])];
  const licenseText = options.licenseText ?? licenseTexts(licenses, report);
  const runtime = fromGit ? RUNTIME_FROM_GIT : RUNTIME;
  const files = packageFiles(info, await compress(bytes), { name, version, license, licenseText, runtime });
  await replaceFiles(new Map(Object.entries(files).map(([file, content]) => [join(folder, file), content])));
}
