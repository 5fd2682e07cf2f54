import fc from 'fast-check';
import { losslessGuesser } from './index.js';
import { guess, inputOf, keptEndings } from './testing/guessers.js';

function prune(rows, { endstrings, ...options } = {}) {
  const input = inputOf(rows, endstrings);
  const guesser = losslessGuesser(input, options);
  return { kept: keptEndings(guesser, input), counts: guesser.counts };
}

const endingsOf = ({ kept }) => [...kept.keys()].sort();

describe("the seven words of IBM's disclosure", () => {
  const pruned = prune([
    ...['walking walk VPP', 'talking talk VPP', 'ringing ring VPP', 'walked walk VPA', 'talked talk VPA'],
    ...['red red AJ', 'ring ring NC', 'ring ring VPR'],
  ]);

  it('leave a rule for each suffix', () => {
    expect(guess(pruned.kept, 'jumping')).toEqual(['jump VPP']);
    expect(guess(pruned.kept, 'jumped')).toEqual(['jump VPA']);
  });

  it('keep the two words that break those rules', () => {
    expect(guess(pruned.kept, 'red')).toEqual(['red AJ']);
    expect(guess(pruned.kept, 'ring')).toEqual(['ring NC', 'ring VPR']);
  });

  it('need no node past the letter that tells an exception from its rule', () => {
    expect(endingsOf(pruned).filter((ending) => ending.length > 2)).toEqual(['ing', 'red', 'ring']);
    expect(pruned.counts).toMatchObject({ trieNodes: 22, prunedTrieNodes: 9 });
  });
});

describe('pruning', () => {
  const plurals = ['cats cat PL', 'dogs dog PL', 'hens hen PL'];

  it('drops every subtree whose forms have the gloss above it', () => {
    expect(endingsOf(prune(plurals))).toEqual(['s']);
  });

  it('gives a node the gloss that most of its forms have', () => {
    const singulars = ['bus', 'virus', 'focus', 'bonus'].map((word) => `${word} ${word} SG`);
    expect(guess(prune([...plurals, ...singulars.slice(2)]).kept, 'cows')).toEqual(['cow PL']);
    expect(guess(prune([...plurals, ...singulars]).kept, 'cows')).toEqual(['cows SG']);
  });

  it('tells a whole word from the longer words that end in it', () => {
    const { kept } = prune(['as as CONJ', 'peas pea PL', 'seas sea PL']);
    expect(kept.has('^as')).toBe(true);
    expect(['as', 'teas'].map((word) => guess(kept, word))).toEqual([['as CONJ'], ['tea PL']]);
  });

  it('lets no ending cut more than it shows', () => {
    const pruned = prune(['flies fly PL', 'spies spy PL']);
    expect(endingsOf(pruned)).toEqual(['ies']);
    expect(guess(pruned.kept, 'foxes')).toEqual([]);
  });

  it('makes no rule of the edit of a single form', () => {
    const { kept } = prune([...plurals, 'went go PAST']);
    expect(['went', 'underwent'].map((word) => guess(kept, word))).toEqual([['go PAST'], []]);
  });

  it('leaves an ending without a gloss where too few of its forms agree', () => {
    const rows = [...plurals, 'bus bus SG', 'gas gas SG'];
    const [loose, strict] = [0.6, 0.7].map((confidence) => prune(rows, { confidence }).kept);
    expect(loose.get('s')).toMatchObject([{ tag: 'PL', score: 50 }]);
    expect(strict.has('s')).toBe(false);
    expect(strict.get('ts')).toMatchObject([{ tag: 'PL', score: 100 }]);
  });

  it('puts an endstring before the learned gloss, for all but the listed forms', () => {
    const { kept } = prune(['prism prism THING', 'schism schism THING'], { endstrings: ['ism ism IDEA'] });
    expect(['cubism', 'prism'].map((word) => guess(kept, word))).toEqual([['cubism IDEA'], ['prism THING']]);
  });

  it('never changes the readings of a listed form', () => {
    const word = fc.stringMatching(/^[ab]{1,4}$/);
    const row = fc.tuple(word, word, fc.constantFrom('N', 'V')).map((cells) => cells.join(' '));
    const rows = fc.uniqueArray(row, { minLength: 1, maxLength: 20 });
    const keepsReadings = (listed, confidence) => {
      const { kept } = prune(listed, { confidence });
      const forms = new Set(listed.map((one) => one.split(' ')[0]));
      const found = [...forms].flatMap((form) => guess(kept, form).map((reading) => `${form} ${reading}`));
      expect(found.sort()).toEqual(listed.toSorted());
    };
    fc.assert(fc.property(rows, fc.constantFrom(0, 0.5, 1), keepsReadings), { seed: 1, numRuns: 60 });
  });
});
