// Our side of a measurement that needs a fresh process: `probe.js open|lookup|analyze|guess LEXICON WORDS`.
// It mirrors Baseline.java.
import { readFileSync } from 'node:fs';
import { Lexicon } from '@lemmata/runtime';

export interface Opening {
  seconds: number;
  /** Added to the resident set. */
  bytes: number;
  checksum: number;
}

export interface Passes {
  /** Words a second in each pass. */
  rates: number[];
  checksum: number;
}

type Method = 'lookup' | 'analyze' | 'guess';

const PASSES = 5;

/** Reads a character as well as the length, since V8 puts off joining a string until one is read. */
function touch(text: string): number {
  return text === '' ? 0 : text.length + text.charCodeAt(text.length - 1);
}

function checksumOf(lexicon: Lexicon, method: Method, words: string[]): number {
  let checksum = 0;
  for (const word of words) {
    for (const reading of lexicon[method](word)) checksum += touch(reading.lemma) + touch(reading.tag);
  }
  return checksum;
}

function timeOpening(file: string, word: string): Opening {
  const resident = process.memoryUsage.rss();
  const start = performance.now();
  const checksum = checksumOf(Lexicon.open(readFileSync(file)), 'lookup', [word]);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, bytes: process.memoryUsage.rss() - resident, checksum };
}

function timePasses(file: string, method: Method, words: string[]): Passes {
  const lexicon = Lexicon.open(readFileSync(file));
  let checksum = 0;
  const rates = Array.from({ length: PASSES }, () => {
    const start = performance.now();
    checksum += checksumOf(lexicon, method, words);
    return words.length / ((performance.now() - start) / 1000);
  });
  return { rates, checksum };
}

const [task, file, wordFile] = process.argv.slice(2) as ['open' | Method, string, string];
const text = readFileSync(wordFile, 'utf8');
const result = task === 'open' ? timeOpening(file, text) : timePasses(file, task, text.split('\n'));
console.log(JSON.stringify(result));
