import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { compile, loadProject } from '@lemmata/compiler';
import { Lexicon } from '@lemmata/runtime';
import { derivation } from './derivation.js';
import { generation } from './generation.js';
import { segmentation } from './segmentation.js';

const GRAMMAR = `
@ Attributes
Number : Sing Plur
@ Types
NOUN : Number
@ Paradigms
noun : NOUN
  Sing ""
  Plur "s"
@ Derivations
diminutive : productive depth 2
  noun <- noun "let"
@ Lexicon
noun "book"
`;

let folder;
let lexicon;

function write(name, text) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const fractions = (measure, rows) =>
  measure(lexicon, write('data.tsv', rows), folder).shares.map(({ count, total }) => `${count}/${total}`);

beforeAll(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'lemmata-measures-'));
  lexicon = Lexicon.open((await compile(await loadProject([write('nouns.mm', GRAMMAR)]))).bytes);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('generation counts the one-word forms of listed lemmas', () => {
  expect(fractions(generation, 'book\tbooks\nbook\tbeek\nbook\tthe book\ncat\tcats\n')).toEqual([
    '1/2',
    '2/3',
  ]);
});

test('derivation tells a link from a chain', () => {
  const pairs = 'book\tbooklet\nbook\tbookletlet\nbooklet\tbook\ncat\tkitten\n';
  expect(fractions(derivation, pairs)).toEqual(['1/4', '2/4', '1/3']);
});

test('segmentation compares morphs and inner boundaries, and a zero ending makes none', () => {
  expect(fractions(segmentation, 'booklets\tbo @@ok @@le @@ts\nbook\tbook\n')).toEqual(['2/9', '1/2', '1/3']);
});

test('a row without a tab is named', () => {
  expect(() => fractions(generation, 'book\tbooks\nbook books\n')).toThrow('data.tsv:2');
});
