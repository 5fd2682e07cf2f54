import { linkSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { useScratchFolder, writeFiles } from '#testing/command';
import { FUZZ_TIMEOUT, runs } from '#testing/fuzz';

useScratchFolder();

/** Node loads a module once, so an edit to one needs what a new process would have. */
let lemmata;
async function restart() {
  jest.resetModules();
  lemmata = { ...(await import('../index.js')), ...(await import('@lemmata/cache')) };
}
beforeAll(restart);

const rules = (plural) => `@ Attributes Number : Sing Plur
@ Types N : Number
  A :
@ Alphabets Lexical : ? vowel stray   Surface : ?
@ Paradigms
noun : N
  Sing ""
  Plur "${plural}"
adjective : A
  ""
@ Spelling
hiss : <=> b + - e/<> - s ~
deep : <=> - a/vowel -
@ Derivations
like : attested
  adjective <- noun "a"
agent : productive depth 2
  noun <- adjective "b"
double : attested
  noun <- noun "a"+_
small : noun <- noun "ba"
`;

const MODULE = `import { weight } from './settings.mjs';
export default function* (context) {
  const lemmas = context.remember('lemmas', () =>
    context.readText('data.txt').split(/\\s+/).filter(Boolean).map((lemma) => context.inflect({ lemma, paradigm: 'noun' })[1].form));
  context.report({ severity: 'note', message: lemmas.join() });
  const cells = [{ ending: '', tag: 'V' }, { prefix: 'ne', ending: 'l', tag: 'V' }];
  for (const lemma of lemmas) {
    if (context.listed(lemma).length === 0) yield { lemma, paradigm: 'noun', weight };
    yield { lemma: lemma + 't', stem: lemma, cells };
    yield { form: lemma, lemma, tag: 'X', places: ['first'] };
    yield { base: lemma, derived: lemma + 't' };
  }
  yield { ending: 'ism', lemmaEnding: 'ism', tag: 'N' };
}`;

function write({ words, plural, data, weight, module = MODULE }) {
  writeFiles({
    'lexicon.json': JSON.stringify({ sources: [{ path: 'grammar.mm' }, { module: 'module.mjs' }] }),
    'grammar.mm': `${rules(plural)}@ Lexicon\n${words.join('\n')}\n`,
    'module.mjs': module,
    'settings.mjs': `export const weight = ${weight};`,
    'data.txt': data.join('\n'),
  });
}

const START = { words: ['noun "ab" "bab"', 'adjective "aba"'], plural: 's', data: ['ba', 'bb'], weight: 1 };

/** All that a user sees of a build and of `explain`. */
async function outcome(compiler, text) {
  const open = async () => {
    const project = await lemmata.loadProject(['.']);
    return { ...project, cache: compiler && new lemmata.Cache('cache', () => compiler) };
  };
  const explained = text && (await lemmata.readGrammar(await open())).explain(text);
  const project = await open();
  const messages = [];
  const report = (diagnostic) => messages.push(lemmata.formatDiagnostic(diagnostic));
  const { bytes, counts, read } = await lemmata.compile(project, { report });
  const seen = {
    bytes: Buffer.from(bytes).toString('hex'),
    counts,
    sources: read.sources,
    messages,
    explained,
  };
  return {
    seen: JSON.stringify({ ...seen, files: project.files.toSorted() }, null, 1),
    reused: project.cache?.reused,
  };
}

const lemma = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 4 });
const word = fc
  .tuple(
    fc.constantFrom('noun', 'adjective'),
    lemma,
    fc.constantFrom('', '', '', '', 's', '&vowel;', '&stray;'),
    fc.constantFrom('', '', '', ' (2)', ' >!agent', ' >small>like', ' (first)'),
  )
  .map(([paradigm, start, end, rest]) => `${paradigm} "${start}${end}"${rest}`);
const edit = fc.oneof(
  { weight: 6, arbitrary: fc.record({ add: word, at: fc.nat(20) }) },
  { weight: 4, arbitrary: fc.record({ remove: fc.nat() }) },
  fc.record({ data: fc.array(lemma, { maxLength: 3 }) }),
  fc.record({ plural: fc.constantFrom('s', 'a', 'bs') }),
  fc.record({ weight: fc.nat(3) }),
  fc.record({ compiler: fc.constantFrom('one', 'two') }),
);

