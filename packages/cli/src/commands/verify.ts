import { existsSync } from 'node:fs';
import { type Mismatch, verify } from '@lemmata/compiler';
import { counted, type Diagnostic, InputError, isGuesserOnly } from '@lemmata/model';
import { defineCommand, UsageError } from '../command.js';
import { openLexicon, readLexiconBytes } from '../open-lexicon.js';
import { openProject, projectOptions } from '../open-project.js';
import { print } from '../output.js';
import { warningsOption, withProgress } from '../progress.js';

const REMEDY = 'Build again, and give verify the same sources and options as build.';

function describe({ form, lemma, tag, inSources, byLookup, byGeneration }: Mismatch): Diagnostic {
  const lacking = !inSources ? 'the sources' : byLookup ? 'generate' : byGeneration ? 'lookup' : 'the file';
  const [a, b, c] = [form, lemma, tag].map((field) => JSON.stringify(field));
  return { severity: 'error', message: `missing from ${lacking}: form ${a}, lemma ${b}, tag ${c}` };
}

async function checkCompressedCopy(path: string): Promise<void> {
  const file = `${path}.zst`;
  if (!existsSync(file) || !Buffer.compare(await readLexiconBytes(path), await readLexiconBytes(file)))
    return;
  throw new InputError({
    message: `it does not unpack to ${path}`,
    position: { file },
    remedy: 'Build again.',
  });
}

export default defineCommand({
  summary: 'Check that a compiled file holds exactly what its sources say',
  operands: '(--lang LANG | FILE SOURCE...)',
  options: { ...projectOptions, ...warningsOption },
  examples: [['verify words.lex words.tsv', 'Compare lookup and generate with the table']],
  async run(args, io) {
    const { lexicon, path, rest } = await openLexicon(args);
    if (args.lang === undefined && rest.length === 0)
      throw new UsageError(`name the sources that ${path} was built from`);
    await checkCompressedCopy(path);
    const project = await openProject({ ...args, operands: rest }, io);
    const result = await withProgress(io, args, (hooks) => verify(lexicon, project, hooks));

    if (result.mismatches > 0) {
      const message = `it differs from its sources in ${counted(result.mismatches, 'entry', 'entries')}`;
      const verdict = { severity: 'error', message, position: { file: path }, remedy: REMEDY } as const;
      throw new InputError([...result.examples.map(describe), verdict]);
    }
    const ways = isGuesserOnly(lexicon.info)
      ? 'analyze'
      : `lookup and ${result.generation ? 'generate' : 'dump'}`;
    await print(
      io,
      `${path} equals its sources by ${ways}: ${counted(result.matches, 'entry', 'entries')}\n`,
    );
  },
});
