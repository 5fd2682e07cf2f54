import assert from 'node:assert/strict';
import path from 'node:path';
import { run } from '../../support/run.js';
import { announce, ROOT } from '../../support/script.js';

export const RUNTIME = '@lemmata/runtime';

interface Packed {
  name: string;
  filename: string;
  files: { path: string }[];
}

export const toolPath = (name: string): string => path.join(ROOT, 'node_modules/.bin', name);

/** Packs each package into `folder` and lints the result. Returns the tarballs by package name. */
export function packAndLint(folder: string): Map<string, string> {
  const listing = run(['npm', 'pack', '--workspaces', '--json', '--pack-destination', folder], { cwd: ROOT });
  const tarballs = new Map<string, string>();
  for (const { name, filename, files } of JSON.parse(listing) as Packed[]) {
    announce(`Linting the tarball of ${name}`);
    const names = files.map((file) => file.path);
    for (const required of ['README.md', 'LICENSE'])
      assert(names.includes(required), `${name} has no ${required}.`);
    const stray = names.filter((file) => /\.test\.|\/(testing|fixtures)\/|tsbuildinfo/.test(file));
    assert(stray.length === 0, `${name} ships ${stray.join(', ')}.`);

    const tarball = path.join(folder, filename);
    run([toolPath('publint'), 'run', tarball, '--strict']);
    run([toolPath('attw'), tarball, '--profile', name === RUNTIME ? 'strict' : 'esm-only']);
    tarballs.set(name, tarball);
  }
  return tarballs;
}
