// What the benchmark builds once and keeps: the first release, and all that does not depend on today's code.
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../../support/run.js';
import { announce, ROOT } from '../../support/script.js';

const RELEASE_COMMIT = '7dfa094';
const KEPT = path.join(ROOT, 'dist/benchmark');

/** A folder that `make` fills, unless an earlier run has done so to the end. */
export async function kept(name: string, make: (folder: string) => void | Promise<void>): Promise<string> {
  const folder = path.join(KEPT, name);
  const mark = path.join(folder, '.complete');
  if (existsSync(mark)) return folder;
  announce(`Making ${path.relative(ROOT, folder)}, which later runs use again`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await make(folder);
  writeFileSync(mark, '');
  return folder;
}

function checkOut(folder: string): void {
  const archive = path.join(folder, 'source.tar');
  try {
    run(['git', 'archive', '--output', archive, RELEASE_COMMIT], { cwd: ROOT });
  } catch {
    throw new Error(
      `This clone lacks commit ${RELEASE_COMMIT}, the first release. Run: git fetch --unshallow`,
    );
  }
  run(['tar', '--extract', '--file', archive], { cwd: folder });
  rmSync(archive);
}

/** The compiled checkout of the release. It lies inside this one, so it finds its libraries with no install. */
export function releaseCheckout(): Promise<string> {
  return kept('release', (folder) => {
    checkOut(folder);
    const modules = path.join(folder, 'node_modules');
    mkdirSync(path.join(modules, '@lemmata'), { recursive: true });
    for (const name of readdirSync(path.join(folder, 'packages')))
      symlinkSync(path.join('../../packages', name), path.join(modules, '@lemmata', name));
    // The release bundles this library, and reads its licence from here.
    symlinkSync(path.relative(modules, path.join(ROOT, 'node_modules/fzstd')), path.join(modules, 'fzstd'));
    run([path.join(ROOT, 'node_modules/.bin/tsc'), '--build', 'packages', '--noCheck'], { cwd: folder });
    run([process.execPath, 'tools/packaging/finish-runtime.js'], { cwd: folder });
  });
}

export const releaseCommand = (checkout: string): string[] => [
  process.execPath,
  path.join(checkout, 'packages/compiler/bin/lemmata.js'),
];
