import { realpathSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import type { Word } from '@lemmata/ingest';
import { type EntrySink, InputError, type Position, type Report } from '@lemmata/model';
import type { ProjectGrammar } from './grammar/project-grammar.js';
import { moduleContext, noGrammar, type ModuleContext } from './module-context.js';
import { addItem } from './module-items.js';
import type { Project, Source } from './project.js';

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

/** Runs a module source, and returns how many words it gave to the grammar. */
export async function readModule(source: Source, reading: ModuleReading): Promise<number> {
  const { project, sink, grammar, report } = reading;
  const url = pathToFileURL(realpathSync(source.path)).href;
  const fail = (error: unknown): never => {
    throw moduleFault(error, source, url);
  };
  const items = await itemsOf(source, url, moduleContext(source, project, grammar, report)).catch(fail);
  const ownPosition = { file: source.path };
  let words = 0;
  const addWord = ({ position, ...word }: { position?: Position }): void => {
    if (!grammar) throw noGrammar(source);
    grammar.addWord(word as Word, position ?? ownPosition);
    words++;
  };
  for (let count = 1; ; count++) {
    let next;
    try {
      next = items.next();
      if ('then' in next) next = await next;
    } catch (error) {
      return fail(error);
    }
    if (next.done) return words;
    const fault = addItem(next.value, sink, addWord);
    if (fault)
      report({
        severity: 'error',
        message: `item ${count} of the module: ${fault}`,
        position: (next.value as { position?: Position } | undefined)?.position ?? ownPosition,
        excerpt: inspect(next.value, { breakLength: Infinity, maxStringLength: 60 }),
        remedy: SHAPES,
      });
    if (count % ITEMS_A_TURN === 0) await takeTurn(reading);
  }
}
