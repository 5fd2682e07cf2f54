import { InputError, type Entry, type EntrySink, type Position, type Report } from '@lemmata/model';
import type { Project, Source } from './project.js';

/** What reading a project needs of its grammar. */
export interface GrammarSources {
  /** Returns how many words the list has. */
  readWordList(source: Source): Promise<number> | number;
  addWord(word: object, position: Position): void;
  inflect(word: object): Entry[];
  /** Called once, last. */
  generate(sink: EntrySink): Promise<void> | void;
}

/** Reads the project's sources of the format `grammar`, if it has any. */
export async function openGrammar(project: Project, _report: Report): Promise<GrammarSources | undefined> {
  const source = project.sources.find(({ format }) => format === 'grammar');
  if (!source) return undefined;
  throw new InputError({ message: 'grammars cannot be read yet', position: { file: source.path } });
}
