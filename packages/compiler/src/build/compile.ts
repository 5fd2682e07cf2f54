import {
  type BuiltLexicon,
  type CompiledDerivations,
  LexiconBuilder,
  type OptionalSection,
  type PackedRows,
} from '@lemmata/builder';
import { SpillFile } from '@lemmata/files';
import { doubtTags } from '@lemmata/inspect';
import type { GuesserSettings, Hooks, Report } from '@lemmata/model';
import { guesserSettings, type Project, readProject, type ReadSummary } from '@lemmata/project';
import { Lexicon } from '@lemmata/runtime';
import { shareTable } from '../threads/shared-table.js';
import { Threads } from '../threads/threads.js';
import { checkExpectations } from './expectations.js';

export interface CompileOptions extends Hooks {
  /** Sections to leave out, beside those that the manifest leaves out. */
  without?: readonly OptionalSection[];
  /** Each setting given takes the place of the manifest's. */
  guesser?: GuesserSettings;
  /** Bytes of rows to hold in memory. The rest wait in a temporary file, and the result is the same. */
  memoryBudget?: number;
}

export interface Compilation extends BuiltLexicon {
  /** The rows that each source gave, and a sample of them. */
  read: ReadSummary;
  /** Rows of `expect.tsv` that were checked. */
  expectations: number;
  spilledBytes: number;
}

/** With fewer, a thread takes longer to start than it saves. */
const MANY_LINKS = 100_000;

/** Compiles a project, whatever its `expect.tsv` says. */
export async function compileSources(
  project: Project,
  options: CompileOptions,
  onSection?: (body: Uint8Array) => void,
): Promise<Omit<Compilation, 'expectations'>> {
  const { memoryBudget, progress } = options;
  const report: Report = options.report ?? (() => undefined);
  const without = [...(project.settings.without ?? []), ...(options.without ?? [])];
  const spill = new SpillFile();
  const threads = new Threads();
  try {
    const builder = new LexiconBuilder({
      metadata: project.metadata,
      without,
      compounds: project.settings.compounds,
      text: project.settings.text,
      guesser: guesserSettings(project, options.guesser),
      report,
      memoryBudget,
      spill,
    });
    const normalizes = project.metadata.normalization !== 'none';
    let derivations: Promise<CompiledDerivations | undefined> | undefined;
    const read = await readProject(project, builder, {
      report,
      progress: (reading) => progress?.({ step: 'reading', ...reading }),
      shareTable(source, chunks, count) {
        const take = (rows: PackedRows): void => {
          builder.addPacked(rows);
          count(rows.count);
        };
        // The second thread keeps to no budget.
        return memoryBudget === undefined
          ? shareTable(source, chunks, { threads, normalizes, take })
          : chunks;
      },
      beforeWeighing() {
        const { links } = builder;
        if (links && links.size >= MANY_LINKS)
          derivations = threads.run('./derivations-thread.js', links.pack());
      },
    });
    progress?.({ step: 'compiling', rows: read.rows });
    const built = builder.finish(onSection, await derivations);
    return { ...built, read, spilledBytes: spill.size };
  } finally {
    spill.close();
    await threads.stop();
  }
}

/**
 * Compiles a project to the bytes of a `.lex` file and checks them against its `expect.tsv`.
 * Faulty sources and broken expectations throw an `InputError`.
 */
export async function compile(project: Project, options: CompileOptions = {}): Promise<Compilation> {
  return checkCompiled(project, await compileSources(project, options), options);
}

export function checkCompiled(
  project: Project,
  compiled: Omit<Compilation, 'expectations'>,
  hooks: Hooks,
): Compilation {
  const report: Report = hooks.report ?? (() => undefined);
  const lexicon = Lexicon.open(compiled.bytes);
  for (const note of doubtTags(lexicon)) report(note);
  return { ...compiled, expectations: checkExpectations(project, lexicon, report) };
}
