// npm run measure -- finnish
// Checks every entry of the Finnish sample against Voikko, an analyser that shares nothing with it.
// On Debian it is in the packages libvoikko-dev and voikko-fi.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { compile, loadProject } from '@lemmata/compiler';
import { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { run } from '../../support/run.js';
import { ROOT, runScript } from '../../support/script.js';

/** Voikko's names for the cases and numbers. */
const FEATURES: Record<string, string> = {
  nimento: 'Nom',
  omanto: 'Gen',
  osanto: 'Par',
  olento: 'Ess',
  tulento: 'Tra',
  sisaolento: 'Ine',
  sisaeronto: 'Ela',
  sisatulento: 'Ill',
  ulkoolento: 'Ade',
  ulkoeronto: 'Abl',
  ulkotulento: 'All',
  vajanto: 'Abe',
  keinonto: 'Ins',
  seuranto: 'Com',
  singular: 'Sing',
  plural: 'Plur',
};

/** Voikko's readings as "form lemma case number". It prints a line `A(form):reading:KEY=value` for each attribute. */
function readingsIn(output: string): Set<string> {
  const readings = new Map<string, Record<string, string>>();
  for (const [, form, number, key, value] of output.matchAll(/^A\((.+?)\):(\d+):(\w+)=(.*)$/gm)) {
    const id = `${form} ${number}`;
    readings.set(id, { ...readings.get(id), form, [key]: value });
  }
  return new Set(
    [...readings.values()].map(
      ({ form, BASEFORM, SIJAMUOTO, NUMBER }) =>
        `${form} ${BASEFORM} ${FEATURES[SIJAMUOTO]} ${FEATURES[NUMBER]}`,
    ),
  );
}

await runScript(async (folder) => {
  const { bytes } = await compile(await loadProject([path.join(ROOT, 'lexicons/fi')]));
  const entries = [...lemmasOf(Lexicon.open(bytes))].flatMap(([lemma, forms]) =>
    forms.map(({ form, tag }) => ({ form, lemma, tag })),
  );
  const from = path.join(folder, 'forms.txt');
  writeFileSync(from, entries.map(({ form }) => `${form}\n`).join(''));
  const readings = readingsIn(run(['voikkospell', '-m', '-d', 'fi'], { from, env: { LC_ALL: 'C.UTF-8' } }));

  const misses = entries.filter(({ form, lemma, tag }) => {
    const [, caseName, number] = /Case=(\w+)\|Number=(\w+)/.exec(tag) ?? [];
    return !readings.has(`${form} ${lemma} ${caseName} ${number}`);
  });
  console.log(`confirmed\t${entries.length - misses.length} of ${entries.length}`);
  for (const { form, lemma, tag } of misses) console.log(`miss\t${form}\t${lemma}\t${tag}`);
  if (misses.length) throw new Error('Voikko lacks some readings.');
});
