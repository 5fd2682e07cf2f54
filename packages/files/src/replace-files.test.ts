import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { until, useScratchFolder, writeFiles } from '#testing/command';
import { replaceFiles } from './replace-files.js';

useScratchFolder();
beforeEach(() => writeFiles({ a: 'old', b: 'old' }));

const folder = () =>
  readdirSync('.').map((name) => (name.startsWith('.') ? '.' : readFileSync(name, 'utf8')));
const replaceWith = (text) => replaceFiles(new Map(['a', 'b'].map((name) => [name, text])));

/** Spills and replaces the files in another process, which does `act` after the first call of `fs[method]`. */
async function inProcess(method, act) {
  const script = `
    import fs from 'node:fs';
    import { replaceFiles } from '${new URL('../dist/replace-files.js', import.meta.url)}';
    import { SpillFile } from '${new URL('../dist/spill-file.js', import.meta.url)}';
    const real = fs.${method};
    fs.${method} = (...args) => { fs.${method} = real; const result = real(...args); ${act}; return result; };
    new SpillFile('.').write(new Uint8Array(9));
    await replaceFiles(new Map([['a', 'new'], ['b', 'new']]));`;
  const [status, signal] = await once(
    spawn(process.execPath, ['--input-type=module', '-e', script]),
    'close',
  );
  return signal ?? status;
}

test.each([
  ['while spilling leaves the old files', 'writeSync', 'old'],
  ['between the renames waits for the new files', 'renameSync', 'new'],
])('Ctrl-C %s, and no others', async (_, method, text) => {
  expect(await inProcess(method, `process.kill(process.pid, 'SIGINT')`)).toBe('SIGINT');
  expect(folder()).toEqual([text, text]);
});

test('a kill in mid-write leaves the old files, and the next writer clears up', async () => {
  expect(await inProcess('fsyncSync', `process.kill(process.pid, 'SIGKILL')`)).toBe('SIGKILL');
  expect(folder()).toEqual(['.', 'old', 'old']);
  await replaceWith('next');
  expect(folder()).toEqual(['next', 'next']);
});

test('the lock of a killed writer holds up the next only for a while', async () => {
  await inProcess('renameSync', `process.kill(process.pid, 'SIGKILL')`);
  await replaceWith('next');
  expect(folder()).toEqual(['next', 'next']);
});

test('two writers at once never leave a mixed set', async () => {
  const first = inProcess('renameSync', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)');
  await until(() => readFileSync('a', 'utf8') === 'new');
  await replaceWith('next');
  expect(await first).toBe(0);
  expect(folder()).toEqual(['next', 'next']);
});
