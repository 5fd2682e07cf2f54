import fc from 'fast-check';
import { FUZZ_TIMEOUT, mutations, runs } from '#testing/fuzz';
import { read } from '../testing/reading.js';
import { readConllu } from './conllu.js';

const token = (...fields) => `${[...fields, '_', '_', '_', '_'].join('\t')}\n`;
const CONLLU = [
  '# text = del gato\n',
  token('1-2', 'del', '_', '_', '_', '_'),
  token('1', 'de', 'de', 'ADP', 'SP', '_'),
  token('2', 'el', 'el', 'DET', '_', 'Number=Sing'),
  token('2.1', 'es', 'ser', 'AUX', '_', '_'),
  '\n',
  token('1', 'de', 'de', 'ADP', 'SP', '_'),
  token('2', '_', '_', '_', 'F', '_'),
].join('');

const SAMPLES = {
  unimorph: [
    'žena\tženou\tN;INS;SG\n\ndát se\tdám se\tV;1\tdá|m se\n',
    ['ženou|žena|N;INS;SG', 'dám se|dát se|V;1'],
  ],
  morfflex: [
    'pes-1_^(zvíře)\tNNMS2-----A----\tpsa\n"\tZ:\t"\n',
    ['psa|pes-1_^(zvíře)|NNMS2-----A----', '"|"|Z:'],
  ],
  'multext-east': [
    'žena\t=\tNcfsn\nženou\tžena\tNcfsi\tNFSI\n=\t=\tZ\n',
    ['žena|žena|Ncfsn', 'ženou|žena|Ncfsi', '=|=|Z'],
  ],
  conllu: [CONLLU, ['de|de|ADP|2', 'el|el|DET|Number=Sing|1', 'del|de|ADP|Words=de/ADP_el/DET|1', '_|_|F|1']],
  mmorph: [
    '; nouns\n"pisky" = "pisek" N[ num=pl case=nom|acc ]\n"\\"" = "\\\\" P[ ]\n"a"="a" X[n != 1 | 2]\n',
    ['pisky|pisek|N|num=pl|case=nom', 'pisky|pisek|N|num=pl|case=acc', '"|\\|P', 'a|a|X|n!=1,2'],
  ],
};

describe.each(Object.entries(SAMPLES))('%s', (format, [text, rows]) => {
  test('gives its entries', async () => {
    expect(await read(text, { format })).toMatchObject({ rows, messages: [] });
    if (format !== 'conllu')
      expect((await read(text.repeat(12), { format })).rows.slice(-rows.length)).toEqual(rows);
  });

  test(
    'gives entries or diagnostics for any mutation',
    async () => {
      const property = fc.asyncProperty(mutations(Buffer.from(text)), async (bytes) => {
        expect((await read(bytes, { format })).rows).not.toContainEqual(expect.stringMatching(/[\0\t\n]/));
      });
      await fc.assert(property, runs(30));
    },
    FUZZ_TIMEOUT,
  );
});

test("UniMorph's fourth column can join the tag", async () => {
  const columns = ['lemma', 'form', 'tag', 'tag'];
  expect((await read('pes\tpsa\tN;ACC\tANIM\n', { format: 'unimorph', columns })).rows).toEqual([
    'psa|pes|N;ACC;ANIM',
  ]);
});

test.each([
  ['caf\\0351', undefined, 'café', 1],
  ['caf\\351', 'ISO-8859-1', 'café', 0],
  ['\\0276ena\\0401', 'ISO-8859-2', 'žena 1', 0],
  ['\\0305\\0276ena', undefined, 'žena', 0],
])('the mmorph string %s in %s is %s', async (escaped, encoding, form, warnings) => {
  const { rows, messages } = await read(`"${escaped}" = "a" N[ ]`, { format: 'mmorph', encoding });
  expect([rows, messages.length]).toEqual([[`${form}|a|N`], warnings]);
});

test.each([
  ['mmorph', '"a" "a" N[ ]', /:1: error: expected a form, a lemma/],
  ['mmorph', '"a" = "a" N[ plural ]', /expected attribute=value, found "plural"/],
  ['mmorph', `"a" = "a" N[ ${'a=1|2 '.repeat(60)}]`, /limit of 1,000,000/],
  ['conllu', '1\ta\ta\n', /:1: error: expected 10 tab-separated fields, found 3/],
  ['conllu', token('x', 'a', 'a', 'X', '_', '_'), /expected an ID/],
  ['conllu', token('1', 'a', '_', 'X', '_', '_'), /warning: words with no lemma are left out: 1/],
])('a faulty %s line is named: %j', async (format, text, message) => {
  expect(await read(text, { format })).toMatchObject({
    rows: [],
    messages: [expect.stringMatching(message)],
  });
});

test('the CoNLL-U token reader gives every token line', async () => {
  const tokens = [];
  for await (const batch of readConllu([Buffer.from(CONLLU)], { file: 'a', report() {} }))
    tokens.push(...batch);
  expect(tokens.map(({ id }) => id)).toEqual(['1-2', '1', '2', '2.1', '1', '2']);
  expect(tokens[2]).toEqual({
    id: '2',
    misc: '_',
    comments: [],
    form: 'el',
    lemma: 'el',
    upos: 'DET',
    xpos: '_',
    feats: 'Number=Sing',
    head: '_',
    deprel: '_',
    line: 4,
  });
});

test('the pieces of a word that is written apart make no entry', async () => {
  const text = [
    '1\tover\toverpriced\tADJ\t_\tTypo=Yes\t0\troot\t_\t_',
    '2\tpriced\t_\tX\t_\t_\t1\tgoeswith\t_\t_',
    '3\t!\t!\tPUNCT\t_\t_\t1\tpunct\t_\t_\n',
    '1\tover\tover\tADP\t_\t_\t0\troot\t_\t_',
  ].join('\n');
  expect(await read(text, { format: 'conllu' })).toMatchObject({
    rows: ['!|!|PUNCT|1', 'over|over|ADP|1'],
    messages: [expect.stringMatching(/:1: note: pieces .* left out: 2/)],
  });
});

test("a multiword token escapes its words' marks, and is counted if it lacks a word", async () => {
  const text = [
    token('1-2', 'ab', '_', '_', '_', '_'),
    token('1', 'a.', 'a', 'X', '_', '_'),
    token('2', 'b c', 'b', '_', '_', '_'),
    token('3-99999999999', 'de', '_', '_', '_', '_'),
    token('3', 'd', 'd', 'X', '_', '_'),
  ].join('');
  const { rows, messages } = await read(text, { format: 'conllu' });
  expect(rows.slice(3)).toEqual(['ab|a|X|Words=a%2E/X_b%20c|1']);
  expect(messages).toEqual([expect.stringMatching(/:4: warning: multiword tokens .* left out: 1/)]);
});
