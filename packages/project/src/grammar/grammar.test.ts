import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { loadProject } from '../load-project.js';
import { readGrammar } from './read-grammar.js';

useScratchFolder();

const manifest = (...sources) => JSON.stringify({ sources: [{ path: 'grammar.mm' }, ...sources] });
const WORDS = { path: 'words.tsv', format: 'words' };
const build = () => lemmata('build xx --out xx.lex --quiet');
const dump = async (...flags) =>
  (await lemmata(['dump', 'xx.lex', ...flags])).stdout.split('\n').filter(Boolean).sort();

beforeEach(() => lemmata('init xx'));

test('init writes a project that builds without a warning, and never replaces a file', async () => {
  expect(await lemmata('build xx --out xx.lex')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('warning'),
  });
  expect(await dump()).toContain('mice\tmouse\tNOUN|Number=Plur');
  writeFiles({ 'lexicons/sk/words.tsv': 'mine' });
  expect(await lemmata('init --lang sk')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect([readFileSync('lexicons/sk/words.tsv', 'utf8'), existsSync('lexicons/sk/grammar.mm')]).toEqual([
    'mine',
    false,
  ]);
  expect((await lemmata('init --lang ../up')).status).toBe(2);
});

test('generated forms merge with triples and module words, less the removals', async () => {
  writeFiles({
    'xx/lexicon.json': manifest(
      WORDS,
      { path: 'old.tsv' },
      { path: 'out.tsv', format: 'removals' },
      { module: 'more.mjs' },
    ),
    'xx/words.tsv':
      'paradigm\tlemma\tweight\tstem\tcells\tderive\nnoun\tox\t−2.0\t\tPlur "en"\t\nadjective\tbig\t\tbigg\tPos ="big"\t!manner\n',
    'xx/old.tsv': tsv('the|the|DET'),
    'xx/out.tsv': 'biggest\n',
    'xx/expect.tsv': '!biggest\n',
    'xx/more.mjs': `export default function* ({ inflect, listed }) {
      for (const lemma of ['ox', 'spy'])
        if (!listed().some((entry) => entry.lemma === lemma))
          yield { lemma, paradigm: 'noun', features: 'Plur', weight: inflect({ lemma, paradigm: 'noun' })[1].form.length };
    }`,
  });
  expect(await build()).toMatchObject({ status: 0 });
  expect((await dump('--weights')).map((row) => row.replace(/\t.*\t/, ' '))).toEqual([
    'big 0',
    'bigger 0',
    'mice 0',
    'mouse 0',
    'ox -2',
    'oxen -2',
    'spies 5',
    'the 0',
  ]);
});

test('faulty rows of a word list are all named, each with its line', async () => {
  writeFiles({
    'xx/words.tsv': 'lemma\tparadigm\tweight\tstems\na\tnuon\nb\tnoun\tmuch\nc\tnoun\t\tber\nd\tnoun[Dual]\n',
  });
  const { status, stderr } = await build();
  expect(status).toBe(1);
  expect(stderr.match(/^xx.*error.*$/gm)).toEqual([
    'xx/words.tsv:2:3: error: unknown paradigm or type nuon',
    'xx/words.tsv:3: error: expected a whole number as the weight, found much',
    'xx/words.tsv:4: error: expected name=stem, found ber',
    'xx/words.tsv:5:8: error: no attribute of NOUN has the value Dual',
  ]);
});

test('a broken expectation fails the build and leaves the last file', async () => {
  await build();
  const good = readFileSync('xx.lex');
  writeFiles({
    'xx/words.tsv': 'fly\tnoun\n',
    'xx/expect.tsv': 'flies\tfly\tNumber=Sing\n!mice\nflys\nfly\t\tNOUN\n!fly\tflee\n',
  });
  const { status, stderr } = await build();
  expect([status, readFileSync('xx.lex')]).toEqual([1, good]);
  expect(stderr.match(/^xx.*error.*$/gm)).toEqual([
    'xx/expect.tsv:1: error: expected this reading of "flies", found only fly NOUN|Number=Plur',
    'xx/expect.tsv:2: error: expected no such reading of "mice", found mouse NOUN|Number=Plur',
    'xx/expect.tsv:3: error: expected this reading of "flys", found none at all',
  ]);
});

