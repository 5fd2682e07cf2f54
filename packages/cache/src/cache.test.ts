import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { useScratchFolder, writeFiles } from '#testing/command';
import { Cache, codeDigest, moduleFiles } from './index.js';

useScratchFolder();

it('gives a value back for its name and stamp alone', () => {
  const cache = new Cache('kept', () => 'code');
  cache.write('name', 'stamp', { numbers: Int32Array.of(1, -2) });
  expect([...cache.read('name', 'stamp').numbers]).toEqual([1, -2]);
  expect([cache.read('name', 'other'), cache.read('other', 'stamp')]).toEqual([undefined, undefined]);
  expect(readFileSync('kept/.gitignore', 'utf8')).toBe('*\n');
});

it('drops the entries that were used longest ago, and no file of anyone else', () => {
  writeFiles({ 'kept/notes.txt': 'x'.repeat(5000) });
  const cache = new Cache('kept', () => '', 2500);
  for (const name of ['used', 'idle']) cache.write(name, '', 'x'.repeat(1000));
  for (const name of readdirSync('kept')) utimesSync(`kept/${name}`, 1, 1);
  cache.read('used', '');
  cache.write('new', '', 'x'.repeat(1000));
  expect(['used', 'idle', 'new'].filter((name) => cache.read(name, ''))).toEqual(['used', 'new']);
  expect(readdirSync('kept')).toContain('notes.txt');
});

it('tells compilers apart by the code of any package that they use', () => {
  const digestWith = (code) => {
    writeFiles({
      'top/package.json': '{ "dependencies": { "@lemmata/low": "1" } }',
      'node_modules/@lemmata/low/package.json': '{}',
      'node_modules/@lemmata/low/dist/deep/part.js': code,
    });
    return codeDigest('top');
  };
  const [first, second, third] = ['one', 'two', 'one'].map(digestWith);
  expect([first === second, first === third]).toEqual([false, true]);
});

it.each([
  ["import './b.js'; // The process of Date.now()", 3],
  ["export * from './b.js';", 3],
  ["import 'node:fs';", undefined],
  ["import 'some-package';", undefined],
  ["import './impure.js';", undefined],
  ["import './missing.js';", undefined],
  ["await import('./b.js');", undefined],
  ['import.meta.url;', undefined],
  ['Math.random();', undefined],
  ["require('./b.js');", undefined],
])('finds that %s is made of %s files', async (code, count) => {
  writeFiles({
    'a.js': code,
    'b.js': "import data from './c.json' with { type: 'json' };",
    'c.json': '[]',
    'impure.js': 'process.env.WORDS;',
  });
  expect((await moduleFiles('a.js'))?.length).toBe(count);
});

it('keeps an empty array among others, and notices damage before it', () => {
  const cache = new Cache('kept', () => '');
  const value = [Int32Array.of(0x61616161), new Int32Array(0), Int32Array.of(2)];
  cache.write('name', '', value);
  expect(cache.read('name', '').map((array) => [...array])).toEqual([[0x61616161], [], [2]]);
  const file = `kept/${readdirSync('kept').find((name) => name.endsWith('.cache'))}`;
  const bytes = readFileSync(file);
  bytes[bytes.lastIndexOf('aaaa')]++;
  writeFiles({ [file]: bytes });
  expect(cache.read('name', '')).toBeUndefined();
});
