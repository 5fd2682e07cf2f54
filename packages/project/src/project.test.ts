import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { entryOfRow, formatDiagnostic } from '@lemmata/model';
import { tsv, useScratchFolder, writeFiles } from '#testing/command';
import { loadProject } from './load-project.js';
import { readProject } from './read-project.js';

useScratchFolder();

const manifest = (...sources) => JSON.stringify({ sources }, null, 1);
const DATA_PACKAGE = {
  'node_modules/@data/en/package.json': '{ "license": "CC0-1.0", "exports": {} }',
  'node_modules/@data/en/rows.tsv': tsv('dogs|dog|N'),
};

async function read(inputs, options) {
  const rows = [];
  const messages = [];
  const add = ({ form, lemma, tag }) => rows.push(`${form}|${lemma}|${tag}`);
  const sink = {
    add,
    addRow: (row) => add(entryOfRow(row)),
    addDerivation: (base, derived) => rows.push(`${base}>${derived}`),
    addEndstring: ({ ending, lemmaEnding, tag }) => rows.push(`-${ending}|-${lemmaEnding}|${tag}`),
  };
  const project = await loadProject(inputs, options);
  const summary = await readProject(project, sink, {
    report: (diagnostic) => messages.push(formatDiagnostic(diagnostic)),
  });
  return { project, summary, rows, messages };
}

test('files and standard input are read together', async () => {
  writeFiles({ 'slova a věty.TSV.gz': gzipSync(tsv('a|a|X', 'cats|cat|N')) });
  const stdin = Readable.from([Buffer.from('ran,run,V')]);
  const { rows, summary, project } = await read(['slova a věty.TSV.gz', '-'], { stdin });
  expect(rows).toEqual(['a|a|X', 'cats|cat|N', 'ran|run|V']);
  expect(summary).toEqual({
    sources: [
      { name: 'slova a věty.TSV.gz', rows: 2 },
      { name: '<stdin>', rows: 1 },
    ],
    rows: 3,
    removed: 0,
    sample: { form: 'cats', lemma: 'cat', tag: 'N' },
  });
  expect(project.metadata).toEqual({});
});

test('a file of many chunks loses no row', async () => {
  const expected = Array.from({ length: 3000 }, (_, index) => `${'ž'.repeat(500)}${index}|a|X`);
  writeFiles({ 'a.tsv': tsv(...expected) });
  expect((await read(['a.tsv'])).rows.join()).toBe(expected.join());
});

test('a manifest gives each kind of source, and carries their credits', async () => {
  writeFiles({
    ...DATA_PACKAGE,
    'en/own/rows.tsv': tsv('cat|cats|N'),
    'en/pairs.tsv': tsv('run|runner'),
    'en/endings.tsv': tsv('isms|ism|N'),
    'en/a.dic': '1\nox/S',
    'en/a.aff': 'SFX S Y 1\nSFX S 0 en .',
    'en/lexicon.json': manifest(
      { path: 'own\\rows.tsv', columns: ['lemma', 'form', 'tag'], license: 'MIT' },
      { package: '@data/en', path: 'rows.tsv', credit: 'Its makers' },
      { path: 'pairs.tsv', format: 'derivations' },
      { path: 'endings.tsv', format: 'endstrings' },
      { path: 'a.dic' },
    ),
  });
  const { rows, project, messages } = await read(['en']);
  expect([rows, messages]).toEqual([
    ['cats|cat|N', 'dogs|dog|N', 'run>runner', '-isms|-ism|N', 'ox|ox|', 'oxen|ox|'],
    [],
  ]);
  expect(project.metadata.sources).toEqual([
    { name: 'rows.tsv', license: 'MIT' },
    { name: '@data/en', license: 'CC0-1.0', credit: 'Its makers' },
  ]);
  expect(project.files).toEqual(expect.arrayContaining(['en/lexicon.json', 'en/a.aff']));
});

test('removals take readings out of any source, and an idle one is named', async () => {
  const filler = Array(20).fill('a|a|X');
  writeFiles({
    'rows.tsv': tsv('oxes|ox|PL', ...filler, 'cafe\u0301|café|N', 'saw|see|V', 'saw|saw|N'),
    'out.tsv': tsv('oxes', 'café||N', 'saw|see', 'gone'),
    'lexicon.json': manifest({ path: 'rows.tsv' }, { path: 'out.tsv', format: 'removals' }),
  });
  expect(await read(['.'])).toMatchObject({
    rows: [...filler, 'saw|saw|N'],
    summary: { rows: 21, removed: 3 },
    messages: [expect.stringMatching(/out.tsv:4: warning: this removal matches no reading/)],
  });
});

