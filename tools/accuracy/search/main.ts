// npm run measure -- search (stems [FILE] | held-out [FOLDER]) [--seed NUMBER] [--misses COUNT] [--min PERCENT]
// How well the search functions serve a sample of a lexicon's lemmas. docs/accuracy.md defines the measures.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { type Entry, LexiconBuilder, loadProject } from '@lemmata/compiler';
import { holdOut } from '@lemmata/evaluate';
import { readProject } from '@lemmata/project';
import { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { openFile } from '@lemmata/runtime/node';
import { announce, ROOT, runScript, wholeNumber } from '../../support/script.js';
import { measureExpansion } from './expansion.js';
import { type Measurement, sampleWords } from './sample.js';
import { measureStems } from './stems.js';

const USAGE = `Usage: npm run measure -- search MEASURE [--seed NUMBER] [--misses COUNT] [--min PERCENT]

  stems [FILE]        searchStems of lemmas that a compiled lexicon has
  held-out [FOLDER]   expandQuery, searchTerms and searchStems of lemmas that a project is built without

The default lexicon is Czech.`;

async function stems(seed: number, file = path.join(ROOT, 'dist/lexicons/cs/cs.lex')): Promise<Measurement> {
  const lexicon = await openFile(file);
  return measureStems(lexicon, sampleWords(lemmasOf(lexicon), seed));
}

async function heldOut(seed: number, folder = path.join(ROOT, 'lexicons/cs')): Promise<Measurement> {
  announce('Building the lexicon without one lemma in twenty');
  const project = await loadProject([folder]);
  const builder = new LexiconBuilder({
    ...project.settings,
    metadata: project.metadata,
    without: ['morphemes'],
  });
  const held = new Map<string, { form: string }[]>();
  const keep = ({ form, lemma }: Entry): void => {
    if (!held.get(lemma)?.push({ form })) held.set(lemma, [{ form }]);
  };
  await readProject(project, holdOut(builder, keep), { report: () => undefined });
  const rest = Lexicon.open(builder.finish().bytes);
  const words = sampleWords(
    [...held].sort(([a], [b]) => (a < b ? -1 : 1)),
    seed,
  );
  const expansion = measureExpansion(rest, words);
  return { ...expansion, figures: [...expansion.figures, ...measureStems(rest, words).figures] };
}

const MEASURES = new Map(Object.entries({ stems, 'held-out': heldOut }));

await runScript(async () => {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seed: text, misses: text, min: text },
  });
  const measure = MEASURES.get(positionals[0]);
  if (!measure || positionals.length > 2) throw new Error(USAGE);
  const [seed, shown, least] = (['seed', 'misses', 'min'] as const).map((name) =>
    values[name] === undefined ? 0 : wholeNumber(name, values[name]),
  );

  const { percent, figures, misses } = await measure(seed || 1, positionals[1]);
  for (const figure of figures) console.log(figure.join('\t'));
  for (const miss of misses.slice(0, shown)) console.log(`miss\t${miss}`);
  if (percent < least) throw new Error(`"${figures[0][0]}" is below ${least}%.`);
});
