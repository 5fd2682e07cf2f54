import fc from 'fast-check';
import { lemmasOf } from '../internal.js';
import { Lexicon } from './lexicon.js';
import { capitalized, compileGuesser, inflected, openGuesser, stems } from '../testing/guessing.js';
import { codeOf, element, openRows, sealed, shown } from '../testing/lexicons.js';

const nouns = inflected(stems(40), '_n|_n|N', '_ns|_n|NS');
const verbs = inflected(stems(30, 40), '_k|_k|V', '_ks|_k|VS', '_king|_k|VG', '_ked|_k|VD');
const words = [...nouns, ...verbs];
const lexicon = openGuesser(words);
const first = (guesser, word) => shown(guesser.guess(word))[0];

describe('a guess', () => {
  it('follows the ending', () => {
    expect(['zinkins', 'zinks', 'zinking'].map((word) => first(lexicon, word))).toEqual([
      'zinkin|NS',
      'zink|VS',
      'zink|VG',
    ]);
  });

  it('keeps the readings of shorter endings, behind those of the longest', () => {
    expect(shown(lexicon.guess('zivs')).slice(0, 2)).toEqual(['ziv|NS', 'ziv|VS']);
    expect(shown(lexicon.guess('zinks')).slice(0, 2)).toEqual(['zink|VS', 'zink|NS']);
  });

  it('is what analyze falls back to, unless told not to', () => {
    expect(lexicon.analyze('zinking')).toEqual(lexicon.guess('zinking'));
    expect(lexicon.lemmatize('zinking')).toBe('zink');
    expect(lexicon.analyze('zinking', { guess: false })).toEqual([]);
    expect(lexicon.analyze('bababans')).toEqual([{ lemma: 'bababan', tag: 'NS', source: 'dictionary' }]);
  });

  it('is absent from lookup, the dump and a file without the guesser', () => {
    expect(lexicon.lookup('zinking')).toEqual([]);
    expect([...lemmasOf(lexicon)].flatMap(([, rows]) => rows)).toHaveLength(words.length);
    expect(openRows(words).guess('zinking')).toEqual([]);
  });

  it('comes from all the endings met on request', () => {
    const larger = openGuesser([...nouns, ...inflected(stems(200), '_king|_k|VG')]);
    const longest = shown(larger.guess('zinking'));
    const all = shown(larger.guess('zinking', { endings: 'all' }));
    expect(longest).not.toContain('zinking|N');
    expect(all).toEqual(expect.arrayContaining([...longest, 'zinking|N']));
    expect(all[0]).toBe('zink|VG');
  });

  it('is capped in number', () => {
    const many = openGuesser(inflected(stems(5), ...Array.from({ length: 60 }, (_, i) => `_x|_x|T${i}`)));
    expect([undefined, 3, 0, -1].map((limit) => many.guess('zix', { limit }).length)).toEqual([10, 3, 0, 0]);
    expect(many.analyze('zix')).toHaveLength(10);
  });

  it('reads decomposed text', () => {
    const czech = openGuesser(inflected(stems(5), '_ý|_ý|M', '_á|_ý|F'));
    expect(first(czech, 'žlutá'.normalize('NFD'))).toBe('žlutý|F');
  });
});

