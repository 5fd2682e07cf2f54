// probe.js LEXICON|az readings|lemma WORDS
// Opens one library in a fresh process, passes over the words twice, and prints a Timing.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

export interface Timing {
  /** Seconds of CPU time, with the import. */
  opening: number;
  /** Words a second. */
  first: number;
  again: number;
  /** Words that got an answer. */
  answered: number;
  /** The peak of the process, in bytes. */
  memory: number;
}

/** Each tells whether a word got an answer. */
type Jobs = Record<string, (word: string) => boolean>;

interface Morph {
  (word: string, options?: object): { normalize(): { word: string } | false }[];
  init(done: (error: Error | null) => void): void;
}

async function openLemmata(file: string): Promise<Jobs> {
  const { openFile } = await import('@lemmata/runtime/node');
  const lexicon = await openFile(file);
  const options = { guess: false };
  return {
    readings: (word) => lexicon.analyze(word, options)[0]?.source === 'dictionary',
    lemma: (word) => lexicon.lemmatize(word) !== '',
  };
}

async function openAz(): Promise<Jobs> {
  const { Morph: morph } = createRequire(import.meta.url)('az') as { Morph: Morph };
  await promisify(morph.init)();
  // By default it also looks for stuttered letters, which we do not, and which takes it longer.
  const plain = { stutter: 0 };
  const dictionary = { ...plain, parsers: ['Dictionary'] };
  return {
    readings: (word) => morph(word, dictionary).length > 0,
    lemma: (word) => Boolean(morph(word, plain)[0]?.normalize()),
  };
}

/** Unlike the clock, this does not count the time that other programs take. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const [library, name, wordFile] = process.argv.slice(2);
const words = readFileSync(wordFile, 'utf8').split('\n');
const start = cpuSeconds();
const job = (await (library === 'az' ? openAz() : openLemmata(library)))[name];
const opening = cpuSeconds() - start;

function pass(): { speed: number; answered: number } {
  const before = cpuSeconds();
  let answered = 0;
  for (const word of words) if (job(word)) answered++;
  return { speed: words.length / (cpuSeconds() - before), answered };
}

const [first, again] = [pass(), pass()];
const memory = process.resourceUsage().maxRSS * 1024;
const timing: Timing = { opening, first: first.speed, again: again.speed, answered: first.answered, memory };
console.log(JSON.stringify(timing));
