// npm run measure -- czech MEASURE DATA [--lexicon FILE] [--misses COUNT] [--min PERCENT]
// The measures of the Czech lexicon that `lemmata eval` lacks. docs/accuracy.md defines them.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { openFile } from '@lemmata/runtime/node';
import { ROOT, runScript, wholeNumber } from '../../support/script.js';
import { acceptance } from './acceptance.js';
import { derivation } from './derivation.js';
import { generation } from './generation.js';
import type { Measure, Share } from './measure.js';
import { segmentation } from './segmentation.js';

const MEASURES = new Map<string, Measure>(
  Object.entries({ acceptance, generation, derivation, segmentation }),
);
const USAGE = `Usage: npm run measure -- czech MEASURE DATA [--lexicon FILE] [--misses COUNT] [--min PERCENT]

  acceptance    DATA is a Hunspell .dic file, with its .aff beside it
  generation    DATA has rows of lemma and form
  derivation    DATA has rows of base and derived word
  segmentation  DATA has rows of a word and its morphs, joined by " @@"`;

const percentOf = ({ count, total }: Share): number => (100 * count) / total;

await runScript(async (folder) => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { lexicon: { type: 'string' }, misses: { type: 'string' }, min: { type: 'string' } },
  });
  const measure = MEASURES.get(positionals[0]);
  if (!measure || positionals.length !== 2) throw new Error(USAGE);
  const least = values.min === undefined ? 0 : wholeNumber('min', values.min);
  const shown = values.misses === undefined ? 0 : wholeNumber('misses', values.misses);

  const lexicon = await openFile(values.lexicon ?? path.join(ROOT, 'dist/lexicons/cs/cs.lex'));
  const { shares, misses } = measure(lexicon, positionals[1], folder);
  if (shares[0].total === 0) throw new Error(`${positionals[1]} has nothing to measure.\n\n${USAGE}`);
  for (const share of shares)
    console.log(`${share.name}\t${percentOf(share).toFixed(2)}%\t${share.count} of ${share.total}`);
  for (const miss of misses.slice(0, shown)) console.log(`miss\t${miss}`);
  if (percentOf(shares[0]) < least) throw new Error(`"${shares[0].name}" is below ${least}%.`);
});
