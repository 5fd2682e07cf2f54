import { existsSync } from 'node:fs';
import { type Change, type Mismatch, verify } from '@lemmata/compiler';
import { counted, type Diagnostic, InputError, isGuesserOnly, printable } from '@lemmata/model';
import { defineCommand, UsageError } from '../command.js';
import { compileOptions } from '../compile-options.js';
import { printDiagnostics } from '../diagnostics.js';
import { linesOf } from '../format-diff.js';
import { guesserOptions } from '../guesser-options.js';
import { openLexicon, readLexiconBytes } from '../open-lexicon.js';
import { openProject, projectOptions } from '../open-project.js';
import { print } from '../output.js';
import { warningsOption, withProgress } from '../progress.js';

const REMEDY = 'Build again, and give verify the same sources and options as build.';
const DOUBT = 'Other options or another version of Lemmata would do that too. With --strict it is an error.';

function describe({ form, lemma, tag, inSources, byLookup, byGeneration }: Mismatch): Diagnostic {
  const lacking = !inSources ? 'the sources' : byLookup ? 'generate' : byGeneration ? 'lookup' : 'the file';
  const [a, b, c] = [form, lemma, tag].map((field) => JSON.stringify(field));
  return { severity: 'error', message: `missing from ${lacking}: form ${a}, lemma ${b}, tag ${c}` };
}

const SUBJECTS: Record<Change['kind'], string> = {
  lemmas: 'compound elements',
  firstReadings: 'the first reading',
  weights: 'weights',
  morphemes: 'morphemes',
  derivations: 'a derivation',
  sections: 'a section',
};

function describeChange(change: Change, severity: Diagnostic['severity']): Diagnostic {
  const message = `the sources would change ${SUBJECTS[change.kind]}: ${linesOf(change)
    .join('  ')
    .replace(/^! |@@+ | @@+/g, '')}`;
  return { severity, message: printable(message), remedy: severity === 'warning' ? DOUBT : undefined };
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
  options: {
    ...projectOptions,
    without: compileOptions.without,
    pruning: guesserOptions.pruning,
    confidence: guesserOptions.confidence,
    strict: { type: 'boolean', describe: 'Fail too if only the guesser or the credits differ' },
    ...warningsOption,
  },
  examples: [['verify words.lex words.tsv', 'Compare lookup and generate with the table']],
  async run(args, io) {
    const { lexicon, path, rest } = await openLexicon(args);
    if (args.lang === undefined && rest.length === 0)
      throw new UsageError(`name the sources that ${path} was built from`);
    await checkCompressedCopy(path);
    const project = await openProject({ ...args, operands: rest }, io);
    const guesser = { pruning: args.pruning, confidence: args.confidence };
    const result = await withProgress(io, args, (hooks) =>
      verify(lexicon, project, { ...hooks, without: args.without, guesser }),
    );
    const changes = args.strict ? [...result.changes, ...result.doubts] : result.changes;

    if (result.mismatches > 0 || changes.length > 0) {
      const extent =
        changes.length > 0
          ? counted(result.mismatches + changes.length - result.changes.length, 'respect')
          : counted(result.mismatches, 'entry', 'entries');
      const message = `it differs from its sources in ${extent}`;
      const verdict = { severity: 'error', message, position: { file: path }, remedy: REMEDY } as const;
      throw new InputError([
        ...result.examples.map(describe),
        ...changes.map((change) => describeChange(change, 'error')),
        verdict,
      ]);
    }
    for (const doubt of result.doubts) printDiagnostics(io)(describeChange(doubt, 'warning'));
    const ways = isGuesserOnly(lexicon.info)
      ? 'analyze'
      : `lookup and ${result.generation ? 'generate' : 'dump'}`;
    await print(
      io,
      `${path} equals its sources by ${ways}: ${counted(result.matches, 'entry', 'entries')}\n`,
    );
  },
});
