import type { Explanation } from '@lemmata/generator';
import type { Word } from '@lemmata/ingest';
import { type Entry, entryOfRow, InputError, type Position, type Report } from '@lemmata/model';
import type { Project } from '../project.js';
import { readProject } from '../read-project.js';

/** A project's grammar and words, for tools that look at them rather than compile them. */
export interface GrammarView {
  /** Every word of the grammar files, word lists and modules. */
  words(): (Word & { position: Position })[];
  /**
   * The readings of any word, listed or not, without its derivations. There are none if its lemma does not fit
   * its paradigm. An unknown paradigm or feature throws an `InputError`.
   */
  inflect(word: Word): Entry[];
  /**
   * How the grammar makes each reading that has the text as its form or its lemma. `removed` marks one that a
   * list of removals takes out. A call takes time in proportion to the number of words.
   */
  explain(text: string): (Explanation & { removed: boolean })[];
}

export interface ReadGrammarOptions {
  report?: Report;
  /** Gets the entries that tables and modules give as they stand, in an object that may be reused. */
  onEntry?: (entry: Entry) => void;
}

/**
 * Reads a project without generating its forms.
 * @throws InputError if a source is faulty or the project has no grammar.
 */
export async function readGrammar(project: Project, options: ReadGrammarOptions = {}): Promise<GrammarView> {
  if (!project.sources.some(({ format }) => format === 'grammar')) {
    throw new InputError({
      message: 'this project has no grammar',
      position: { file: project.folder ?? project.sources[0].path },
      remedy: 'Name a .mm file, or a folder whose lexicon.json lists one.',
    });
  }
  const { report = (): void => {}, onEntry } = options;
  let view: GrammarView | undefined;
  await readProject(
    project,
    {
      add: (entry) => onEntry?.(entry),
      addRow: (row) => onEntry?.(entryOfRow(row)),
      addDerivation() {},
      addEndstring() {},
    },
    {
      report,
      takeGrammar(grammar, removals) {
        view = {
          words: () => grammar.words(),
          inflect: (word) => grammar.inflect(word),
          explain: (text) =>
            grammar.explain(text).map((reading) => ({ ...reading, removed: removals.removes(reading) })),
        };
      },
    },
  );
  return view!;
}
