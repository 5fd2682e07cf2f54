import fc from 'fast-check';
import iconv from 'iconv-lite';
import { FUZZ_TIMEOUT, mutations, runs } from '#testing/fuzz';
import { record } from '../testing/reading.js';
import { HunspellDictionary } from './dictionary.js';

/** In these files, `;` stands for a line end. */
const bytesOf = (text) => (typeof text === 'string' ? Buffer.from(text.replaceAll(';', '\n')) : text);
const files = (aff, dic) => ({
  aff: { file: 'a.aff', bytes: bytesOf(aff) },
  dic: { file: 'a.dic', bytes: bytesOf(dic) },
});
const read = (aff, dic) =>
  record((sink, report) => new HunspellDictionary(files(aff, dic), { report }).addTo(sink));

const PLURAL = 'SFX S Y 1;SFX S 0 s .';
const UN = 'PFX U Y 1;PFX U 0 un .';

test.each([
  [
    'conditions',
    'SFX S Y 3;SFX S y ies [^aeiou]y;SFX S 0 s [aeiou]y;SFX S 0 s [^y]',
    'fly/S;day/S;y/S',
    'day days flies fly y',
  ],
  ['cross products', `${UN};${PLURAL};SFX E N 1;SFX E 0 er`, 'do/USE', 'do doer dos undo undos'],
  ['a prefix that strips', 'PFX I Y 1;PFX I l ill l.g', 'legal/I;lit/I', 'illegal legal lit'],
  ['two suffixes, and no third', 'SFX A Y 1;SFX A 0 a/A .', 'x/A', 'x xa xaa'],
  [
    'a prefix that a suffix allows',
    `${UN};${PLURAL};SFX B Y 1;SFX B 0 able/US .`,
    'eat/B',
    'eat eatable eatables uneatable uneatables',
  ],
  ['a suffix that a prefix allows', `${PLURAL};PFX R Y 1;PFX R 0 re/S .`, 'run/R', 'rerun reruns run'],
  [
    'CIRCUMFIX',
    'CIRCUMFIX X;PFX G Y 1;PFX G 0 ge/X .;SFX T Y 2;SFX T en t/GX en;SFX T en e/G en',
    'machen/TG',
    'gemacht mache machen',
  ],
  ['NEEDAFFIX', `NEEDAFFIX N;${PLURAL};SFX I Y 1;SFX I 0 i/NS .`, 'bas/NI', 'basis'],
  ['FORBIDDENWORD', `FORBIDDENWORD F;${PLURAL}`, 'ox/S;oxs/F;cat/S', 'cat cats ox'],
  ['ONLYINCOMPOUND', 'ONLYINCOMPOUND O;SFX S Y 1;SFX S 0 s/O .', 'Amt/S', 'Amt'],
  ['no FULLSTRIP', 'SFX W Y 1;SFX W go went go', 'go/W;forgo/W', 'forgo forwent go'],
  ['FULLSTRIP', 'FULLSTRIP;SFX W Y 1;SFX W go went go', 'go/W', 'go went'],
  ['COMPLEXPREFIXES', `COMPLEXPREFIXES;${UN};PFX R Y 1;PFX R 0 re/U .`, 'do/R', 'do redo unredo'],
  ['long flags', 'FLAG long;SFX S1 Y 1;SFX S1 0 s .;SFX S2 Y 1;SFX S2 0 z .', 'a/xxS2', 'a az'],
  ['numbered flags', 'FLAG num;SFX 12 Y 1;SFX 12 0 s .;SFX 1 Y 1;SFX 1 0 z .', 'a/7,12', 'a as'],
  ['flag aliases', `AF 2;AF U # 1;AF S # 2;${UN};${PLURAL}`, 'a/2', 'a as'],
  ['IGNORE', `IGNORE -;${PLURAL}`, 'a-b/S', 'ab abs'],
  ['slashes, spaces and comments', PLURAL, '\tby us;km\\/h;a lot/S;/', '/ a lot a lots km/h'],
  ['letters outside the BMP', 'SET UTF-8;FLAG UTF-8;SFX 𝔸 Y 1;SFX 𝔸 𝕒 b x[𝕒]', 'x𝕒/𝔸;x𝕓/𝔸', 'xb x𝕒 x𝕓'],
])('%s', async (_, aff, dic, forms) => {
  const { rows, messages } = await read(aff, `1;${dic}`);
  expect([
    rows
      .map((row) => row.split('|')[0])
      .sort()
      .join(' '),
    messages,
  ]).toEqual([forms, []]);
});

