// npm run benchmark -- suggestions [--lang cs] [--words 10000] [--compiled FILE]
// Times the steps of `lemmata suggest`. Each unknown word is the start of one lemma and the end of another's form.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { loadProject } from '@lemmata/compiler';
import { openFile } from '@lemmata/runtime/node';
import { type GrowingLexicon, openGrowingLexicon, Proposer } from '@lemmata/suggest';
import { ROOT, runScript, wholeNumber } from '../../support/script.js';

const START_LETTERS = 3;
/** Primes, so that the strides visit every entry. */
const STRIDES = [104_729, 1_299_709];

function unknownWords({ notation: { examples }, lexicon }: GrowingLexicon, count: number): string[] {
  const words = new Set<string>();
  for (let draw = 1; words.size < count && draw < 20 * count; draw++) {
    const [one, other] = STRIDES.map((stride) => examples[(draw * stride) % examples.length]);
    const readings = other.inflect();
    const word = one.lemma.slice(0, START_LETTERS) + (readings[draw % readings.length]?.form.slice(1) ?? '');
    if (lexicon.analyze(word, { guess: false }).length === 0) words.add(word);
  }
  return [...words];
}

await runScript(async () => {
  const text = { type: 'string' } as const;
  const {
    lang = 'cs',
    words = '10000',
    compiled,
  } = parseArgs({ options: { lang: text, words: text, compiled: text } }).values;
  let last = { wall: performance.now(), cpu: process.cpuUsage() };
  const lap = (step?: string): void => {
    const [wall, cpu] = [(performance.now() - last.wall) / 1e3, process.cpuUsage(last.cpu).user / 1e6];
    if (step) console.log(`${step}\t${wall.toFixed(1)} s\t${cpu.toFixed(1)} s of CPU`);
    last = { wall: performance.now(), cpu: process.cpuUsage() };
  };

  const growing = await openGrowingLexicon(await loadProject([path.join(ROOT, 'lexicons', lang)]), {
    compiled: await openFile(compiled ?? path.join(ROOT, 'dist/lexicons', lang, `${lang}.lex`)),
    progress: ({ step }) => step === 'learning' && lap('Reading the sources'),
  });
  lap(`Learning from ${growing.notation.examples.length} entries`);
  const unknown = unknownWords(growing, wholeNumber('words', words));
  lap();
  const proposer = new Proposer(
    growing.learn(),
    unknown.map((word) => ({ word })),
  );
  const proposals = unknown.reduce((sum, word) => sum + proposer.propose(word).length, 0);
  lap(`Ranking ${proposals} proposals for ${unknown.length} words`);
});