it(
  'gives with the cache just what it gives without, through any edits',
  async () => {
    const words = fc.array(word, { minLength: 6, maxLength: 16 });
    const edits = fc.array(fc.tuple(edit, lemma), { minLength: 6, maxLength: 6 });
    const reused = [];
    let state = { ...START, compiler: 'one' };
    const property = fc.asyncProperty(words, edits, async (first, changes) => {
      rmSync('cache', { recursive: true, force: true });
      state = { ...state, words: first };
      for (const [{ add, at, remove, ...change }, text] of [[{}, 'a'], ...changes]) {
        state = { ...state, ...change };
        if (add) state.words = state.words.toSpliced(at, 0, add);
        if (remove !== undefined) state.words = state.words.toSpliced(remove % state.words.length, 1);
        write(state);
        if ('weight' in change) await restart();
        const cached = await outcome(state.compiler, text);
        expect(cached.seen).toBe((await outcome(undefined, text)).seen);
        reused.push(...cached.reused);
      }
    });
    await fc.assert(property, { ...runs(2), endOnFailure: true });
    expect(reused).toEqual(expect.arrayContaining(['module.mjs', expect.stringContaining('the forms of')]));
  },
  FUZZ_TIMEOUT,
);

it.each([
  ['nothing', {}, ['module.mjs', 'the forms of 5 of 5 words']],
  [
    'a word of its own',
    { words: [...START.words, 'noun "xyz"'] },
    ['module.mjs', 'the forms of 5 of 6 words'],
  ],
  [
    'a word that the module asks for',
    { words: [...START.words, 'adjective "bas"'] },
    ['module.mjs (lemmas)', 'the forms of 4 of 5 words'],
  ],
  ['the data', { data: ['ba', 'bb', 'xy'] }, ['the forms of 5 of 6 words']],
  ['an ending', { plural: 'z' }, []],
])('repeats only what depends on a change of %s', async (_, change, reused) => {
  write(START);
  await outcome('one');
  write({ ...START, ...change });
  expect((await outcome('one')).reused).toEqual(reused);
});

it('takes nothing from a damaged cache, from that of another compiler, or from a file in its place', async () => {
  write(START);
  const { seen } = await outcome('one');
  for (const damage of [
    (bytes) => bytes.subarray(0, -1),
    (bytes) => bytes.with(-20, ~bytes.at(-20)),
    () => '',
  ]) {
    for (const name of readdirSync('cache'))
      writeFileSync(`cache/${name}`, damage(readFileSync(`cache/${name}`)));
    const project = { ...(await lemmata.loadProject(['.'])), cache: new lemmata.Cache('cache', () => 'one') };
    await lemmata.compile(project);
    expect(project.cache.reused).toEqual([]);
    expect((await outcome('one')).seen).toBe(seen);
    rmSync('cache/.gitignore', { force: true });
  }
  expect((await outcome('two')).reused).not.toContainEqual(expect.stringContaining('forms'));
  rmSync('cache', { recursive: true });
  writeFiles({ cache: 'a file' });
  expect(await outcome('one')).toEqual({ seen, reused: [] });
});

it.each([
  ['keeps a result whose file was linked', () => linkSync('data.txt', 'link.txt'), true],
  ['keeps no result whose file was saved', () => writeFileSync('data.txt', 'other'), false],
])('%s while the module ran', async (_, meanwhile, isKept) => {
  write(START);
  const project = await lemmata.loadProject(['.'], { cache: true });
  await lemmata.compile(project, { report: ({ severity }) => severity === 'note' && meanwhile() });
  const again = await lemmata.loadProject(['.'], { cache: true });
  await lemmata.compile(again);
  expect(again.cache.reused.includes('module.mjs')).toBe(isKept);
});

it('compresses to the same bytes with the frames of the last build', async () => {
  const compressed = async (cache) => {
    const { paths } = await lemmata.build(await lemmata.loadProject(['.'], { cache }), 'out.lex');
    return readFileSync(paths.zst);
  };
  write(START);
  const first = await compressed(true);
  expect(await compressed(true)).toEqual(first);
  write({ ...START, plural: 'z' });
  const changed = await compressed(true);
  expect(changed).toEqual(await compressed(false));
  expect(changed).not.toEqual(first);
});

it('runs a module each time if it reads files by itself', async () => {
  const module = `import { readFileSync } from 'node:fs';
    export default () => [{ lemma: readFileSync('data.txt', 'utf8'), paradigm: 'noun' }];`;
  write({ ...START, module, data: ['old'] });
  await outcome('one');
  write({ ...START, module, data: ['new'] });
  expect((await outcome('one', 'news')).seen).toContain('"form": "news"');
});
