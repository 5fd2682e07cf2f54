import { statSync } from 'node:fs';
import { type Diagnostic, type Entry, type EntrySink, InputError, type Report } from '@lemmata/model';
import { type FrequencyList, readFrequencyList } from './frequencies/frequency-list.js';
import { WeighingSink } from './frequencies/weighing-sink.js';
import { openGrammar, type ProjectGrammar } from './grammar/project-grammar.js';
import { isAccepted } from './accepted.js';
import { ProjectSink } from './project-sink.js';
import type { Project, Source } from './project.js';
import { type Reading, readSource } from './read-source.js';
import { Removals } from './removals.js';
import { readTagset } from './tagset.js';
import { openSheet } from './sheets.js';
import { recognizeTable } from './recognize-table.js';
import { ticker } from './ticker.js';
import { readUserDictionary } from './user-dictionary.js';

export interface ReadProgress {
  source: string;
  /** Rows so far, from all sources. */
  rows: number;
  /** Bytes of this source so far, if it is streamed. */
  bytes?: number;
  totalBytes?: number;
}

export interface ReadHooks {
  /** Gets warnings and notes. Errors are thrown together. */
  report: Report;
  progress?: (progress: ReadProgress) => void;
  /**
   * May take the end of a table's chunks for itself, if it gives their rows to the sink in some other way and calls
   * `count`. It is not asked where rows are removed or weighed on their way.
   */
  shareTable?: (
    source: Source,
    chunks: AsyncIterable<Uint8Array>,
    count: (rows: number) => void,
  ) => AsyncIterable<Uint8Array>;
  /** Called if frequency lists are about to weigh the entries. The sink has had all else by then. */
  beforeWeighing?: () => void;
  /** Takes the grammar with all its words, whose forms then do not go to the sink. */
  takeGrammar?: (grammar: ProjectGrammar, removals: Removals) => void;
}

export interface ReadSummary {
  /** What each source gave. The forms of all words are counted with the first grammar file. */
  sources: { name: string; rows: number }[];
  /** Entries, derivations and endstrings that reached the sink. */
  rows: number;
  /** Entries that a removal took out. */
  removed: number;
  /** One entry, to show with its fields labelled. */
  sample?: Entry;
}

const MOST_ERRORS = 50;

/** Collects the errors of one run, so that the user sees them together. */
class Faults {
  readonly errors: Diagnostic[] = [];

  constructor(private readonly others: Report) {}

  readonly report: Report = (diagnostic) => {
    if (diagnostic.severity !== 'error') return this.others(diagnostic);
    if (this.errors.length < MOST_ERRORS) return void this.errors.push(diagnostic);
    const message = `reading stopped after ${MOST_ERRORS} errors`;
    throw new InputError([...this.errors, { severity: 'note', message }]);
  };

  /** Runs one step. If its input is faulty, the later steps still run and add their own errors. */
  async attempt<Result>(step: () => Promise<Result> | Result): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof InputError) || error.diagnostics[0] === this.errors[0]) throw error;
      error.diagnostics.forEach(this.report);
      return undefined;
    }
  }

  stop(): void {
    if (this.errors.length > 0) throw new InputError(this.errors);
  }
}

/**
 * Pours every source of a project into `sink`, less the readings that its removals name.
 * @throws InputError with the faults of all sources, up to a cap. The sink then holds only a part.
 */
export async function readProject(project: Project, sink: EntrySink, hooks: ReadHooks): Promise<ReadSummary> {
  const faults = new Faults(hooks.report);
  const { report } = faults;
  const counts = new Map<Source, number>();
  for (const source of project.sources) counts.set(await recognizeTable(await openSheet(source, report)), 0);
  const ofFormat = (format: string): Source[] =>
    [...counts.keys()].filter((source) => source.format === format);

  const grammar = await faults.attempt(() => openGrammar(project, report));
  // Words of a faulty grammar would only repeat its errors.
  faults.stop();
  const removals = new Removals((text) =>
    project.metadata.normalization === 'none' ? text : text.normalize(),
  );
  for (const source of ofFormat('removals'))
    counts.set(source, (await faults.attempt(() => removals.read(source, report))) ?? 0);
  const additions: Entry[][] = [];
  for (const source of ofFormat('overlay')) {
    const read = await faults.attempt(() => readUserDictionary(source, removals, report));
    additions.push(read?.additions ?? []);
    counts.set(source, read?.rows ?? 0);
  }
  const lists: FrequencyList[] = [];
  // Weights are estimated from all the entries, which a caller that takes the grammar never gets.
  for (const source of hooks.takeGrammar ? [] : ofFormat('frequencies')) {
    const list = (await faults.attempt(() => readFrequencyList(source, report))) ?? [];
    lists.push(list);
    counts.set(source, list.length);
  }

  const weigher = lists.length > 0 ? new WeighingSink(sink, lists) : undefined;
  sink.addTagset?.((await faults.attempt(() => readTagset(project, report))) ?? []);
  sink.addContext?.(grammar?.contextRules ?? []);

  const counter = new ProjectSink(weigher ?? sink, removals);
  counter.addSpelling(project.settings.spelling ?? {});
  for (const entry of additions.flat()) counter.addKept(entry);
  const shareTable = weigher || !removals.isEmpty ? undefined : hooks.shareTable;
  for (const source of counts.keys()) {
    if (['grammar', 'removals', 'overlay', 'frequencies'].includes(source.format)) continue;
    const totalBytes = source.stream
      ? undefined
      : statSync(source.path, { throwIfNoEntry: false })?.size || undefined;
    const progress = (bytes?: number): void =>
      hooks.progress?.({ source: source.path, rows: counter.rows, ...(bytes && { bytes, totalBytes }) });
    const share: Reading['share'] =
      shareTable && ((chunks) => shareTable(source, chunks, (rows) => (counter.rows += rows)));
    const [rowsBefore, errorsBefore] = [counter.rows, faults.errors.length];
    const words = await faults.attempt(() =>
      readSource(source, { project, sink: counter, grammar, report, progress, share }),
    );
    counts.set(source, counter.rows - rowsBefore + (words ?? 0));
    if (counts.get(source) === 0 && faults.errors.length === errorsBefore && !isAccepted(source))
      report({ severity: 'warning', message: 'this source has no rows', position: { file: source.path } });
  }
  faults.stop();

  if (grammar && hooks.takeGrammar) hooks.takeGrammar(grammar, removals);
  else if (grammar) {
    const rowsBefore = counter.rows;
    counter.tick = ticker(() =>
      hooks.progress?.({ source: ofFormat('grammar')[0].path, rows: counter.rows }),
    );
    await faults.attempt(() => grammar.generate(counter));
    counts.set(ofFormat('grammar')[0], counter.rows - rowsBefore);
    faults.stop();
  }
  if (weigher) hooks.beforeWeighing?.();
  if (weigher?.finish() === 0)
    report({
      severity: 'warning',
      message: 'the frequency lists have no form of the lexicon, so they change no weight',
      position: { file: ofFormat('frequencies')[0].path },
      remedy: 'Check their language and their "columns".',
    });
  if (!hooks.takeGrammar) removals.warnOfUnused(report);
  const sources = [...counts].map(([{ path }, rows]) => ({ name: path, rows }));
  return { sources, rows: counter.rows - counter.removed, removed: counter.removed, sample: counter.sample };
}
