import { formsOf, likelyParadigms } from '../internal.js';
import { segment } from '../morphemes.js';
import { capitalized, inflected, openGuesser, stems } from '../testing/guessing.js';
import { entry } from '../testing/lexicons.js';

describe('likely paradigms', () => {
  const lexicon = openGuesser([
    ...inflected(stems(20), '_ka|_ka|F1', '_ce|_ka|F3', '_kami|_ka|F7'),
    ...inflected(stems(6, 20), '_k|_k|M1', '_ka|_k|M2', '_ky|_k|M7'),
    ...inflected(stems(25, 30), '_ný|_ný|A', 'ne_ný|_ný|AN', '_ná|_ný|AF'),
    ...inflected(capitalized(stems(6, 60)), '_ka|_ka|NAME1', '_kovi|_ka|NAME3'),
    ...inflected(['zi'], '_ka|_ka|ODD1', '_kaxx|_ka|ODD2'),
  ]);
  const paradigms = (word, options) =>
    likelyParadigms(lexicon, word, options).map((paradigm) =>
      formsOf(lexicon, paradigm)
        .map(({ form }) => form)
        .join(' '),
    );

  it('are those of the lemmas that end alike, the commonest first, and never that of one lemma', () => {
    expect(paradigms('vizika').slice(0, 2)).toEqual(['vizika vizice vizikami', 'vizik vizika viziky']);
    expect(paradigms('vizika').join()).not.toContain('xx');
  });

  it('can be held to those with the word as lemma', () => {
    expect(paradigms('vizika', { asLemma: true })).not.toContain('vizik vizika viziky');
    expect(paradigms('vizika', { asLemma: true })[0]).toBe('vizika vizice vizikami');
  });

  it('heed prefixes and capitals', () => {
    expect(paradigms('nevizný', { limit: 1 })).toEqual(['vizný vizná nevizný']);
    expect(paradigms('Vizika', { limit: 1 })).toEqual(['Vizika Vizikovi']);
  });

  it('have scores that add up to at most 1', () => {
    const total = likelyParadigms(lexicon, 'vizika').reduce((sum, { score }) => sum + score, 0);
    expect(total).toBeGreaterThan(0.5);
    expect(total).toBeLessThanOrEqual(1 + 1e-9);
  });

  it('are none for text without letters', () => {
    expect(['', '123', '\ud800'].flatMap((word) => paradigms(word))).toEqual([]);
  });
});

describe('segmenting an unknown word', () => {
  const piece = (role) => (surface) => ({ deep: surface, surface, role });
  const made = (rows, before, suffixes, ending) => {
    const morphemes = {
      before: before.map(piece('prefix')),
      rootCut: 0,
      rootAppend: '',
      after: [...suffixes.map(piece('suffix')), piece('ending')(ending)],
    };
    return rows.map((row) => ({ ...entry(row), morphemes }));
  };
  const lexicon = openGuesser([
    ...made(inflected(stems(10), '_erka|_erka|F1'), [], ['er', 'k'], 'a'),
    ...made(inflected(stems(10), '_erkami|_erka|F7'), [], ['er', 'k'], 'ami'),
    ...made(inflected(stems(8, 10), '_ovat|_ovat|V'), [], ['ova'], 't'),
    ...made(inflected(stems(12, 20), 'vy_ovat|vy_ovat|V'), ['vy'], ['ova'], 't'),
  ]);
  const cut = (word) => {
    const [{ source, morphemes }] = segment(lexicon, word);
    return `${source} ${morphemes.map(({ surface, role }) => (role === 'root' ? `[${surface}]` : surface)).join('+')}`;
  };

  it('cuts it like the words that it resembles, and marks it as a guess', () => {
    expect(['blogerkami', 'Blogerka'].map(cut)).toEqual(['guess [blog]+er+k+ami', 'guess [Blog]+er+k+a']);
  });

  it("takes a model's prefix only if the word has it", () => {
    expect(['blogovat', 'vyblogovat'].map(cut)).toEqual(['guess [blog]+ova+t', 'guess vy+[blog]+ova+t']);
  });

  it('puts an unknown prefix before the morphemes of a known word', () => {
    expect(cut('superbababaerkami')).toBe('guess super+[bababa]+er+k+ami');
  });

  it('leaves it whole if no model fits', () => {
    expect(cut('zzz')).toBe('guess [zzz]');
  });
});
