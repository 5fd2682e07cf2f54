import { basename, resolve } from 'node:path';
import { build } from '@lemmata/compiler';
import type { Project } from '@lemmata/project';
import { cacheOf, cacheOption } from '../cache-option.js';
import { compileOptions } from '../compile-options.js';
import { type Arguments, defineCommand, type Io, UsageError } from '../command.js';
import { guesserOptions, guesserSettingsOf } from '../guesser-options.js';
import { languageFile } from '../languages.js';
import { openProject, projectInputs, projectOptions } from '../open-project.js';
import { warningsOption, withProgress } from '../progress.js';
import { formatSummary } from '../summary.js';
import { tightenHeap } from '../tight-heap.js';

const options = {
  out: { type: 'string', alias: 'o', describe: 'The .lex file to write [default: after the first source]' },
  ...projectOptions,
  ...compileOptions,
  ...guesserOptions,
  ...cacheOption,
  watch: { type: 'boolean', describe: 'Build again whenever a source is saved' },
  quiet: { type: 'boolean', describe: 'Show only warnings and errors' },
  ...warningsOption,
} as const;

export type BuildArguments = Arguments<typeof options>;

function outputPath({ out, lang, operands: [first] }: BuildArguments): string {
  if (out !== undefined) return out;
  if (lang !== undefined) return languageFile(lang);
  return `${basename(resolve(first)).replace(/(?<=.)\.[^.]+(\.gz)?$/, '')}.lex`;
}

export async function buildAndSummarize(project: Project, args: BuildArguments, io: Io): Promise<void> {
  const guesser = guesserSettingsOf(args, project);
  tightenHeap();
  const started = performance.now();
  const built = await withProgress(io, args, (hooks) =>
    build(project, outputPath(args), { ...hooks, without: args.without, guesser, memoryBudget: args.memory }),
  );
  if (!args.quiet)
    io.stderr.write(formatSummary(built, (performance.now() - started) / 1000, project.cache?.reused));
}

export default defineCommand({
  summary: 'Compile sources to a .lex file, its .lex.zst and a report',
  operands: '(--lang LANG | FOLDER | FILE... | -)',
  options,
  examples: [
    ['build --lang cs', 'lexicons/cs to dist/lexicons/cs/cs.lex'],
    ['build words.tsv --out words.lex', 'A table of form, lemma and tag'],
  ],
  async run(args, io) {
    const inputs = projectInputs(args);
    if (args.out === '-')
      throw new UsageError('a build writes three files, so --out cannot be standard output');
    if (inputs.includes('-') && args.watch) throw new UsageError('--watch cannot watch standard input');
    if (inputs[0] === '-' && args.out === undefined) throw new UsageError('give --out the file to write');
    if (args.watch) return (await import('../watch.js')).watch(args, inputs, io);
    await buildAndSummarize(await openProject(args, io, cacheOf(args, io)), args, io);
  },
});
