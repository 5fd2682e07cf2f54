import { compileRows } from '@lemmata/runtime/testing/lexicons';
import { sampleOptions, sampleRows } from '@lemmata/runtime/testing/sample';

const ENTRIES = ['index', 'morphemes', 'search', 'overlay', 'internal'];
const bytes = compileRows(sampleRows, sampleOptions);

/** What every entry answers, as JSON, so that a shortened name in an option or a result shows. */
async function answersOf(folder) {
  const runtime = {};
  for (const entry of ENTRIES)
    Object.assign(runtime, await import(`../../packages/runtime/${folder}/${entry}.js`));
  const lexicon = runtime.Lexicon.open(bytes);
  const overlay = new runtime.Overlay(lexicon);
  const answers = [
    lexicon.info,
    [...runtime.lemmasOf(lexicon)],
    overlay.addLike('mletý', 'zlatý'),
    overlay.remove({ form: 'jsou' }),
    overlay.toTsv(),
  ];
  for (const source of [lexicon, overlay]) {
    const terms = runtime.searchTerms(source);
    for (const word of [
      'Kanaďanka',
      'KANADA',
      'být',
      'jsou',
      'mletá',
      'zlatý',
      'polozlatá',
      'je-li',
      'nexyzlatá',
      'byt',
    ]) {
      for (const method of ['lookup', 'analyze', 'split', 'prefixes', 'generate'])
        answers.push(source[method](word));
      for (const name of [
        'segment',
        'derivatives',
        'derivedFrom',
        'searchStems',
        'expandQuery',
        'restoreDiacritics',
        'likelyParadigms',
      ])
        answers.push(runtime[name](source, word));
      answers.push(
        source.guess(word, { limit: 2, endings: 'all' }),
        source.analyze(word, { ignoreDiacritics: true, guess: false }),
        terms.index(word),
        terms.query(word),
      );
    }
  }
  return JSON.stringify(answers, null, 1);
}

test('the shipped runtime answers as its source does', async () => {
  expect(await answersOf('dist')).toBe(await answersOf('src'));
});
