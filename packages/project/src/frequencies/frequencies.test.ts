import fc from 'fast-check';
import { entryOfRow, formatDiagnostic } from '@lemmata/model';
import { tsv, useScratchFolder, writeFiles } from '#testing/command';
import { loadProject } from '../load-project.js';
import { readProject } from '../read-project.js';

useScratchFolder();

/** The weight of each `form lemma`, after the list has weighed the rows. */
async function weigh(rows, list, { file = 'list.txt', sources = [], ...settings } = {}) {
  const all = [{ path: 'rows.tsv' }, { path: file, format: 'frequencies' }, ...sources];
  const manifest = JSON.stringify({ sources: all, ...settings });
  writeFiles({ 'rows.tsv': tsv(...rows), [file]: list, 'lexicon.json': manifest });
  const weights = {};
  const warnings = [];
  const add = ({ form, lemma, weight = 0 }) => (weights[`${form} ${lemma}`] = weight);
  const sink = { add, addRow: (row) => add(entryOfRow(row)), addDerivation() {}, addEndstring() {} };
  const report = (diagnostic) => warnings.push(formatDiagnostic(diagnostic));
  await readProject(await loadProject(['.']), sink, { report });
  return warnings.length > 0 ? warnings : weights;
}

/** A list of a million words. */
function counts(listed) {
  const rest = 1e6 - Object.values(listed).reduce((sum, count) => sum + count);
  return Object.entries({ ...listed, other: rest })
    .map(([form, count]) => `${form}\t${count}\n`)
    .join('');
}

const LEAVES = ['leaf|leaf|N', 'leaves|leaf|N', 'leave|leave|V', 'leaves|leave|V', 'left|leave|V'];

test('one step is a threefold frequency, from 2 for once in a million up to 9', async () => {
  const rows = ['a|a|X', 'b|b|X', 'c|c|X', 'd|d|X', 'e|e|X'];
  const weights = await weigh(rows, counts({ a: 1, b: 3, c: 81, d: 100_000 }));
  expect(weights).toEqual({ 'a a': 2, 'b b': 3, 'c c': 6, 'd d': 9, 'e e': 0 });
});

test('a word whose other forms are much lighter may be common by one shared form', async () => {
  const weightWith = async (comparative) => {
    const rows = ['hard|hard|ADV|0', `harder|hard|ADV|${comparative}`, 'hard|hards|N|-2', 'hards|hards|N|0'];
    return (await weigh(['form|lemma|tag|weight', ...rows], counts({ hard: 2000 })))['hard hard'];
  };
  expect([await weightWith(-3), await weightWith(-2)]).toEqual([9, 3]);
});

test('the forms that only one word has decide whose a shared form is', async () => {
  const verbal = await weigh(LEAVES, counts({ leaves: 81, left: 200, leaf: 1 }));
  expect([verbal['leaves leave'], verbal['leave leave'], verbal['leaves leaf']]).toEqual([7, 7, 3]);
  const nominal = await weigh(LEAVES, counts({ leaves: 81, left: 1, leaf: 200 }));
  expect(nominal['leaves leaf']).toBeGreaterThan(nominal['leaves leave']);
});

test('a stated weight is a floor, and the cells of a word keep their distances', async () => {
  const rows = ['a|a|X|8', 'b|b|X|2', 'bs|b|X|1', 'c|c|X|-1'];
  const weights = await weigh(rows, counts({ a: 1, b: 81, c: 81 }));
  expect(weights).toEqual({ 'a a': 8, 'b b': 6, 'bs b': 5, 'c c': 5 });
});

test('a function word keeps its weight and takes all uses of its form', async () => {
  const weights = await weigh(['in|in|ADP|12', 'in|inch|N'], counts({ in: 20_000 }));
  expect(weights).toEqual({ 'in in': 12, 'in inch': 0 });
});

test('a name gives way to a word in small letters, and a noun with a capital does not', async () => {
  const rows = ['bath|bath|X', 'Bath|Bath|PROPN', 'weg|weg|X', 'Weg|Weg|NOUN'];
  const weights = await weigh(rows, counts({ bath: 81, weg: 162 }));
  expect(weights).toEqual({ 'bath bath': 6, 'Bath Bath': 0, 'weg weg': 6, 'Weg Weg': 6 });
});

