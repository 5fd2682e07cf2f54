import { LexiconBuilder } from '@lemmata/builder';
import { SpillFile } from '@lemmata/files';
import {
  type ClassedStem,
  type Entry,
  entryOfRow,
  type EntrySink,
  type Hooks,
  pourEntries,
  pourStem,
} from '@lemmata/model';
import { type Project, type ProjectGrammar, readProject } from '@lemmata/project';
import { Lexicon } from '@lemmata/runtime';
import { GrammarNotation } from './grammar-notation.js';
import type { Notation } from './notation.js';
import { TripleNotation } from './triple-notation.js';

export interface Sources {
  notation: Notation;
  grammar?: ProjectGrammar;
  /** Compiles the sources at the first call, unless a compiled lexicon was given. */
  lexicon(): Lexicon;
}

/** Passes all on to `sink`, if there is one, but for the entries that `keeps` refuses. It asks `keepsAll` of a stem first. */
function filtered(
  sink: EntrySink | undefined,
  keeps: (entry: Entry) => boolean,
  keepsAll: (stem: ClassedStem) => boolean,
): EntrySink {
  const add = (entry: Entry): unknown => keeps(entry) && sink?.add(entry);
  return {
    add,
    addStem: (stem) => (keepsAll(stem) ? sink && pourStem(sink, stem) : pourEntries({ add }, stem)),
    addRow: (row) => keeps(entryOfRow(row)) && sink?.addRow(row),
    addDerivation: (base, derived) => sink?.addDerivation(base, derived),
    addEndstring() {},
  };
}

/**
 * Reads a project once, for its entries and for the forms that it knows. The notation is that of the grammar if it
 * has at least as many words as the tables have lemmas. `use` runs while the lexicon can still be compiled.
 */
export async function withSources<Result>(
  project: Project,
  { compiled, progress, report = (): void => {} }: Hooks & { compiled?: Lexicon },
  use: (sources: Sources) => Result,
): Promise<Result> {
  const hasGrammar = project.sources.some(({ format }) => format === 'grammar');
  if (compiled && !hasGrammar)
    return use({ notation: new TripleNotation(compiled), lexicon: () => compiled! });

  const spill = new SpillFile();
  try {
    const { metadata, settings } = project;
    const without = ['guesser', 'generation', 'morphemes'] as const;
    const builder = compiled
      ? undefined
      : new LexiconBuilder({ metadata, compounds: settings.compounds, text: settings.text, without, spill });
    const tableLemmas = new Set<string>();
    const noteLemma = ({ lemma }: { lemma: string }): boolean => !!tableLemmas.add(lemma);
    let grammar: ProjectGrammar | undefined;
    let generate = (): void => {};
    await readProject(project, hasGrammar ? filtered(builder, noteLemma, noteLemma) : builder!, {
      report,
      progress: (reading) => progress?.({ step: 'reading', ...reading }),
      takeGrammar(taken, removals) {
        grammar = taken;
        const keepsAll = ({ stem }: ClassedStem): boolean =>
          removals.isEmpty || !removals.mayRemoveFrom(stem);
        generate = () => taken.generate(filtered(builder, (entry) => !removals.removes(entry), keepsAll));
      },
    });
    const lexicon = (): Lexicon => {
      if (compiled) return compiled;
      progress?.({ step: 'compiling' });
      generate();
      return (compiled = Lexicon.open(builder!.finish().bytes));
    };
    const words = grammar?.words() ?? [];
    const notation =
      grammar && words.length >= tableLemmas.size
        ? new GrammarNotation(words, (word) => grammar!.inflect(word))
        : new TripleNotation(lexicon());
    return use({ notation, grammar, lexicon });
  } finally {
    spill.close();
  }
}
