import { dirname } from 'node:path';
import type { Explanation } from '@lemmata/generator';
import { parseWord } from '@lemmata/ingest';
import { type Entry, type Hooks, InputError } from '@lemmata/model';
import { isAccepted, type PlacedWord, type Project, type ProjectGrammar } from '@lemmata/project';
import type { Analysis, Inflection, Lexicon } from '@lemmata/runtime';
import { derivedFrom } from '@lemmata/runtime/morphemes';
import type { Decision } from './decision.js';
import { Journal } from './journal.js';
import type { JournalItem } from './journal-file.js';
import { type Listing, Listings } from './listing.js';
import type { Draft, Notation } from './notation.js';
import { type Ranker, Proposer } from './proposer.js';
import { EntryModel } from './ranking/entry-model.js';
import { withSources } from './read-sources.js';
import type { Corpus } from './unknown-words.js';
import { valueAt } from './value-at.js';

/** A reading of a word, and how the grammar makes it, if a grammar does. */
export type Explained = Analysis & { explanation?: Explanation };

/**
 * What accepting adds where the lemma is listed already: all the entry's readings, losing none; only those of the word
 * at hand; or the entry itself, even if it replaces the listed word.
 */
export const ADDITIONS = ['all', 'word', 'replacement'] as const;

/** A lexicon that is open for new entries. What is accepted counts at once, without a build. */
export class GrowingLexicon {
  private readonly readingsOfEntry = new Map<string, Entry[]>();
  private readonly undone: Entry[] = [];
  private readonly listings: Listings;
  private learnt?: EntryModel;

  constructor(
    readonly lexicon: Lexicon,
    readonly notation: Notation,
    readonly journal: Journal,
    private readonly grammar: ProjectGrammar | undefined,
    /** The files whose words the grammar lists itself, as against those that a module gives it. */
    private readonly isListing: (file: string) => boolean,
  ) {
    this.listings = new Listings(lexicon, {
      accepted: (lemma) =>
        journal.items().flatMap((item) => this.readingsOf(item).filter((entry) => entry.lemma === lemma)),
      undone: this.undone,
      grammar:
        notation.kind === 'triples'
          ? undefined
          : {
              firm: (lemma) => this.firmReadings(lemma),
              family: ({ entry }) =>
                grammar!.family({ ...parseWord(entry), position: { file: journal.path } }),
            },
    });
  }

  /** The first call takes seconds for a large lexicon. */
  learn(): EntryModel {
    return (this.learnt ??= new EntryModel(this.notation.examples));
  }

  /** Each `attribute=value` of the grammar, in the order that a table should have them. */
  get features(): readonly string[] {
    return this.grammar?.features ?? [];
  }

  /** The readings that an accepted entry adds, with those of the words that are derived from it. */
  readingsOf(item: JournalItem): Entry[] {
    const { lemma, lines, readings } = item;
    if (lemma === undefined) return [];
    if (readings.length > 0) return readings.map((reading) => ({ ...reading, lemma }));
    return valueAt(this.readingsOfEntry, lines[0], () => this.grammar!.family(this.wordOf(item)));
  }

  /** Ranks entries for some unknown words of a text. */
  proposer(corpus: Corpus, words = corpus.unknown, limit?: number): Proposer {
    const attested = (lemma: string): string[] =>
      [...new Set(this.listings.compiled(lemma).map(({ form }) => form))].filter(
        (form) => corpus.countOf(form) > 0,
      );
    const model: Ranker = {
      hypotheses: (form, width) => this.learn().hypotheses(form, width),
      modelFor: (lemma, shape) => this.learn().modelFor(lemma, shape),
    };
    return new Proposer(model, words, limit, attested);
  }

  /** How an entry stands to the words that the lexicon has, if it has its lemma. */
  listingOf(draft: Draft): Listing | undefined {
    return this.listings.of(draft);
  }

  /**
   * Saves an entry, and returns the file that it went to. One that might replace a word is saved as rows, which only
   * add, unless `adds` asks for the replacement. `spellings` are those of the decision's word.
   */
  async accept(
    decision: Decision,
    draft: Draft,
    adds: (typeof ADDITIONS)[number],
    spellings: readonly string[],
  ): Promise<string> {
    const { journal, notation } = this;
    const lines = notation.source(draft);
    // A fault in a derivation must show now, not in the next build.
    if (notation.kind === 'grammar') this.readingsOf({ lemma: draft.lemma, lines, readings: [], start: -1 });
    const listing = this.listingOf(draft);
    if (adds === 'replacement' || (adds === 'all' && (!listing?.mayReplace || journal.has(lines)))) {
      await journal.append(decision, lines);
      return journal.path;
    }
    const ofWord = draft.readings.filter(({ form }) => spellings.includes(form));
    if (adds === 'word' && ofWord.length === 0)
      throw new InputError({
        message: `this entry does not generate ${decision.word}`,
        remedy: 'Choose another, or correct its table.',
      });
    const readings = adds === 'all' && listing!.added.length > 0 ? listing!.added : ofWord;
    await journal.appendRows(
      decision,
      readings.map(({ form, tag }) => ({ form, lemma: draft.lemma, tag })),
    );
    return journal.rowsPath;
  }

  /** Takes back the last decision. Its entry is kept if it has been edited since. */
  async undo(): Promise<{ decision: Decision; isEntryKept: boolean } | undefined> {
    const generatesItsWord = (item: JournalItem): boolean =>
      this.readingsOf(item).some(({ form }) => form.toLowerCase() === item.decision!.word.toLowerCase());
    const { item, isEntryKept = false } = (await this.journal.undo(generatesItsWord)) ?? {};
    if (item && !isEntryKept) for (const entry of this.readingsOf(item)) this.undone.push(entry);
    return item && { decision: item.decision!, isEntryKept };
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
    const accepted = items.filter(({ readings }) => readings.length === 0).map((item) => this.wordOf(item));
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

  /** The readings that a lemma has from the journal and from the grammar's own lists, not by a derivation. */
  private firmReadings(lemma: string): Entry[] {
    const listed = this.grammar!.explainAmong(lemma, new Set([lemma]), []).filter(
      (reading) => reading.lemma === lemma && this.isListing(reading.entry.position.file),
    );
    const accepted = this.journal.items().filter((item) => item.lemma === lemma);
    return [...listed, ...accepted.flatMap((item) => this.readingsOf(item))];
  }

  private wordOf({ lines, start }: JournalItem): PlacedWord {
    return {
      ...parseWord(lines[0]),
      position: { file: this.journal.path, line: start + 1 },
    };
  }
}

/**
 * Reads a project and learns from its entries. `compiled` spares compiling it.
 * The workbench's own file is left out, so that its entries can be undone.
 */
export function openGrowingLexicon(
  project: Project,
  options: Hooks & { compiled?: Lexicon; learnsLater?: boolean },
): Promise<GrowingLexicon> {
  const sources = project.sources.filter((source) => !isAccepted(source));
  if (sources.length === 0) throw new InputError({ message: 'there are no sources to learn from' });
  return withSources({ ...project, sources }, options, ({ notation, grammar, lexicon }) => {
    const compiled = lexicon();
    const journal = new Journal(project.folder ?? dirname(sources[0].path), notation.kind);
    const isListing = (file: string): boolean =>
      file.endsWith('.mm') || sources.some(({ path, format }) => path === file && format !== 'module');
    const growing = new GrowingLexicon(compiled, notation, journal, grammar, isListing);
    if (!options.learnsLater) {
      options.progress?.({ step: 'learning' });
      growing.learn();
    }
    return growing;
  });
}
