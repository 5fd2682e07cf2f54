import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { seededRandom } from '../../support/random.js';
import { run } from '../../support/run.js';
import type { Measure } from './measure.js';

/** The chance that a form of a lemma is in the sample. */
const SAMPLED = 0.01;

/** A rejected form is counted under the first of these that its tag has. */
const KINDS = ['VerbForm=Conv', 'Mood=Imp', 'Polarity=Neg', 'VERB', 'PROPN', 'NOUN', 'ADJ', ''];

interface Sampled {
  form: string;
  lemma: string;
  tag: string;
}

/** Forms of the lemmas that are headwords of the dictionary, which leaves the productive derivations out. */
function sampleOf(lexicon: Lexicon, headwords: Set<string>): Sampled[] {
  const random = seededRandom(1);
  const sample: Sampled[] = [];
  for (const [lemma, rows] of lemmasOf(lexicon)) {
    if (!headwords.has(lemma)) continue;
    const tagOfForm = new Map(rows.map(({ form, tag }) => [form, tag]));
    for (const [form, tag] of tagOfForm) if (random() < SAMPLED) sample.push({ form, lemma, tag });
  }
  return sample;
}

/** How many of our forms the `hunspell` program accepts. */
export const acceptance: Measure = (lexicon, data, scratchFolder) => {
  const lines = readFileSync(data, 'utf8').split(/\r?\n/);
  const sample = sampleOf(lexicon, new Set(lines.map((line) => line.split('/')[0])));
  const forms = path.join(scratchFolder, 'forms.txt');
  writeFileSync(forms, sample.map(({ form }) => `${form}\n`).join(''));
  const dictionary = path.resolve(data).replace(/\.dic$/, '');
  const output = run(['hunspell', '-d', dictionary, '-i', 'UTF-8', '-L', forms], {
    env: { LC_ALL: 'C.UTF-8' },
  });
  const misspelled = new Set(output.split('\n'));
  const rejected = sample.filter(({ form }) => misspelled.has(form));
  const kinds = rejected.map(({ tag }) => KINDS.find((kind) => tag.includes(kind)));
  return {
    shares: [
      { name: 'accepted', count: sample.length - rejected.length, total: sample.length },
      ...KINDS.map((kind) => ({
        name: `rejected: ${kind || 'other'}`,
        count: kinds.filter((found) => found === kind).length,
        total: sample.length,
      })),
    ],
    misses: rejected.map(({ form, lemma, tag }) => `${form}\t${lemma}\t${tag}`),
  };
};
