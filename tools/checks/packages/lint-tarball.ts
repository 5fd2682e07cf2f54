import assert from 'node:assert/strict';
import { run } from '../../support/run.js';
import { toolPath } from '../../support/script.js';

/** These have no code, or none to import. */
const WITHOUT_TYPES = ['cli', 'lexicons'];

/** Checks what a tarball holds, and that its entries and their types resolve. */
export function lintTarball(name: string, tarball: string, servesCommonJs: boolean): void {
  const files = run(['tar', '-tzf', tarball]).split('\n');
  for (const required of ['README.md', 'LICENSE'])
    assert(files.includes(`package/${required}`), `${name} has no ${required}.`);
  const stray = files.filter((file) => /\.test\.|\/(testing|fixtures)\/|tsbuildinfo/.test(file));
  assert(stray.length === 0, `${name} ships ${stray.join(', ')}.`);
  run([toolPath('publint'), 'run', tarball, '--strict']);
  if (WITHOUT_TYPES.includes(name)) return;
  run([
    toolPath('attw'),
    tarball,
    '--profile',
    servesCommonJs ? 'strict' : 'esm-only',
    '--exclude-entrypoints',
    'lexicon.lex.zst',
  ]);
}
