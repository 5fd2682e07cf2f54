import fc from 'fast-check';
import { Overlay } from '../overlay.js';
import { openRows } from '../testing/lexicons.js';
import { analyzeText, analyzeTextStream } from '../text.js';

/** `form, lemma, tag` and optionally a place. */
const rows = (...lines) =>
  lines.map((line) => {
    const [form, lemma, tag, place] = line.split(', ');
    return { form, lemma, tag, ...(place && { places: [place] }) };
  });
const words = (tag, forms) => forms.split(' ').map((form) => ({ form, lemma: form, tag }));

const ROWS = [
  ...words('NOUN', 'cat cats dog homme Mai Kunde C++ AT&T e-mail well-being 中文 km'),
  ...words('VERB', 'do met viděl'),
  ...words('DET', 'the no'),
  ...words('PRON', "we er 'tis"),
  ...words('ADP', 'in an'),
  ...words('ADJ', '25'),
  ...words('PROPN|Abbr=Yes', 'Mr. U.S. USA'),
  ...rows(
    'per se, per se, ADV',
    'et al., et al., X',
    'no., number, NOUN|Abbr=Yes',
    'např, například, ADV|Abbr=Yes',
    '&, and, CCONJ',
    'im, in, ADP|Words=in/ADP_dem/DET',
    'dem, der, DET|Case=Dat',
    'dem, der, PRON|Case=Dat',
    "can't, can, AUX|Words=ca/AUX_n't/PART",
    'ca, can, AUX',
    'Kundinnen, Kundin, NOUN',
    'fängt, fangen, VERB',
    'anfängt, anfangen, VERB',
    'donne, donne, NOUN',
    'donne, donner, VERB',
    "n't, not, PART, enclitic",
    "'ve, have, AUX, enclitic",
    "', 's, PART, enclitic",
    's, být, AUX, enclitic',
    '-le, le, PRON, enclitic',
    '-le, le, VERB, deciding',
    "l', le, DET, proclitic",
  ),
];
const plain = openRows(ROWS);
const tuned = openRows(ROWS, {
  text: {
    hyphens: 'cut',
    prefixes: ['e'],
    phrases: false,
    initials: true,
    spacedNumbers: true,
    units: ['km'],
    numbers: [
      { forms: ['0.'], tag: 'ADJ' },
      { forms: ['0-й', '0-го'], lemma: '0-й', tag: 'ADJ' },
    ],
    names: { tag: 'PROPN', weight: -1 },
    particles: ['ADP'],
    doubleForms: { ':innen': ['innen', 'e'] },
  },
});

/** The forms, with `¦` between tokens and `¶` between sentences. */
const cut = (lexicon, text) =>
  analyzeText(lexicon, text).reduce(
    (shown, { form, sentence }, at, all) =>
      shown + (at ? (sentence > all[at - 1].sentence ? '¶' : '¦') : '') + form,
    '',
  );
const read = (lexicon, text) =>
  analyzeText(lexicon, text)
    .map(({ lemma, upos }) => `${lemma}/${upos}`)
    .join(' ');

test.each([
  ['Mr. Smith met MR. Jones in the U.S. Army.', 'Mr.¦Smith¦met¦MR.¦Jones¦in¦the¦U.S.¦Army¦.'],
  ['In the U.S. We met.', 'In¦the¦U.S.¶We¦met¦.'],
  ['Cat no. 5 met no. Smith met.', 'Cat¦no.¦5¦met¦no¦.¶Smith¦met¦.'],
  ['Např. Smith, J. A. Novák, USA. Smith', 'Např¦.¦Smith¦,¦J¦.¦A¦.¦Novák¦,¦USA¦.¶Smith'],
  ['Er am 3. Mai, 3. 5. Smith met 1990. Mai', 'Er¦am¦3¦.¦Mai¦,¦3¦.¦5¦.¶Smith¦met¦1990¦.¶Mai'],
  ['"Cats?!" we met. (Dog.) « Cat. » Dog', '"¦Cats¦?!¦"¦we¦met¦.¶(¦Dog¦.¦)¶«¦Cat¦.¦»¶Dog'],
  ['we met. cats... we met', 'we¦met¦.¶cats¦...¦we¦met'],
  ['Cat\r\ndog\r\n \r\ncat\u2029dog', 'Cat¦dog¶cat¶dog'],
  ['1. Cats', '1¦.¦Cats'],
  ["Per\nse, 'Tis C++, AT&T's", "Per\nse¦,¦'Tis¦C++¦,¦AT&T¦'¦s"],
  ['Smith et al. Jones per\n\nse', 'Smith¦et al.¦Jones¦per¶se'],
  ["don't l’homme l'U.S. viděls well-being a--b", "do¦n't¦l’¦homme¦l'¦U.S.¦viděl¦s¦well-being¦a¦--¦b"],
  ['Im CAN’T IM', 'In¦dem¦CA¦N’T¦IN¦DEM'],
  ['(https://a.org/b_(c)?d=e). x.y+z@a.org, a.org', '(¦https://a.org/b_(c)?d=e¦)¦.¦x.y+z@a.org¦,¦a.org'],
  ['👨‍👩‍👧👍🏽🇨🇿1️⃣ :-) #tag', '👨‍👩‍👧¦👍🏽¦🇨🇿¦1️⃣¦:-)¦#tag'],
  ['中文字。中文', '中文¦字¦。¶中文'],
  ['ca\u00adts cafe\u0301 10 000 10km', 'ca\u00adts¦cafe\u0301¦10¦000¦10km'],
])('by entries alone: %j', (text, expected) => expect(cut(plain, text)).toBe(expected));