describe('what is learned', () => {
  it('never leaves an empty lemma', () => {
    const negated = openGuesser(inflected(stems(30), '_|_|V', '_ing|_|VG', 'ni_ing|_|VGN'));
    expect(first(negated, 'nizizing')).toBe('ziz|VGN');
    for (const word of ['ing', 'ning', 'niing', 'ni'])
      expect(negated.guess(word, { endings: 'all' }).map(({ lemma }) => lemma)).not.toContain('');
  });

  it('needs more than one lemma', () => {
    expect(shown(openGuesser([...words, 'st|street|N']).guess('blorst', { endings: 'all' }))).not.toContain(
      'blorstreet|N',
    );
    expect(openGuesser(['st|street|N']).guess('blorst')).toEqual([]);
  });

  it('counts lemmas, not rows', () => {
    const cases = Array.from({ length: 30 }, (_, i) => `_ic|_ic|NAME${i}`);
    const mixed = openGuesser([...inflected(stems(20), '_ic|_ic|ADJ'), ...inflected(stems(2, 20), ...cases)]);
    expect(first(mixed, 'zizic')).toBe('zizic|ADJ');
  });

  it('takes a capital as evidence', () => {
    const named = openGuesser([...words, ...inflected(capitalized(stems(10, 80)), '_king|_king|NAME')]);
    expect(first(named, 'zinking')).toBe('zink|VG');
    expect(shown(named.guess('Zinking')).slice(0, 2)).toEqual(['Zinking|NAME', 'zink|VG']);
    expect([first(lexicon, 'Zinking'), first(named, 'ZINKING')]).toEqual(['zink|VG', 'zink|VG']);
  });

  it('moves inflectional prefixes out of the ending', () => {
    const graded = openGuesser(
      inflected(stems(30), '_ý|_ý|POS', 'ne_ý|_ý|NEG', '_ší|_ý|CMP', 'nej_ší|_ý|SUP'),
    );
    expect(['zivý', 'nezivý', 'zivší', 'nejzivší'].map((word) => first(graded, word))).toEqual(
      ['POS', 'NEG', 'CMP', 'SUP'].map((tag) => `zivý|${tag}`),
    );
  });

  it('finds closed classes, but keeps the rare cells of open words', () => {
    const closed = ['of', 'off', 'if'].map((word) => `${word}|${word}|PREP`);
    const rare = inflected(['bi', 'di', 'fi'], '_n|_n|N', '_ner|_n|CMP');
    const guesser = openGuesser([...words, ...closed, ...rare]);
    expect(shown(guesser.guess('zof', { endings: 'all' }))).not.toContain('zof|PREP');
    expect(first(guesser, 'ziner')).toBe('zin|CMP');
  });

  it('leaves out the classes that are named closed, and warns of a name that fits no tag', () => {
    const warnings = [];
    const guesser = openGuesser(words, {
      closed: ['VG', 'VX'],
      report: ({ message }) => warnings.push(message),
    });
    for (const word of ['zinking', `re${verbs[2].split('|')[0]}`])
      expect(guesser.guess(word).map(({ tag }) => tag)).not.toContain('VG');
    expect(warnings).toEqual([expect.stringContaining('"VX"')]);
  });

  it('leaves out compound elements', () => {
    const guesser = openGuesser([
      ...words,
      ...inflected(stems(30), '_xo|_x|LINK').map((row) => element(row, 'first')),
    ]);
    expect(shown(guesser.guess('zixo', { endings: 'all' }))).not.toContain('zix|LINK');
  });

  it('shrinks as pruning grows', () => {
    const rows = stems(900).flatMap((stem, i) => inflected([`a${stem}`, `b${stem}`], `_|_|T${i % 7}`));
    const [all, few] = [0, 1000].map((pruning) => openGuesser(rows, { pruning }).info.counts.endings);
    expect(few).toBeLessThan(all / 2);
  });

  it('does not depend on the order of rows or endstrings', () => {
    const endstrings = ['ism|ism|N', 'ism|ism|ABSTRACT', 'isms|ism|NS', 'ism|ism|N'];
    for (const only of [false, true]) {
      expect(compileGuesser(words.toReversed(), { only, endstrings: endstrings.toReversed() })).toEqual(
        compileGuesser(words, { only, endstrings }),
      );
    }
  });
});

describe('a known word after an unknown prefix', () => {
  const guesser = openGuesser([...words, 'mice|mouse|NS', 'children|child|NS', 'morning|morning|N']);

  it('outranks the ending', () => {
    expect(['supermice', 'stepchildren', 'midmorning'].map((word) => first(guesser, word))).toEqual([
      'supermouse|NS',
      'stepchild|NS',
      'midmorning|N',
    ]);
  });

  it('yields to a regular ending if it is a short irregular form', () => {
    const french = openGuesser([
      ...inflected(stems(30), '_ter|_ter|INF', '_terai|_ter|FUT'),
      'erai|être|FUT',
    ]);
    expect(first(french, 'ziserai')).toBe('ziser|FUT');
  });

  it('lends its tag only if prefixes keep that tag in this lexicon', () => {
    const simple = stems(30);
    const rows = (tag) => [
      ...inflected([...simple, 'zizizi'], '_t|_t|IMPERFECT'),
      ...inflected(simple, `vy_t|vy_t|${tag}`, `po_t|po_t|${tag}`),
      ...inflected(stems(90, 30), 'za_t|za_t|PERFECT'),
    ];
    expect(first(openGuesser(rows('PERFECT')), 'zazizizit')).toBe('zazizizit|PERFECT');
    expect(first(openGuesser(rows('IMPERFECT')), 'zazizizit')).toBe('zazizizit|IMPERFECT');
  });
});

