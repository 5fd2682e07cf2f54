import { Stored, type StoredLemma } from '@lemmata/inspect';
import type { Entry } from '@lemmata/model';
import type { Inflection, Lexicon } from '@lemmata/runtime';
import { AS_WORD, wordClass } from '@lemmata/runtime/internal';
import { derivatives } from '@lemmata/runtime/morphemes';
import type { Draft } from './notation.js';

/** What an entry would do to a lexicon that has its lemma already, or has one of its forms as a lemma. */
export interface Listing {
  /** The lemmas that the lexicon has. */
  lemmas: string[];
  /** The entry's readings that the lexicon lacks. */
  added: Inflection[];
  /** Whether a source may give way to the entry, as modules and derivations do to a listed word. */
  mayReplace: boolean;
  /** The readings that would then be gone, and the words that are derived from them. */
  lost: Entry[];
  lostDerivatives: string[];
}

/** What a lexicon's sources and the workbench's own files say of a lemma, beside its compiled file. */
export interface LemmaSources {
  /** Readings that are accepted, and those that were but may still be in the compiled file. */
  accepted(lemma: string): Entry[];
  undone: readonly Entry[];
  /** Absent where entries are rows, to which no source gives way. */
  grammar?: {
    /** Readings that stay whatever else is listed. */
    firm(lemma: string): Entry[];
    /** The readings of an entry and of all that the grammar derives from it. */
    family(draft: Draft): Entry[];
  };
}

const keyOf = ({ form, lemma, tag }: Entry): string => `${form}\t${lemma}\t${tag}`;

function without(entries: readonly Entry[], others: readonly Entry[]): Entry[] {
  const keys = new Set(others.map(keyOf));
  return entries.filter((entry) => !keys.has(keyOf(entry)));
}

/** Compares entries with the words that a lexicon has. */
export class Listings {
  private stored?: { file: Stored; lemmas: Map<string, StoredLemma> };

  constructor(
    private readonly lexicon: Lexicon,
    private readonly sources: LemmaSources,
  ) {}

  of(draft: Draft): Listing | undefined {
    const { lexicon, sources } = this;
    const own = draft.readings.map(({ form, tag }) => ({ form, lemma: draft.lemma, tag }));
    // A module may also drop a word of its own for being a form of a listed one, as Czech does with comparatives.
    const headwords = own.filter(({ form, tag }) =>
      lexicon
        .lookup(form)
        .some((reading) => reading.lemma === form && wordClass(reading.tag) === wordClass(tag)),
    );
    const candidates = [...new Set([draft.lemma, ...headwords.map(({ form }) => form)])];
    const known = candidates.flatMap((lemma) => [...this.compiled(lemma), ...sources.accepted(lemma)]);
    if (known.length === 0) return undefined;

    const lemmas = [...new Set(known.map(({ lemma }) => lemma))];
    const { grammar } = sources;
    const yielding = grammar ? without(known, lemmas.flatMap(grammar.firm)) : [];
    if (yielding.length === 0 && !lemmas.includes(draft.lemma)) return undefined;
    const family = yielding.length > 0 ? grammar!.family(draft) : [];
    const derived = [...new Set(yielding.map(({ lemma }) => lemma))].flatMap((lemma) =>
      derivatives(lexicon, lemma),
    );
    return {
      lemmas,
      added: without(own, known).map(({ form, tag }) => ({ form, tag })),
      mayReplace: yielding.length > 0,
      lost: without(yielding, family),
      lostDerivatives: derived.filter((word) => !family.some(({ lemma }) => lemma === word)),
    };
  }

  /** A lemma's readings in the compiled file. */
  compiled(lemma: string): Entry[] {
    const readings =
      'generation' in this.lexicon.info.sections ? this.lexicon.generate(lemma) : this.listedWhole(lemma);
    return without(
      readings.map(({ form, tag }) => ({ form, lemma, tag })),
      this.sources.undone,
    );
  }

  /** A file without generation gives a lemma's forms only by listing all its lemmas, which is done once. */
  private listedWhole(lemma: string): Inflection[] {
    if (!this.stored) {
      const file = new Stored(this.lexicon);
      this.stored = { file, lemmas: new Map(Array.from(file.lemmas(), (item) => [item.lemma, item])) };
    }
    const item = this.stored.lemmas.get(lemma);
    return item ? this.stored.file.rows(item).filter(({ places }) => places & AS_WORD) : [];
  }
}