test('morphological fields make the tag and the lemma', async () => {
  const aff = 'AM 1;AM po:verb al:did;PFX U Y 1;PFX U 0 un . dp:un;SFX S Y 1;SFX S 0 es . is:sg3 # third';
  expect((await read(aff, '2;do/US\t1;feet st:foot is:plural')).rows).toEqual([
    'do|do|po:verb',
    'does|do|po:verb is:sg3',
    'undo|do|dp:un po:verb',
    'undoes|do|dp:un po:verb is:sg3',
    'feet|foot|is:plural',
  ]);
});

test('an entry expands to forms that name their affixes', () => {
  const dictionary = new HunspellDictionary(files(`${UN};${PLURAL}`, '1;do/SU'), { report() {} });
  expect(dictionary.entries).toEqual([{ word: 'do', flags: ['S', 'U'], fields: [], line: 2 }]);
  expect(dictionary.expand(dictionary.entries[0]).map(({ affixes }) => affixes.join(''))).toEqual([
    '',
    'S',
    'U',
    'US',
  ]);
});

test('SET gives the encoding of both files', async () => {
  const encode = (text) => iconv.encode(text, 'ISO-8859-2');
  const { rows } = await read(encode('SET ISO8859-2\nSFX Ž Y 1\nSFX Ž a ě a'), encode('1\nžena/Ž'));
  expect(rows).toEqual(['žena|žena|', 'ženě|žena|']);
});

test.each([
  ['COMPOUNDFLAG C', '1;a', /a.aff:1: warning: the directive COMPOUNDFLAG is not supported/],
  ['TRY a;REP 1;REP a b', '1;a', /note: .*TRY, REP$/],
  ['NEEDAFFIX N', '1;a/N', /a.dic:2: note: .*left out: 1/],
  ['SFX S Y 2;SFX S 0 s .', '1;a', /a.aff:1: error: .*fewer rules/],
  [`${PLURAL};SFX S 0 z .`, '1;a', /a.aff:3: error: .*more rules/],
  ['SFX S Y 1;SFX S 0 s [a', '1;a', /a.aff:2: error: .*leaves a \[ open/],
  ['AF 1;AF S', '1;a/2', /a.dic:2: error: "2" is not a list of flags/],
  ['', 'a;b', /a.dic:1: error: expected the number of words/],
])('%j with %j is remarked on', async (aff, dic, message) => {
  expect((await read(aff, dic)).messages).toEqual([expect.stringMatching(message)]);
});

test('rules that multiply past the limit are refused', async () => {
  const { messages } = await read(`SFX A Y 5000${';SFX A 0 a/A .'.repeat(5000)}`, '1;x/A');
  expect(messages).toEqual([expect.stringMatching(/a.dic:2: .*limit of 1,000,000 forms/)]);
});

test(
  'any mutation gives entries or diagnostics',
  async () => {
    const aff = bytesOf(
      `SET UTF-8;AF 2;AF US;AF B;NEEDAFFIX N;${UN};${PLURAL};SFX B Y 1;SFX B e able/1 [^a]e ds:able`,
    );
    const dic = bytesOf('2;use/2 po:verb;žít/1');
    const pairs = fc.oneof(
      fc.tuple(mutations(aff), fc.constant(dic)),
      fc.tuple(fc.constant(aff), mutations(dic)),
    );
    const property = fc.asyncProperty(pairs, async (pair) => {
      expect((await read(...pair)).rows).not.toContainEqual(expect.stringMatching(/^\||[\0\t\n]/));
    });
    await fc.assert(property, runs(150));
  },
  FUZZ_TIMEOUT,
);
