import type { Absence, Explanation } from '@lemmata/generator';
import type { Word } from '@lemmata/ingest';
import { type Entry, entryOfRow, InputError, type Position, type Hooks } from '@lemmata/model';
import type { ProjectGrammar } from './project-grammar.js';
import type { Removals } from '../removals.js';
import type { Project } from '../project.js';
import { readProject } from '../read-project.js';
import { ticker } from '../ticker.js';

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
  /**
   * Names the rows, rules or removals that keep a form from a lemma. There is no answer if the lemma has the form,
   * or if it is no word of the grammar.
   */
  whyNot(lemma: string, form: string): Absence | undefined;
}

export interface ReadGrammarOptions extends Hooks {
  /** Gets the entries that tables and modules give as they stand, in an object that may be reused. */
  onEntry?: (entry: Entry) => void;
}

function absenceOf(
  lemma: string,
  form: string,
  grammar: ProjectGrammar,
  removals: Removals,
  tick: () => void,
): Absence | undefined {
  const wanted = grammar
    .explain(form, tick)
    .filter((reading) => reading.form === form && reading.lemma === lemma);
  if (wanted.length === 0) return grammar.whyNot(lemma, form);
  if (wanted.some((reading) => !reading.places && !removals.removes(reading))) return undefined;
  const obstacles = wanted.map((reading): Absence['obstacles'][number] => {
    const [removal] = removals.matching(reading);
    if (removal)
      return { kind: 'row', message: 'a list of removals takes it out', position: removal.position };
    const { position } = reading.steps.at(-1) ?? reading.entry;
    return {
      kind: 'row',
      message: `it is only a ${reading.places!.join(' or ')} part of other words`,
      position,
    };
  });
  const distinct = new Map(obstacles.map((obstacle) => [JSON.stringify(obstacle), obstacle]));
  return { obstacles: [...distinct.values()], wanted, instead: [] };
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
  const { report = (): void => {}, progress, onEntry } = options;
  const tick = ticker(() => progress?.({ step: 'compiling' }));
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
      progress: (reading) => progress?.({ step: 'reading', ...reading }),
      takeGrammar(grammar, removals) {
        view = {
          words: () => grammar.words(),
          inflect: (word) => grammar.inflect(word),
          explain: (text) =>
            grammar
              .explain(text, tick)
              .map((reading) => ({ ...reading, removed: removals.removes(reading) })),
          whyNot: (lemma, form) =>
            absenceOf(grammar.normalize(lemma), grammar.normalize(form), grammar, removals, tick),
        };
      },
    },
  );
  return view!;
}
