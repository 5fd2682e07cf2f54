import {
  decodeText,
  type HunspellDictionary,
  readTable,
  type TableOptions,
  type TableRow,
  type Word,
} from '@lemmata/ingest';
import { type Diagnostic, type Entry, InputError } from '@lemmata/model';
import type { ModuleMemory } from './caching/module-memory.js';
import type { ModuleGrammar } from './grammar/module-grammar.js';
import { openHunspell } from './dictionaries.js';
import { kindOf, readWholeFile, within } from './files.js';
import { dependOn, MANIFEST_NAME, type Source } from './project.js';

/**
 * What a module source is given. A path is relative to the manifest, or starts with the name of one of the
 * source's `packages`. Every method is synchronous.
 */
export interface ModuleContext {
  readFile(path: string): Uint8Array;
  readText(path: string, options?: { encoding?: string }): string;
  readTable<Column extends string>(
    path: string,
    options: Omit<TableOptions<Column>, 'file' | 'report'>,
  ): TableRow<Column>[];
  /** Reads a .dic file and the .aff file beside it. */
  readHunspell(path: string): HunspellDictionary;
  /** The entries that the grammar gives a word, without adding them. */
  inflect(word: Word): Entry[];
  /**
   * The entries of the words that the grammar files and the earlier sources list, or only those whose form or lemma
   * is `text`. A module that asks by text need not run again when some other word is added.
   */
  listed(text?: string): Entry[];
  /**
   * The result of a slow step, as a copy through JSON. The cache keeps it under its name while the module's code and
   * all that it has read are unchanged, so `compute` should do nothing but return it, and come before any `listed`.
   */
  remember<Value>(name: string, compute: () => Value): Value;
  /** The default severity is `warning`. An error fails the build. */
  report(diagnostic: Omit<Diagnostic, 'severity'> & Partial<Diagnostic>): void;
}

export function noGrammar(source: Source): InputError {
  return new InputError({
    message: 'words with a paradigm need a grammar, and the project has none',
    position: { file: source.path },
    remedy: 'Add a .mm file to the sources.',
  });
}

export function moduleContext(
  source: Source,
  grammar: ModuleGrammar | undefined,
  memory: ModuleMemory,
  tick: () => void,
): ModuleContext {
  const { project, report } = memory;
  function locate(path: string): string {
    const [, name, rest] = /^((?:@[^/]+\/)?[^/]+)\/(.+)$/.exec(path) ?? [];
    const folder = source.packages?.get(name);
    const file = folder ? within(folder, rest) : within(project.folder!, path);
    if (name && !folder && !kindOf(within(project.folder!, name)))
      throw new InputError({
        message: `cannot read ${path}: "${name}" is neither a folder of the project nor one of this source's packages`,
        position: { file: source.path },
        remedy: `For a package, add "packages": [{ "name": "${name}" }] to the source in ${MANIFEST_NAME}.`,
      });
    dependOn(project, file);
    return file;
  }
  const { encoding } = source.options;
  return {
    readFile: (path) => readWholeFile(locate(path)),
    readText(path, options) {
      const file = locate(path);
      return decodeText(readWholeFile(file), { encoding, ...options, file, hasLongLines: true });
    },
    readTable(path, options) {
      const file = locate(path);
      return readTable(readWholeFile(file), { encoding, ...options, file, report });
    },
    readHunspell: (path) => openHunspell(locate(path), project, { encoding, report }),
    inflect(word) {
      if (!grammar) throw noGrammar(source);
      tick();
      return grammar.inflect(word);
    },
    listed: (text) => grammar?.entries(text) ?? [],
    remember: (name, compute) => memory.remember(String(name), compute),
    report: (diagnostic) => report({ severity: 'warning', position: { file: source.path }, ...diagnostic }),
  };
}
