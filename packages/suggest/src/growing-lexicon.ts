import { dirname, join } from 'node:path';
import type { Explanation } from '@lemmata/generator';
import { parseWord } from '@lemmata/ingest';
import { type Entry, type Hooks, InputError } from '@lemmata/model';
import {
  ACCEPTED_FILES,
  isAccepted,
  type PlacedWord,
  type Project,
  type ProjectGrammar,
} from '@lemmata/project';
import type { Analysis, Inflection, Lexicon } from '@lemmata/runtime';
import { derivedFrom } from '@lemmata/runtime/morphemes';
import { Journal, type JournalItem } from './journal.js';
import type { Draft, Notation } from './notation.js';
import { EntryModel } from './ranking/entry-model.js';
import { withSources } from './read-sources.js';
import { valueAt } from './value-at.js';

/** A reading of a word, and how the grammar makes it, if a grammar does. */
export type Explained = Analysis & { explanation?: Explanation };

/** A lexicon that is open for new entries. What is accepted counts at once, without a build. */
export class GrowingLexicon {
  private readonly readingsOfEntry = new Map<string, Entry[]>();

  constructor(
    readonly lexicon: Lexicon,
    readonly notation: Notation,
    readonly model: EntryModel,
    readonly journal: Journal,
    private readonly grammar: ProjectGrammar | undefined,
  ) {}

  /** Each `attribute=value` of the grammar, in the order that a table should have them. */
  get features(): readonly string[] {
    return this.grammar?.features ?? [];
  }

  /** The readings that an accepted entry adds, with those of the words that are derived from it. */
  readingsOf(item: JournalItem): Entry[] {
    const { lemma, lines, readings } = item;
    if (lemma === undefined) return [];
    if (this.notation.kind === 'triples') return readings.map((reading) => ({ ...reading, lemma }));
    return valueAt(this.readingsOfEntry, lines[0], () => this.grammar!.family(this.wordOf(item)));
  }

  /** A draft's readings in the order of its paradigm's table. */
  inTableOrder({ entry, lemma, readings }: Draft): Inflection[] {
    if (this.notation.kind === 'triples') return readings;
    const word = { ...parseWord(entry), position: { file: this.journal.path } };
    return this.grammar!.explainAmong(lemma, new Set(), [word])
      .filter((reading) => reading.lemma === lemma && !reading.places)
      .map(({ form, tag }) => ({ form, tag }));
  }

  /** The readings of a word in the lexicon and in the accepted entries. */
  explain(text: string): Explained[] {
    const word = text.normalize();
    const spellings = [...new Set([word, word.toLowerCase()])];
    const readings: Analysis[] = this.lexicon.analyze(word, { guess: false });
    const items = this.journal
      .items()
      .filter((item) => this.readingsOf(item).some(({ form }) => spellings.includes(form)));
    for (const { form, lemma, tag } of items.flatMap((item) => this.readingsOf(item)))
      if (spellings.includes(form) && !readings.some((known) => known.lemma === lemma && known.tag === tag))
        readings.push({ lemma, tag, source: 'user' });

    const bases = readings.flatMap(({ lemma }) => [
      lemma,
      ...derivedFrom(this.lexicon, lemma, { recursive: true }),
    ]);
    const accepted = this.notation.kind === 'grammar' ? items.map((item) => this.wordOf(item)) : [];
    const explanations = spellings.flatMap((form) =>
      (this.grammar?.explainAmong(form, new Set(bases), accepted) ?? []).filter(
        (explanation) => explanation.form === form,
      ),
    );
    return readings.map((reading) => ({
      ...reading,
      explanation: explanations.find(({ lemma, tag }) => lemma === reading.lemma && tag === reading.tag),
    }));
  }

  private wordOf({ lines, start, decision }: JournalItem): PlacedWord {
    return {
      ...parseWord(lines[0]),
      position: { file: this.journal.path, line: start + (decision ? 2 : 1) },
    };
  }
}

/**
 * Reads a project and learns from its entries. `compiled` spares compiling it.
 * The workbench's own file is left out, so that its entries can be undone.
 */
export function openGrowingLexicon(
  project: Project,
  options: Hooks & { compiled?: Lexicon },
): Promise<GrowingLexicon> {
  const sources = project.sources.filter((source) => !isAccepted(source));
  if (sources.length === 0) throw new InputError({ message: 'there are no sources to learn from' });
  return withSources({ ...project, sources }, options, ({ notation, grammar, lexicon }) => {
    const compiled = lexicon();
    options.progress?.({ step: 'learning' });
    const path = join(project.folder ?? dirname(sources[0].path), ACCEPTED_FILES[notation.kind]);
    const journal = new Journal(path, notation.kind);
    return new GrowingLexicon(compiled, notation, new EntryModel(notation.examples), journal, grammar);
  });
}
