import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from './run.js';
import { ROOT } from './script.js';

const RELEASE = path.join(ROOT, 'dist/release');

/** The tarballs that `npm run release` wrote, by the package's name without its scope. */
export function releasedTarballs(): Map<string, string> {
  if (!existsSync(RELEASE)) throw new Error('Run "npm run release" first.');
  return new Map(
    readdirSync(RELEASE).map((file) => [file.replace(/^lemmata-|-\d.*$/g, ''), path.join(RELEASE, file)]),
  );
}

/** Installs packages in a folder, which is made an empty app if it does not exist. */
export function install(folder: string, packages: string[]): string {
  if (!existsSync(folder)) {
    mkdirSync(folder);
    writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  }
  run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], { cwd: folder });
  return folder;
}
