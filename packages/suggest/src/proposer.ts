import { compareText, Interner } from '@lemmata/model';
import type { Inflection } from '@lemmata/runtime';
import type { Draft, Shape } from './notation.js';
import { mix, mixText } from './ranking/counts.js';
import type { EntryModel, Hypothesis, Width } from './ranking/entry-model.js';
import { firstAtLeast } from './first-at-least.js';
import { valueAt } from './value-at.js';

export type Ranker = Pick<EntryModel, 'hypotheses' | 'modelFor'>;

export interface Proposal {
  entry: string;
  lemma: string;
  /** A word of the lexicon that inflects alike. */
  model: string;
  /** The unknown words that it generates, the one asked for among them. */
  explains: string[];
  /** Words of the text that look like forms of its lemma, and that it does not generate. */
  misses: string[];
  /** From 0 to 1: its share among the proposals that explain as many words. */
  score: number;
}

/** A word as it is written, and the other ways to capitalise it that its place in the text allows. */
export interface Spelled {
  word: string;
  variants?: readonly string[];
}

/** A hypothesis that has been inflected, and does generate its word. */
interface Candidate extends Pick<Hypothesis, 'lemma' | 'shape' | 'prior'> {
  /** Equal for entries with the same lemma and readings. */
  signature: string;
  formCount: number;
  explains: string[];
}

export const SHOWN_PROPOSALS = 5;
/** Candidates kept beyond those shown, as further forms may lift one of them. */
const SPARE = 2;
/** Past the first few, an entry that is this much less likely than the best is not worth a look. */
const NEGLIGIBLE = 1e-4;
const LEAST_CANDIDATES = 3;
/** Hypotheses inflected in a search. */
const MOST_SEARCHED = 2000;
/** Hypotheses inflected for each candidate wanted, at most. */
const TRIES = 4;
/** A longer text is no word, and its chance would round to nothing. */
export const LONGEST_WORD = 100;

/** What is left of an entry's chance for each form of its lemma that the text has and the entry lacks. */
const MISS_FACTOR = 0.05;
/** A lemma's forms are sought among this many words of the text, which share all but its last letters. */
const [MOST_NEIGHBOURS, CHANGING_LETTERS, LEAST_SHARED] = [12, 2, 3];
/** The doubt that is left by each form that an entry explains. */
const DOUBT_A_FORM = 0.35;

/** From 0 to 1: how far the text bears a proposal out. It grows with the forms explained, and falls with those missed. */
export function confidenceOf({ score, explains, misses }: Proposal): number {
  const support = 1 - DOUBT_A_FORM ** explains.length;
  return (score * support * explains.length) / (explains.length + misses.length || 1);
}

/** Ranks whole entries for the unknown words of one text. */
export class Proposer {
  private readonly wordsOfForm = new Map<string, string[]>();
  private readonly tags = new Interner();
  private readonly spellings = new Map<string, string[]>();
  private readonly candidates = new Map<string, Candidate[]>();
  /** The unknown words' spellings, in order. */
  private sorted?: string[];

  /** `attested` gives the forms in the text that the lexicon already has for a lemma. */
  constructor(
    private readonly model: Ranker,
    words: Iterable<Spelled>,
    private readonly limit = SHOWN_PROPOSALS,
    private readonly attested: (lemma: string) => string[] = () => [],
  ) {
    for (const { word, variants = [] } of words) {
      this.spellings.set(word, [word, ...variants]);
      for (const form of [word, ...variants]) valueAt(this.wordsOfForm, form, () => []).push(word);
    }
  }

  /** Those that explain most of the unknown words come first, and then the likeliest of those that miss fewest. */
  propose(word: string): Proposal[] {
    const own = this.candidatesFor(word);
    const kin = new Set(own.flatMap(({ explains }) => explains));
    const lent = [...kin].flatMap((other) => this.candidatesFor(other));
    return this.rank([...own, ...lent.filter(({ explains }) => explains.includes(word))]);
  }

  /** The entries that have one of the forms and pass a test. The search goes much deeper than `propose`. */
  search(forms: readonly string[], passes: (draft: Omit<Draft, 'entry'>) => boolean): Proposal[] {
    const hypotheses = this.hypothesesFor(forms, 'wide').slice(0, MOST_SEARCHED);
    return this.rank(this.verify(hypotheses, this.limit + SPARE, (_, draft) => passes(draft)));
  }

  /** The unknown words among these forms. */
  explainedBy(forms: Iterable<string>): string[] {
    const words = new Set<string>();
    for (const form of forms) for (const word of this.wordsOfForm.get(form) ?? []) words.add(word);
    return [...words];
  }

  spellingsOf(word: string): string[] {
    return this.spellings.get(word) ?? [word];
  }

  /** Whoever asks for more than the usual number wants the unlikely ones too. */
  private get isThorough(): boolean {
    return this.limit > SHOWN_PROPOSALS;
  }

  private hypothesesFor(forms: readonly string[], width: Width): Hypothesis[] {
    return forms
      .filter(({ length }) => length <= LONGEST_WORD)
      .flatMap((form) => this.model.hypotheses(form, width))
      .sort((a, b) => b.estimate - a.estimate);
  }

