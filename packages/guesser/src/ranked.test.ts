import { rankedGuesser } from './index.js';
import { guess, inputOf, keptEndings } from './testing/guessers.js';

function learn(rows, { endstrings, ...options } = {}) {
  const input = inputOf(rows, endstrings);
  return keptEndings(rankedGuesser(input, options), input);
}

const rowsOf = (words, row) => words.split(' ').map((word) => row.replaceAll('_', word));
const rows = [
  ...rowsOf('table river cloud stone horse field chair plant house wheel', '_s _ PL'),
  ...rowsOf('focus virus bonus lotus cactus', '_ _ SG'),
];

describe('a ranked guesser', () => {
  it('orders the readings of an ending by their lemmas', () => {
    expect(guess(learn(rows), 'cows')).toEqual(['cow PL', 'cows SG']);
  });

  it('lets a longer ending overrule a shorter one, and keeps its readings behind', () => {
    expect(guess(learn(rows), 'walrus')).toEqual(['walrus SG', 'walru PL']);
  });

  it('learns no reading from one lemma', () => {
    expect(guess(learn([...rows, 'crises crisis PL']), 'oases')).toEqual(['oase PL', 'oases SG']);
  });

  it('drops the endings that add too little to a shorter one', () => {
    expect([...learn(rows, { pruning: 0 }).keys()]).toEqual(expect.arrayContaining(['es', 'us']));
    expect([...learn(rows, { pruning: 1e6 }).keys()]).toEqual(['']);
  });

  it('leaves out closed tags', () => {
    expect(guess(learn(rows, { isClosed: (tag) => tag === 'SG' }), 'walrus')).toEqual(['walru PL']);
  });

  it('stores endstrings as certain, with tags that no entry has', () => {
    expect(learn(rows, { endstrings: ['isms ism IDEAS'] }).get('isms')).toEqual([
      { frontCut: 0, endCut: 1, append: '', tag: 'IDEAS', score: 100 },
    ]);
  });
});