it('doubts a tag that prefixes bring in a word that begins with none', () => {
  const prefixed = inflected(stems(60), 'vyz_t|vyz_t|PERFECT', 'poz_t|poz_t|PERFECT');
  const verbs = openGuesser([...prefixed, ...inflected(stems(60), '_t|_t|IMPERFECT')]);
  expect(['vyzizibat', 'Pozizibat', 'zizibat'].map((word) => first(verbs, word))).toEqual([
    'vyzizibat|PERFECT',
    'pozizibat|PERFECT',
    'zizibat|IMPERFECT',
  ]);
});

it('does not take the start of a name for a prefix that brings its tag', () => {
  const named = openGuesser([...inflected(stems(60), '_t|_t|N', 'Vyz_t|Vyz_t|NAME')]);
  expect(first(named, 'Zizibat')).toBe('Zizibat|NAME');
  expect(named.guess('Zizibat')[0].score).toBeGreaterThan(0.8);
});

describe.each([false, true])('endstrings (guesser-only: %s)', (only) => {
  const rows = [...inflected(stems(20), '_ism|_ism|THING'), 'prism|prism|THING', 'organism|organism|THING'];
  const endstrings = ['ism|ism|IDEA', 'isms|ism|IDEAS', 'alism|al|SCHOOL', 'shvili|shvili|SURNAME'];
  const guesser = openGuesser(rows, { only, endstrings });

  it('outrank the learned endings, the longest first', () => {
    expect(['zibaism', 'Canadianisms', 'zinalism', 'Zizashvili'].map((word) => first(guesser, word))).toEqual(
      ['zibaism|IDEA', 'Canadianism|IDEAS', 'zinal|SCHOOL', 'Zizashvili|SURNAME'],
    );
  });

  it('leave dictionary words their own readings', () => {
    expect(['prism', 'organism'].map((word) => shown(guesser.analyze(word)))).toEqual([
      ['prism|THING'],
      ['organism|THING'],
    ]);
  });
});

it('merges endstrings with learned endings, and lets a prefixed known word pass them', () => {
  const guesser = openGuesser([...inflected(stems(20), '_ism|_ism|THING'), 'organism|organism|BEING'], {
    endstrings: ['ism|ism|IDEA'],
  });
  expect(shown(guesser.guess('zibaism'))).toEqual(['zibaism|IDEA', 'zibaism|THING']);
  expect(first(guesser, 'microorganism')).toBe('microorganism|BEING');
});

describe.each([false, true])('any query (guesser-only: %s)', (only) => {
  const rows = [
    ...words,
    ...inflected(stems(25), '_😀|_😁|E', 'ne_😀|_😁|EN'),
    'Kings|King|NAMES',
    'mice|mouse|NS',
  ];
  const bytes = compileGuesser(rows, { only, endstrings: ['ism|ism|N', 'ing||VG'] });
  const odd = [
    'мини-USB',
    '-',
    'a-',
    'a--b',
    '123',
    '',
    '\ud800',
    'a\0\t',
    'constructor',
    'İİİİİİİ',
    'ne😀',
    'ing',
  ];

  it('gets distinct, marked, scored and ordered guesses', () => {
    const guesser = Lexicon.open(bytes);
    const piece = fc.constantFrom('ne', 'Z', 'k', 'ing', 's', 'ism', 'mice', 'bababan', '😀', '-');
    const made = fc.sample(fc.string({ unit: piece, maxLength: 4 }), { seed: 4, numRuns: 300 });
    const faulty = [...odd, ...made, 'k'.repeat(100_000)].filter((word) =>
      ['longest', 'all'].some((endings) => {
        const guesses = guesser.guess(word, { endings });
        const isSound = ({ lemma, source, score }, i) =>
          lemma !== '' &&
          lemma.isWellFormed() === word.isWellFormed() &&
          source === 'guess' &&
          score > 0 &&
          score <= (guesses[i - 1]?.score ?? 1);
        return !guesses.every(isSound) || new Set(shown(guesses)).size < guesses.length;
      }),
    );
    expect(faulty).toEqual([]);
  });

  it('gets an answer or a LexiconError from a file with a crafted guesser', () => {
    const codes = new Set();
    const size = Lexicon.open(bytes).info.sections.guesser;
    for (let at = bytes.length - size; at < bytes.length; at += 2) {
      const crafted = bytes.slice();
      crafted[at] = [0, 127, 255, crafted[at] + 1][(at >> 1) % 4];
      const guess = () => {
        const guesser = Lexicon.open(sealed(crafted));
        for (const word of ['zinking', 'nezi😀', 'Zism'])
          for (const { tag } of guesser.guess(word, { endings: 'all' }))
            if (typeof tag !== 'string') throw new TypeError('no tag');
      };
      codes.add(codeOf(guess));
    }
    expect(codes).toEqual(new Set([undefined, 'corrupt']));
  });
});
