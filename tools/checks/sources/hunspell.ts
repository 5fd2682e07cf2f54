import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { HunspellDictionary } from '@lemmata/ingest';
import { seededRandom } from '../../support/random.js';
import { run } from '../../support/run.js';
import { announce } from '../../support/script.js';

const DICTIONARIES = 300;
const LETTERS = ['a', 'b', 'c'];
const LONGEST_CANDIDATE = 6;
const CLASSES = ['PFX P', 'PFX Q', 'SFX S', 'SFX T', 'SFX U'];

const random = seededRandom(1);
const pick = <Item>(...items: Item[]): Item => items[Math.floor(random() * items.length)];
const someOf = (flags: string, share: number): string => [...flags].filter(() => random() < share).join('');
const letters = (count: number): string => Array.from({ length: count }, () => pick(...LETTERS)).join('');

/** If a prefix and a suffix allow each other, Hunspell puts them on every word. So only one side allows the other. */
function randomRule(name: string, prefixesAllow: boolean): string {
  const strip = pick('', '', letters(1));
  const continuation = someOf(
    name.startsWith('PFX') ? (prefixesAllow ? 'ST' : '') : prefixesAllow ? 'STU' : 'PSTU',
    0.2,
  );
  const affix = `${letters(pick(1, 2))}${continuation && `/${continuation}`}`;
  return `${name} ${strip || 0} ${affix} ${strip || pick('.', '.', 'a', '[^a]', '[ab].', 'b[^c]')}`;
}

function randomDictionary(): { aff: string; dic: string } {
  const prefixesAllow = pick(true, false);
  const classes = CLASSES.flatMap((name) => [
    `${name} ${pick('Y', 'Y', 'N')} 2`,
    randomRule(name, prefixesAllow),
    randomRule(name, prefixesAllow),
  ]);
  const words = [2, 3, 4].map((length) => `${letters(length)}/x${someOf('PQSTU', 0.5)}${someOf('N', 0.2)}`);
  const settings = ['SET UTF-8', 'NEEDAFFIX N', pick('', 'FULLSTRIP')];
  return { aff: [...settings, ...classes, ''].join('\n'), dic: [words.length, ...words, ''].join('\n') };
}

function formsOf(files: { aff: string; dic: string }): string[] {
  const [aff, dic] = [files.aff, files.dic].map((text) => ({ file: 'random', bytes: Buffer.from(text) }));
  const dictionary = new HunspellDictionary({ aff, dic }, { report: ({ message }) => assert.fail(message) });
  return dictionary.entries.flatMap((entry) => dictionary.expand(entry).map(({ form }) => form));
}

function allWords(length: number): string[] {
  return length === 0
    ? []
    : ['', ...allWords(length - 1)].flatMap((start) => LETTERS.map((letter) => start + letter));
}

/** Of our forms and all short strings, Hunspell must accept exactly our forms. */
export function compareWithHunspell(folder: string): void {
  announce(`Expanding ${DICTIONARIES} random dictionaries beside hunspell`);
  const stem = path.join(folder, 'random');
  const candidates = allWords(LONGEST_CANDIDATE);
  for (let count = 0; count < DICTIONARIES; count++) {
    const files = randomDictionary();
    const forms = new Set(formsOf(files));
    writeFileSync(`${stem}.aff`, files.aff);
    writeFileSync(`${stem}.dic`, files.dic);
    writeFileSync(`${stem}.txt`, `${[...new Set([...forms, ...candidates])].join('\n')}\n`);
    const accepted = new Set(
      run(['hunspell', '-d', stem, '-G', `${stem}.txt`])
        .split('\n')
        .filter(Boolean),
    );
    const differing = [...forms, ...accepted].filter((form) => forms.has(form) !== accepted.has(form));
    const verdicts = differing.map((form) => `${form} (only ${forms.has(form) ? 'ours' : "Hunspell's"})`);
    assert(differing.length === 0, `The forms differ: ${verdicts.join(', ')}\n${files.aff}${files.dic}`);
  }
}