test('the errors of all sources come together, up to a cap', async () => {
  writeFiles({ 'a.tsv': Buffer.from([0xe9]), 'b.tsv': 'one two three', 'c.tsv': 'x\n'.repeat(100) });
  await expect(read(['a.tsv', 'b.tsv'])).rejects.toThrow(/^a.tsv:1: .*\nb.tsv:1: /s);
  const { diagnostics } = await read(['b.tsv', 'c.tsv', 'a.tsv']).catch((error) => error);
  expect([diagnostics.length, diagnostics.at(-1).message]).toEqual([51, 'reading stopped after 50 errors']);
});

test.each([
  [['word.tsv'], {}, /word.tsv: error: there is no such file.*Did you mean words.tsv/s],
  [['node_modules'], {}, /this folder has no lexicon.json/],
  [
    ['.'],
    {},
    /lexicon.json:3:3: error: cannot read gone.tsv.*lexicon.json:6:3: .*"absent" is not installed/s,
  ],
  [['.'], { encoding: 'latin1' }, /"encoding" does not apply to a manifest/],
  [['words.tsv'], { splitTags: true }, /"splitTags" does not apply to the format "triples"/],
  [['words.tsv'], { format: 'unimorf' }, /Did you mean unimorph/],
  [['words.tsv'], { format: 'words' }, /need a grammar/],
  [['lone.dict'], {}, /needs lone.info beside it/],
  [['-'], { format: 'hunspell' }, /cannot come from standard input/],
])('the inputs %j with %j are refused', async (inputs, options, message) => {
  writeFiles({
    ...DATA_PACKAGE,
    'words.tsv': '',
    'lone.dict': '',
    'lexicon.json': manifest({ path: 'gone.tsv' }, { package: 'absent', path: 'a' }),
  });
  await expect(read(inputs, options)).rejects.toThrow(message);
});

describe('a module', () => {
  function readModule(code) {
    const source = { module: 'source.mjs', packages: [{ name: '@data/en' }] };
    writeFiles({
      ...DATA_PACKAGE,
      'source.mjs': code,
      'own.txt': `${' '.repeat(1 << 21)}run\r\n`,
      'lexicon.json': manifest(source),
    });
    return read(['.']);
  }

  test('yields entries, pairs and endstrings from the files that it reads', async () => {
    const { rows, messages, project } = await readModule(`export default async function* (context) {
      for (const { cells } of context.readTable('@data/en/rows.tsv', { columns: ['form', 'lemma', 'tag'] })) yield cells;
      yield { base: context.readText('own.txt').trim(), derived: 'runner' };
      yield { ending: 's', lemmaEnding: '', tag: 'N' };
      context.report({ severity: 'note', message: 'done' });
    }`);
    expect([rows, messages]).toEqual([['dogs|dog|N', 'run>runner', '-s|-|N'], ['source.mjs: note: done']]);
    expect(project.metadata.sources).toEqual([{ name: '@data/en', license: 'CC0-1.0' }]);
    expect(project.files).toContain('own.txt');
  });

  test('yields stems that share their cells', async () => {
    const { rows } =
      await readModule(`const cells = [{ ending: 'a', tag: 'Pos' }, { prefix: 'ne', ending: 'y', tag: 'Neg' }];
      export default ['žen', 'ryb'].map((stem) => ({ lemma: stem + 'a', stem, cells }));`);
    expect(rows).toEqual(['žena|žena|Pos', 'neženy|žena|Neg', 'ryba|ryba|Pos', 'neryby|ryba|Neg']);
  });

  test.each([
    [
      "export default [{ lemma: 'a', stem: 'a', cells: [{ ending: '', tag: '' }, { endin: 'a', tag: '' }] }]",
      /item 1 of the module: cell 2: unknown key "endin" in a cell/,
    ],
    [
      "const cells = [{ ending: '', tag: '' }]; export default ['a', ''].map((stem) => ({ lemma: 'a', stem, cells }))",
      /item 2 of the module: cell 1: .*form/,
    ],
    [
      "export default [{ form: 'a', lema: 'a', tag: '' }, 7]",
      /item 1 .*did you mean "lemma".*item 2 .*expected an object/s,
    ],
    [
      "export default [{ form: '', lemma: 'a', tag: '', position: { file: 'x', line: 3 } }]",
      /^x:3: .*the form is empty/,
    ],
    ["export default [{ form: 'a', lemma: 'a', tag: '', morphemes: ['a'] }]", /as "morphemes"/],
    ["export default function* () {\n  throw new Error('no luck');\n}", /^source.mjs:2:\d+: .*no luck/],
    ["export default (context) => context.readFile('other/a.tsv')", /add "packages"/],
    ['export const entries = []', /default export yields nothing/],
  ])('with fault %# gets a diagnostic', async (code, message) => {
    await expect(readModule(code)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });
});