  private candidatesFor(word: string): Candidate[] {
    return valueAt(this.candidates, word, () => {
      const wanted = this.limit + SPARE;
      const spellings = this.spellingsOf(word);
      const within = (width: Width, tries: number): Candidate[] =>
        this.verify(this.hypothesesFor(spellings, width).slice(0, tries), wanted, (forms) =>
          spellings.some((form) => forms.has(form)),
        );
      const found = this.isThorough ? [] : within('narrow', wanted * TRIES);
      return found.length > 0 ? found : within('wide', wanted * TRIES ** 2);
    });
  }

  private verify(
    hypotheses: readonly Hypothesis[],
    wanted: number,
    passes: (forms: Set<string>, draft: Omit<Draft, 'entry'>) => boolean,
  ): Candidate[] {
    const found = new Map<string, Candidate>();
    const tried = new Map<Shape, string[]>();
    let best = 0;
    for (const { lemma, shape, prior, estimate } of hypotheses) {
      if (found.size >= LEAST_CANDIDATES && estimate < best * NEGLIGIBLE && !this.isThorough) break;
      const lemmas = valueAt(tried, shape, () => []);
      if (lemmas.includes(lemma)) continue;
      lemmas.push(lemma);
      const readings = shape.inflect(lemma);
      const forms = new Set<string>();
      for (const { form } of readings) forms.add(form);
      if (forms.size === 0 || !passes(forms, { lemma, readings })) continue;
      best ||= estimate;
      const signature = `${this.checksum(readings)} ${lemma}`;
      const same = found.get(signature);
      if (same) same.prior += prior;
      else {
        const explains = this.explainedBy(forms);
        found.set(signature, { lemma, shape, prior, signature, formCount: forms.size, explains });
      }
      if (found.size === wanted) break;
    }
    return [...found.values()];
  }

  /** The same for the same readings in any order. */
  private checksum(readings: readonly Inflection[]): number {
    let [sum, lastForm, formHash] = [0, '', 0];
    for (const { form, tag } of readings) {
      if (form !== lastForm) formHash = mixText(0, (lastForm = form));
      sum += mix(formHash, this.tags.intern(tag));
    }
    return sum;
  }

  /** The unknown words whose own likeliest entry has this lemma. */
  private unknownFormsOf(lemma: string): string[] {
    const sorted = (this.sorted ??= [...this.wordsOfForm.keys()].sort());
    const start = lemma.slice(0, Math.max(LEAST_SHARED, lemma.length - CHANGING_LETTERS));
    const first = firstAtLeast(sorted.length, (at) => sorted[at] >= start);
    const near = sorted.slice(first, first + MOST_NEIGHBOURS).filter((form) => form.startsWith(start));
    return this.explainedBy(near).filter((word) => this.candidatesFor(word)[0]?.lemma === lemma);
  }

  /**
   * The forms of its lemma that the text has and each candidate lacks, and how many of them count against it. A known
   * form counts only if a rival with the same lemma has it, or else a listed lemma would lose to any unlisted one.
   */
  private missesOf(candidates: readonly Candidate[]): { misses: string[]; faults: number }[] {
    const found = candidates.map(({ lemma, shape, explains }) => {
      const unknown = this.unknownFormsOf(lemma).filter((word) => !explains.includes(word));
      const attested = this.attested(lemma);
      const forms = new Set(attested.length > 0 ? shape.inflect(lemma).map(({ form }) => form) : []);
      return { lemma, unknown, known: attested.filter((form) => !forms.has(form)) };
    });
    return found.map(({ lemma, unknown, known }) => {
      const least = Math.min(
        ...found.filter((rival) => rival.lemma === lemma).map((rival) => rival.known.length),
      );
      return { misses: [...unknown, ...known], faults: unknown.length + known.length - least };
    });
  }

  private rank(candidates: readonly Candidate[]): Proposal[] {
    const distinct = new Map<string, Candidate>();
    for (const candidate of candidates)
      if (candidate.prior > (distinct.get(candidate.signature)?.prior ?? -1))
        distinct.set(candidate.signature, candidate);
    const missed = this.missesOf([...distinct.values()]);
    // Each of the words that an entry explains is one draw from its forms.
    const scored = [...distinct.values()].map((candidate, index) => ({
      candidate,
      misses: missed[index].misses,
      count: candidate.explains.length,
      chance:
        Math.log(candidate.prior) -
        candidate.explains.length * Math.log(candidate.formCount) +
        missed[index].faults * Math.log(MISS_FACTOR),
    }));
    scored.sort(
      (a, b) =>
        b.count - a.count ||
        b.chance - a.chance ||
        compareText(a.candidate.lemma, b.candidate.lemma) ||
        compareText(a.candidate.shape.key, b.candidate.shape.key),
    );
    return scored.slice(0, this.limit).map(({ candidate, misses, count, chance }) => {
      const { lemma, shape, explains } = candidate;
      const model = this.model.modelFor(lemma, shape)!;
      const odds = scored.reduce(
        (sum, other) => sum + (other.count === count ? Math.exp(other.chance - chance) : 0),
        0,
      );
      return { entry: shape.write(lemma, model), lemma, model, explains, misses, score: 1 / odds || 0 };
    });
  }
}
