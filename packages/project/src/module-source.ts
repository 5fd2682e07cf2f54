import { realpathSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import type { Recording } from '@lemmata/cache';
import type { Word } from '@lemmata/ingest';
import { type EntrySink, InputError, type Position, type Report } from '@lemmata/model';
import { ModuleMemory } from './caching/module-memory.js';
import { ItemRecorder, replayItems } from './caching/module-recording.js';
import type { ProjectGrammar } from './grammar/project-grammar.js';
import { moduleContext, noGrammar, type ModuleContext } from './module-context.js';
import { addItem, type ModuleItem } from './module-items.js';
import type { Project, Source } from './project.js';
import { ticker } from './ticker.js';

export interface ModuleReading {
  project: Project;
  sink: EntrySink;
  grammar: ProjectGrammar | undefined;
  report: Report;
  /** Called now and then. */
  progress(): void;
}

const ITEMS_A_TURN = 1 << 14;
const SHAPES =
  'Yield { form, lemma, tag }, { lemma, paradigm }, { lemma, stem, cells }, { base, derived } or { ending, lemmaEnding, tag }.';

/** Gives the event loop a turn, so that progress shows and Ctrl-C is heard. */
export function takeTurn(reading: ModuleReading): Promise<void> {
  reading.progress();
  return setImmediate();
}

/** A failure in the user's code is a fault in the input: it gets the module's line, and no stack. */
function moduleFault(error: unknown, source: Source, url: string): unknown {
  if (error instanceof InputError) return error;
  const stack = (error as Error | undefined)?.stack ?? '';
  const [, line, column] =
    /^:(\d+):(\d+)/.exec(stack.split(url)[1] ?? stack.split(fileURLToPath(url))[1] ?? '') ?? [];
  return new InputError({
    message: `the module failed: ${String(error)}`,
    position: line
      ? { file: source.path, line: Number(line), column: Number(column) }
      : { file: source.path },
    remedy:
      (error as Error | undefined)?.name === 'SyntaxError' && !line
        ? `To find the line, run: node --check ${source.path}`
        : undefined,
  });
}

const runs = new Map<string, number>();

/** Node keeps a module by its address. Each further run gets a new one, and so starts without the last run's state. */
function freshUrl(path: string): string {
  const { href } = pathToFileURL(realpathSync(path));
  const run = (runs.get(href) ?? 0) + 1;
  runs.set(href, run);
  return run === 1 ? href : `${href}?run=${run}`;
}

async function itemsOf(
  source: Source,
  url: string,
  context: ModuleContext,
): Promise<Iterator<unknown> | AsyncIterator<unknown>> {
  const { default: produce } = (await import(url)) as { default?: unknown };
  const items = Object(typeof produce === 'function' ? await produce(context) : produce);
  const iterate = items[Symbol.asyncIterator] ?? items[Symbol.iterator];
  if (iterate) return iterate.call(items);
  throw new InputError({
    message: "the module's default export yields nothing",
    position: { file: source.path },
    remedy: 'Write it as: export default function* (context) { yield { form, lemma, tag }; }',
  });
}

interface KeptItems {
  recording: Recording;
  /** The grammar that found the words sound. */
  checker: string | undefined;
}

/** Takes a module's items: checks each, and hands it to the sink or to the grammar. */
class Intake {
  words = 0;
  /** Whether the grammar has refused a word. */
  hasFaultyWord = false;
  private items = 0;
  private readonly ownPosition: Position;

  constructor(
    private readonly source: Source,
    private readonly reading: ModuleReading,
    private readonly report: Report,
  ) {
    this.ownPosition = { file: source.path };
  }

  /** Returns whether the item is sound. */
  take(item: unknown): item is ModuleItem {
    this.items++;
    const fault = addItem(item, this.reading.sink, this.addWord);
    if (fault)
      this.report({
        severity: 'error',
        message: `item ${this.items} of the module: ${fault}`,
        position: (item as { position?: Position } | undefined)?.position ?? this.ownPosition,
        excerpt: inspect(item, { breakLength: Infinity, maxStringLength: 60 }),
        remedy: SHAPES,
      });
    return !fault;
  }

  /** Takes what an earlier run gave. */
  replay({ recording, checker }: KeptItems): void {
    const { sink, grammar } = this.reading;
    const areSound = checker !== undefined && checker === grammar?.checker;
    const adders = new Map<object, (lemma: string) => void>();
    const word = (lemma: string, rest: { position?: Position }): void => {
      if (!areSound) return void this.take({ ...rest, lemma });
      if (!adders.has(rest)) {
        const { position = this.ownPosition, ...others } = rest;
        adders.set(rest, grammar!.adderOf({ ...others, lemma } as Word, position));
      }
      adders.get(rest)!(lemma);
      this.words++;
    };
    replayItems(recording, sink, { item: (item) => this.take(item), word });
  }

  private readonly addWord = (word: { position?: Position }): void => {
    const { grammar } = this.reading;
    if (!grammar) throw noGrammar(this.source);
    if (!grammar.addWord(word as Word, word.position ?? this.ownPosition)) this.hasFaultyWord = true;
    this.words++;
  };
}

async function runModule(
  source: Source,
  context: ModuleContext,
  take: (item: unknown) => void,
  reading: ModuleReading,
): Promise<void> {
  const url = freshUrl(source.path);
  const fail = (error: unknown): never => {
    throw moduleFault(error, source, url);
  };
  const items = await itemsOf(source, url, context).catch(fail);
  for (let count = 1; ; count++) {
    let next;
    try {
      next = items.next();
      if ('then' in next) next = await next;
    } catch (error) {
      return fail(error);
    }
    if (next.done) return;
    take(next.value);
    if (count % ITEMS_A_TURN === 0) await takeTurn(reading);
  }
}

/** Runs a module source, unless the cache has its items, and returns how many words it gave to the grammar. */
export async function readModule(source: Source, reading: ModuleReading): Promise<number> {
  const grammar = reading.grammar?.forModule();
  const memory = new ModuleMemory(source, reading.project, grammar, reading.report);
  const intake = new Intake(source, reading, memory.report);
  try {
    const kept = memory.recall<KeptItems>(undefined);
    if (kept) {
      intake.replay(kept);
      return intake.words;
    }
    await memory.readCode();
    const recorder = memory.isKeeping ? new ItemRecorder() : undefined;
    const take = (item: unknown): void => {
      if (intake.take(item) && recorder && !intake.hasFaultyWord) recorder.add(item);
    };
    const tick = ticker(() => reading.progress());
    await runModule(source, moduleContext(source, grammar, memory, tick), take, reading);
    const recording = recorder?.finish();
    if (recording && !intake.hasFaultyWord)
      memory.keep(undefined, { recording, checker: reading.grammar?.checker });
    return intake.words;
  } finally {
    memory.close();
  }
}