test('an element of compounds weighs as its word, and claims no form', async () => {
  const grammar = '@ Types\nN :\n@ Lexicon\nN "school" "schoo" = "school" (first) "cat" = "catt" (first)';
  writeFiles({ 'a.mm': grammar });
  const weights = await weigh(['cat|cat|N'], counts({ school: 81, cat: 9 }), { sources: [{ path: 'a.mm' }] });
  expect(weights).toEqual({ 'school school': 6, 'schoo school': 6, 'cat cat': 4, 'cat catt': 0 });
});

test('stems with their classes weigh as their rows do, each word class by itself', async () => {
  const cells = [
    ['', 'N'],
    ['s', 'N'],
    ['s', 'V'],
    ['ed', 'V'],
  ].map(([ending, tag]) => ({ ending, tag }));
  const lemmas = ['fish', 'walk', 'talk', 'hoot'];
  const list = counts({ walk: 9, walked: 243, talk: 81, talks: 27, fished: 1 });
  const rows = lemmas.flatMap((lemma) => cells.map(({ ending, tag }) => `${lemma}${ending}|${lemma}|${tag}`));
  const expected = await weigh(rows, list);
  expect([expected['walk walk'], expected['walked walk'], expected['hoot hoot']]).toEqual([4, 7, 0]);
  writeFiles({
    'stems.mjs': `const cells = ${JSON.stringify(cells)};
      export default ${JSON.stringify(lemmas)}.map((lemma) => ({ lemma, stem: lemma, cells }));`,
  });
  expect(await weigh(['fish|fish|N'], list, { sources: [{ module: 'stems.mjs' }] })).toEqual(expected);
});

test('a list may use an equivalent spelling', async () => {
  const spelling = { equivalents: [['œ', 'oe']] };
  expect(await weigh(['soeur|soeur|N'], counts({ Sœur: 81 }), { spelling })).toEqual({ 'soeur soeur': 6 });
});

test.each([
  ['list.csv', 'Count;Word\n81;a\n"999 919";b\n'],
  ['list.txt', 'a 81\nb 999919\n'],
  ['list.txt', '     81 a\n 999919 b\n'],
  ['list.tsv', 'a\t81\nb\t999,919\n'],
  ['list.tsv', 'a\t0,081\nb\t999,919\n'],
])('counts are read from %s: %j', async (file, list) => {
  expect(await weigh(['a|a|X'], list, { file })).toEqual({ 'a a': 6 });
});

test('forms without counts are ranked, in lines or in JSON, where a copy without accents takes no rank', async () => {
  const filler = Array.from({ length: 700 }, (_, index) => `w${index}`);
  const [rows, ranked] = [
    ['é|é|X', 'e|e|X', 'z|z|X'],
    ['é', 'e', ...filler, 'z'],
  ];
  const expected = { 'é é': 9, 'e e': 0, 'z z': 6 };
  expect(await weigh(rows, ranked.join('\n'))).toEqual(expected);
  expect(await weigh(rows, JSON.stringify(ranked), { file: 'list.json' })).toEqual(expected);
});

test.each([
  ['list.tsv', 'a\t3\nb\tmany\n', /list.tsv:2.*expected a count after the form, found "many"/],
  ['list.tsv', 'a\t3\nb\t-1\n', /list.tsv:2.*found "-1"/],
  ['list.txt', 'a 3\nb 2\nc\n', /list.txt:3.*found none/],
  ['list.json', '["a", 3]', /item 2 of this frequency list is not a string/],
  ['list.json', '{ "a": 3 }', /must be an array/],
  ['list.json', '["a"', /not valid JSON/],
])('a faulty %s is refused: %j', async (file, list, message) => {
  await expect(weigh(['a|a|X'], list, { file })).rejects.toThrow(message);
});

test('lists that have none of the forms get a warning', async () => {
  expect(await weigh(['a|a|X'], 'b\nc\n')).toEqual([expect.stringContaining('no form of the lexicon')]);
});

test('the order of rows and their repeats change no weight', async () => {
  const list = counts({ leaves: 81, left: 20, leaf: 10 });
  const expected = await weigh(LEAVES, list);
  const orders = fc.shuffledSubarray([...LEAVES, ...LEAVES], { minLength: 9 });
  const property = fc.asyncProperty(orders, async (rows) =>
    expect(await weigh(rows, list)).toEqual(expected),
  );
  await fc.assert(property, { seed: 1, numRuns: 10 });
});