test('includes are relative to their file, are watched, and may be saved in any Unicode form', async () => {
  writeFiles({
    'main.mm': '#include "sub/types.mm"\r\n@ Lexicon X #include "sub\\\\words"',
    'sub/types.mm': '#include "../leaf.mm"',
    'leaf.mm': '\ufeff@ Types X :',
    'sub/words': Buffer.from('\ufeff"cafe\u0301"', 'utf16le'),
  });
  const project = await loadProject(['main.mm']);
  expect((await readGrammar(project)).words()).toEqual([
    { lemma: 'caf\u00e9', paradigm: 'X', position: { file: 'sub/words', line: 1 } },
  ]);
  expect(project.files).toEqual(['main.mm', 'sub/types.mm', 'leaf.mm', 'sub/words']);
});

test('a missing include gets a code frame, and a cycle is seen through a link', async () => {
  writeFiles({ 'main.mm': '#include "mian.mm"\n#include "link.mm"' });
  symlinkSync('main.mm', 'link.mm');
  const { stderr } = await lemmata('build main.mm');
  expect(stderr).toContain('  1 | #include "mian.mm"\n    |          ^\n  Did you mean main.mm?');
  expect(stderr).toContain('include cycle: main.mm -> link.mm');
});

test('explain traces a derived form, marks a removed one, and names plain entries', async () => {
  writeFiles({
    'xx/lexicon.json': manifest(WORDS, { path: 'old.tsv' }, { path: 'out.tsv', format: 'removals' }),
    'xx/old.tsv': tsv('the|the|DET'),
    'xx/out.tsv': 'days\n',
  });
  const { status, stdout, stderr } = await lemmata('explain xx quickly day the zzz');
  expect(stdout).toContain(
    '  entry       adjective "quick"  xx/words.tsv:5\n  derivation  manner             xx/grammar.mm:27\n',
  );
  expect(stdout).toContain('day  NOUN  xx/words.tsv:3\n  Number=Sing  day\n  Number=Plur  days (removed)\n');
  expect(stdout).toContain('the  the  DET\n  given as they stand');
  expect([status, stderr]).toEqual([1, expect.stringContaining('"zzz" is neither a form nor a lemma')]);
  const [{ readings }] = JSON.parse((await lemmata('explain xx boxes --format json')).stdout);
  expect(readings).toMatchObject([
    { lemma: 'box', deep: ['box', 's'], changes: [{ rule: 'boxes', lexical: '', surface: 'e' }] },
  ]);
});

test('explain points at each word’s own row, though another has the same', async () => {
  writeFiles({
    'xx/words.tsv': 'lemma\tparadigm\tcells\nox\tnoun\tPlur "en"\nvax\tnoun\tPlur "en"\n',
    'xx/grammar.mm':
      '@ Attributes Number : Plur @ Types N : Number @ Paradigms noun : N\n@ Lexicon noun "box" {\nPlur "en" }',
  });
  const grammar = await readGrammar(await loadProject(['xx']));
  const places = ['boxen', 'oxen', 'vaxen'].map((form) => grammar.explain(form)[0].steps[0].position);
  expect(places.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'xx/grammar.mm:3',
    'xx/words.tsv:2',
    'xx/words.tsv:3',
  ]);
});

test('explain needs a word and a grammar', async () => {
  writeFiles({ 'old.tsv': tsv('the|the|DET') });
  expect((await lemmata('explain xx')).status).toBe(2);
  expect((await lemmata('explain old.tsv the')).stderr).toContain('this project has no grammar');
});
