// npm run measure:search -- MEASURE [--lexicon FILE] [--seed NUMBER] [--misses COUNT] [--min PERCENT]
// How well the search functions serve a sample of a lexicon's lemmas. docs/accuracy.md defines the measures.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { isHeldOut } from '@lemmata/compiler';
import { Lexicon } from '@lemmata/runtime';
import { openFile } from '@lemmata/runtime/node';
import { announce, ROOT, runScript, wholeNumber } from '../support/script.js';
import { measureExpansion } from './expansion.js';
import { type Measurement, sampleWords, withoutHeldOut } from './sample.js';
import { measureStems } from './stems.js';

const SAMPLE_SIZE = 1000;
const USAGE = `Usage: npm run measure:search -- MEASURE [--lexicon FILE] [--seed NUMBER] [--misses COUNT] [--min PERCENT]

  stems      searchStems of lemmas that the lexicon has
  held-out   expandQuery, searchTerms and searchStems of lemmas that are taken out of it`;

function heldOut(lexicon: Lexicon, seed: number): Measurement {
  const words = sampleWords(lexicon, { count: SAMPLE_SIZE, seed }, isHeldOut);
  announce('Building the lexicon without one lemma in twenty');
  const rest = Lexicon.open(withoutHeldOut(lexicon));
  const expansion = measureExpansion(rest, words);
  return { ...expansion, figures: [...expansion.figures, ...measureStems(rest, words).figures] };
}

const MEASURES = new Map<string, (lexicon: Lexicon, seed: number) => Measurement>([
  ['stems', (lexicon, seed) => measureStems(lexicon, sampleWords(lexicon, { count: SAMPLE_SIZE, seed }))],
  ['held-out', heldOut],
]);

await runScript(async () => {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { lexicon: text, seed: text, misses: text, min: text },
  });
  const measure = MEASURES.get(positionals[0]);
  if (!measure || positionals.length !== 1) throw new Error(USAGE);
  const [seed, shown, least] = (['seed', 'misses', 'min'] as const).map((name) =>
    values[name] === undefined ? 0 : wholeNumber(name, values[name]),
  );

  const lexicon = await openFile(values.lexicon ?? path.join(ROOT, 'dist/lexicons/cs/cs.lex'));
  const { percent, figures, misses } = measure(lexicon, seed || 1);
  for (const figure of figures) console.log(figure.join('\t'));
  for (const miss of misses.slice(0, shown)) console.log(`miss\t${miss}`);
  if (percent < least) throw new Error(`"${figures[0][0]}" is below ${least}%.`);
});
