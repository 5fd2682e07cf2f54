import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { until, useScratchFolder, writeFiles } from '#testing/command';
import { replaceFiles, updateFile } from './replace-files.js';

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

test('the lock of a killed writer does not hold up the next', async () => {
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

test('the lock of another machine is never taken away, and an old one is named', async () => {
  const lock = '.lemmata-4194304-00000000-00000000.lock';
  writeFiles({ [lock]: '' });
  utimesSync(lock, 0, 0);
  await expect(replaceWith('next')).rejects.toThrow(lock);
  expect(folder()).toEqual(['.', 'old', 'old']);
});

test('a file keeps its permissions, and a link stays a link', async () => {
  chmodSync('a', 0o600);
  symlinkSync('later', 'link');
  await replaceFiles(new Map(['a', 'link'].map((name) => [name, 'next'])));
  expect(lstatSync('a').mode & 0o777).toBe(0o600);
  expect([lstatSync('link').isSymbolicLink(), readFileSync('later', 'utf8')]).toEqual([true, 'next']);
});

test('updates at once all land, however long each takes', async () => {
  const append = (letter) =>
    updateFile('a', async () => {
      const text = readFileSync('a', 'utf8');
      await new Promise(setImmediate);
      return text + letter;
    });
  await Promise.all([...'123456'].map(append));
  expect([...folder()[0]].sort().join('')).toBe('123456dlo');
});

test('what an editor saves during an update is kept', async () => {
  let calls = 0;
  await updateFile('a', () => {
    const text = readFileSync('a', 'utf8');
    if (calls++ === 0) appendFileSync('a', ' edited');
    return `${text} updated`;
  });
  expect(folder()).toEqual(['old edited updated', 'old']);
});