test.each([
  ['Er am 3. Dog 25. We met 3.', 'Er¦am¦3.¦Dog¦25¦.¶We¦met¦3¦.'],
  ['J. A. Smith, R.E.M. met plan B.', 'J.¦A.¦Smith¦,¦R.E.M.¦met¦plan¦B¦.'],
  ['well-being E-mail 1-2 2020-01-02 per se', 'well¦-¦being¦E-mail¦1¦-¦2¦2020-01-02¦per¦se'],
  ['1 000 000,5 1990 100 10km 5-го Kund:innen', '1 000 000,5¦1990¦100¦10¦km¦5-го¦Kund:innen'],
])('by settings: %j', (text, expected) => expect(cut(tuned, text)).toBe(expected));

test.each([
  [
    plain,
    '25 3,5 ... $ & a@b.cz 😀 Blorst',
    '25/NUM 3,5/NUM .../PUNCT $/SYM and/CCONJ a@b.cz/SYM 😀/SYM Blorst/X',
  ],
  [plain, "ca n't we 've l' homme", 'can/AUX not/PART we/PRON have/AUX le/DET homme/NOUN'],
  [plain, "cats' 'the cats'", "cats/NOUN 's/PART '/PUNCT the/DET cats/NOUN '/PUNCT"],
  [plain, 'donne donne-le ca\u00adts', 'donne/NOUN donner/VERB le/PRON cats/NOUN'],
  [tuned, '5-го Kund:innen Blorst Cat', '5-й/ADJ Kundin/NOUN Blorst/PROPN cat/NOUN'],
])('readings %#', (lexicon, text, expected) => expect(read(lexicon, text)).toBe(expected));

test('the words of a contraction share its span, and a clitic has its own', () => {
  const spans = analyzeText(plain, "😀 im don't").map(({ start, end }) => `${start}-${end}`);
  expect(spans).toEqual(['0-2', '3-5', '3-5', '6-8', '8-11']);
});

test('a particle finds its verb only from the end of a clause', () => {
  const joined = (text) => analyzeText(tuned, text)[1].joinedLemma;
  expect(['er fängt im Mai an.', 'er fängt an', 'er fängt an dem Mai'].map(joined)).toEqual([
    'anfangen',
    'anfangen',
    undefined,
  ]);
});

test('tokens are fresh values, and follow the changes of an overlay', () => {
  const overlay = new Overlay(tuned);
  analyzeText(overlay, 'dem')[0].features.Case = 'Nom';
  expect(analyzeText(overlay, 'dem')[0].features).toEqual({ Case: 'Dat' });
  expect(cut(overlay, 'ad hoc x-ray')).toBe('ad¦hoc¦x¦-¦ray');
  for (const form of ['ad hoc', 'x-ray']) overlay.add({ form, lemma: form, tag: 'ADJ' });
  expect(cut(overlay, 'ad hoc x-ray')).toBe('ad hoc¦x-ray');
});

const PIECES = [
  ...ROWS.map(({ form }) => form).filter((form) => !/^(im|can't)$/.test(form)),
  ...[
    ' ',
    ' ',
    ' ',
    ' '.repeat(70),
    '\n',
    '\r',
    '\0',
    '.',
    '. ',
    '-',
    '"',
    "'",
    '3',
    '000',
    'A',
    ':innen',
    'www.',
    '@',
  ],
  ...['😀', '\ud83d', '\u0301', '\u200d', 'x'.repeat(1500), ',a'.repeat(700)],
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

test('every character but white space is in one token, wherever the chunks are cut', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(plain, tuned),
      texts,
      fc.integer({ min: 1, max: 99 }),
      async (lexicon, text, size) => {
        const tokens = analyzeText(lexicon, text);
        const spaces = /[\s\0]/g;
        expect(tokens.filter(({ form, start, end }) => !form || form !== text.slice(start, end))).toEqual([]);
        expect(tokens.map(({ form }) => form.replace(spaces, '')).join('')).toBe(text.replace(spaces, ''));
        const streamed = [];
        for await (const sentence of analyzeTextStream(
          lexicon,
          text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [],
        ))
          streamed.push(...sentence);
        expect(JSON.stringify(streamed)).toBe(JSON.stringify(tokens));
      },
    ),
    { seed: 1, numRuns: 150 },
  ));

test('an endless sentence and a text without spaces come out as they stream in, with no word broken', async () => {
  for (const chunk of ['cats ', 'cats,']) {
    const endless = (function* () {
      for (;;) yield chunk.repeat(100);
    })();
    const { value } = await analyzeTextStream(plain, endless).next();
    expect(value.map(({ form }) => form).filter((form) => form !== 'cats' && form !== ',')).toEqual([]);
    expect(value).toHaveLength(1000);
  }
});

test('bytes are refused with the remedy', () => {
  expect(() => analyzeText(plain, Buffer.from('cats'))).toThrow('Decode bytes first');
});

test('an abbreviation that is listed without its stop is found with it, too', () => {
  expect(plain.analyze('Např.')).toEqual([{ lemma: 'například', tag: 'ADV|Abbr=Yes', source: 'dictionary' }]);
  expect(plain.analyze('cats.')).toEqual([]);
});
