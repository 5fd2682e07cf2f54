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
const read = (aff, dic, options) =>
  record((sink, report) => new HunspellDictionary(files(aff, dic), { report, ...options }).addTo(sink));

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
  ['a mark above FLAG', 'NEEDAFFIX zz;FLAG long;SFX Aa Y 1;SFX Aa 0 s .', 'a/zzAa', 'as'],
  ['IGNORE below an affix', 'SFX S Y 1;SFX S 0 -s .;IGNORE -', 'a/S', 'a as'],
  [
    'a cut within a syllable',
    'SET UTF-8;SFX A Y 1;SFX A \u11af 니 \u11af',
    `${'살'.normalize('NFD')}/A`,
    '사니 살',
  ],
  ['a mark as an affix', 'SET UTF-8;SFX A Y 1;SFX A \u0301 \u0300 .', 'ma\u0301/A', 'mà má'],
  ['a word list saved decomposed', 'SET UTF-8;SFX A Y 1;SFX A á é á', 'ma\u0301/A', 'má mé'],
  ['OCONV', 'OCONV 4;OCONV a x;OCONV ab y;OCONV _c z;OCONV c_ w_w', 'aab;ccc', 'xy zcw w'],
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
  ['', 'a;b', /a.dic:1: error: expected the number of words/],
])('%j with %j is remarked on', async (aff, dic, message) => {
  expect((await read(aff, dic)).messages).toEqual([expect.stringMatching(message)]);
});

const latin1 = (text) => Buffer.from(text.replaceAll(';', '\n'), 'latin1');
const formsOf = (rows) => rows.map((row) => row.split('|')[0]).join(' ');

test.each([
  ['SFX S Y 2;SFX S 0 s .', 'a/S', 'a as', /a.aff:1: warning: .*fewer affixes/],
  [`${PLURAL};SFX S 0 z .`, 'a/S', 'a as', /a.aff:3: warning: .*more than it says/],
  ['SFX S Y 2;SFX S 0 s [a;SFX S 0 s b', 'a/S', 'a', /a.aff:2: warning: .*leaves a \[ open/],
  ['SFX S Y 2;SFT S 0 s .;SFX S 0 z .', 'a/S', 'a as az', /a.aff:2: warning: SFT is read as SFX/],
  ['SFX S y 1;SFX S 0 s .', 'a/S', 'a as', /a.aff:1: warning: this header is read as N 1/],
  [
    'FLAG num;SFX 1 Y 1;SFX 1 0 s/17X .;SFX 17 Y 1;SFX 17 0 z .',
    'a/1',
    'a as asz',
    /:3: warning: .*read as 17/,
  ],
  ['FLAG num', '"A/S";b', '"A b', /a.dic:2: warning: .*read as none/],
  ['FLAG long;SFX Aa Y 1;SFX Aa 0 s .', 'a/AaB', 'a as', /a.dic:2: warning: .*half of one/],
  ['SET UTF-8', 'a/S', 'a', /a.aff: warning: this file defines no affixes/],
  ['FLAG short', 'a', 'a', /a.aff:1: warning: .*flag type/],
  ['AF 1;AF S', 'a/2', 'a', /a.dic:2: warning: "2" is not the number of an AF line/],
  ['IGNORE -', '-;a', 'a', /a.dic:2: warning: .*only ignored/],
])('%j with %j gives %j and a warning', async (aff, dic, forms, message) => {
  const { rows, messages } = await read(aff, `1;${dic}`);
  expect([formsOf(rows), messages]).toEqual([forms, [expect.stringMatching(message)]]);
});

test('flags may be single bytes in a file of UTF-8', async () => {
  // C3 A9 is also the letter é.
  const aff = latin1('SET UTF-8;SFX \xc3 Y 1;SFX \xc3 0 \xc3\xa9 .;SFX \xa9 Y 1;SFX \xa9 0 s .');
  const { rows, messages } = await read(aff, latin1('2;\xc5\xbea/\xc3\xa9;b/\xa9'));
  expect([formsOf(rows), messages]).toEqual(['ža žaé žas b bs', []]);
});

test('one damaged word is left out, but a file in another encoding is refused', async () => {
  const damaged = await read('SET UTF-8', latin1(`1;caf\xe9${';a'.repeat(200)}`));
  expect([damaged.rows.length, damaged.messages]).toEqual([
    200,
    [expect.stringMatching(/:2: warning: .*UTF-8/)],
  ]);
  expect((await read('SET UTF-8', latin1('1;caf\xe9;a'))).messages).toEqual([
    expect.stringMatching(/error: .*--encoding/s),
  ]);
});

test('a stray byte in a field is named', async () => {
  const { rows, messages } = await read('SET UTF-8', latin1('1;a po:\xe9'));
  expect([rows, messages]).toEqual([['a|a|po:\ufffd'], [expect.stringMatching(/:2: warning: .*field/)]]);
});

test('without normalization, words stay as they are stored', async () => {
  const { rows } = await read(`SET UTF-8;${PLURAL}`, '1;e\u0301/S', { normalization: 'none' });
  expect(formsOf(rows)).toBe('e\u0301 e\u0301s');
});

test('a derivational suffix and a surface prefix belong to the lemma', async () => {
  const aff = `${PLURAL} is:pl;SFX E Y 1;SFX E 0 er/S . ds:er;PFX R Y 1;PFX R 0 re . sp:re`;
  const { rows } = await read(aff, '1;teach/ER');
  expect(rows.map((row) => row.split('|', 2).join(' '))).toEqual([
    'teach teach',
    'teacher teacher',
    'teachers teacher',
    'reteach reteach',
    'reteacher reteacher',
    'reteachers reteacher',
  ]);
});

test('ICONV, OCONV and IGNORE become spelling variants', async () => {
  const aff =
    'SET UTF-8;IGNORE \u0301;ICONV 4;ICONV ij ĳ;ICONV ﬁ fi;ICONV q 0;ICONV 가 \u1100\u1161;OCONV 1;OCONV ĳ ij';
  const added = [];
  const sink = {
    add: ({ form, lemma }) => added.push(form, lemma),
    addSpelling: (variants) => added.push(variants),
  };
  await new HunspellDictionary(files(aff, '1;tĳd'), { report: (one) => added.push(one) }).addTo(sink);
  expect(added).toEqual([
    {
      ignore: '\u0301',
      equivalents: [
        ['ﬁ', 'fi'],
        ['ĳ', 'ij'],
      ],
    },
    'tijd',
    'tijd',
  ]);
});

test('a dictionary with too many forms is refused before any is added', async () => {
  const aff = `SFX A Y 100${';SFX A 0 a/A .'.repeat(100)}`;
  expect(await read(aff, `1${';x/A'.repeat(200_000)}`)).toMatchObject({
    rows: [],
    messages: [expect.stringMatching(/more forms than the limit of 200,000,000/)],
  });
});

test('affixes that multiply past the limit are refused', async () => {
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
