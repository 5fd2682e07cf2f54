import { compareText } from '@lemmata/model';
import type { Example, Pattern } from '../notation.js';
import { valueAt } from '../value-at.js';
import { FormRules } from './form-rules.js';
import { LetterModel } from './letter-model.js';
import { type Group, PatternModel } from './pattern-model.js';
import { Relatives } from './relatives.js';
import { spellingOf } from './spelling.js';

/** An entry that may have a given form. It has not been inflected yet. */
export interface Hypothesis {
  lemma: string;
  pattern: Pattern;
  /** The chance that the lexicon's next entry is this one. */
  prior: number;
  /** The prior, shared out among the pattern's usual number of forms. */
  estimate: number;
}

/** The patterns of one rule as they suit one group of lemmas, the best first. */
interface Fit {
  patterns: { pattern: number; share: number; ofForm: number }[];
  /** The chance of the form, given a lemma of the group. */
  total: number;
}

/** Lemmas of one pattern that share this many last letters are taken to alternate alike. */
const SAMPLE_LETTERS = 3;
/** Patterns are also tried on other patterns' lemmas, this many times in all. It fills the gaps of a small lexicon. */
const PROBES = 4000;
/** The share of new lemmas that are made from known ones. */
const RELATED_SHARE = 0.3;

/**
 * How widely to search. Of a form's lemmas, the best by their last letters are `spelled` out to the letter model, and
 * its best `lemmas` within the `margin` get the full model, each with so many `patterns`.
 */
const WIDTHS = {
  narrow: { spelled: 24, lemmas: 10, patterns: 10, margin: 1e-5 },
  wide: { spelled: Infinity, lemmas: Infinity, patterns: Infinity, margin: 0 },
};
export type Width = keyof typeof WIDTHS;

const endingOf = (lemma: string): string => lemma.slice(-SAMPLE_LETTERS);

/** What a lexicon's entries say of the next one: its likely lemmas, and their likely patterns. */
export class EntryModel {
  private readonly patterns: Pattern[];
  /** For each pattern, its shortest lemma with each ending. */
  private readonly samples = new Map<Pattern, Map<string, string>>();
  private readonly formCounts: number[] = [];
  private readonly rules = new FormRules();
  private readonly fits = new Map<Group, Map<ReadonlySet<number>, Fit>>();
  private readonly letters: LetterModel;
  private readonly relatives: Relatives;
  private readonly patternModel: PatternModel;

  constructor(examples: readonly Example[]) {
    const regular = examples.filter(
      (example): example is Example & { pattern: Pattern } => !!example.pattern,
    );
    this.patterns = [...new Set(regular.map(({ pattern }) => pattern))].sort((a, b) =>
      compareText(a.key, b.key),
    );
    const numbers = new Map(this.patterns.map((pattern, number) => [pattern, number]));
    const lemmas = regular
      .map(({ lemma, pattern }) => {
        const { letters, capitals } = spellingOf(lemma);
        return { letters, capitals, lemma, pattern: numbers.get(pattern)! };
      })
      .sort(
        (a, b) => compareText(a.letters, b.letters) || compareText(a.lemma, b.lemma) || a.pattern - b.pattern,
      );
    this.letters = new LetterModel(lemmas);
    this.patternModel = new PatternModel(lemmas);
    this.relatives = new Relatives(lemmas, (index, relations) => this.patternModel.observe(index, relations));
    this.patternModel.train();
    for (const { lemma, pattern } of lemmas) {
      const samples = valueAt(this.samples, this.patterns[pattern], () => new Map());
      const ending = endingOf(lemma);
      if (lemma.length < (samples.get(ending)?.length ?? Infinity)) samples.set(ending, lemma);
    }
    this.learnRules();
  }

  hypotheses(form: string, width: Width): Hypothesis[] {
    if (this.patterns.length === 0) return [];
    const limits = WIDTHS[width];
    const reversals = this.rules.reverse(form).map(({ lemma, patterns }) => {
      const spelling = spellingOf(lemma);
      const group = this.patternModel.groupOf(spelling);
      const fit = this.fitOf(patterns, group);
      return { lemma, spelling, fit, atFirstSight: fit.total * group.commonness, chance: 0 };
    });
    let best = 0;
    for (const reversal of reversals
      .sort((a, b) => b.atFirstSight - a.atFirstSight)
      .slice(0, limits.spelled)) {
      const { total } = reversal.fit;
      reversal.chance = this.letters.probability(reversal.spelling, (best * limits.margin) / total);
      best = Math.max(best, reversal.chance * total);
    }
    const likeliest = reversals
      .filter(({ chance }) => chance > 0)
      .sort((a, b) => b.chance * b.fit.total - a.chance * a.fit.total)
      .slice(0, limits.lemmas);

    const hypotheses: Hypothesis[] = [];
    for (const { lemma, spelling, fit, chance } of likeliest) {
      const relations = this.relatives.of(spelling);
      const ofLemma = (1 - RELATED_SHARE) * chance + RELATED_SHARE * this.relatives.probability(relations);
      const ofPattern = this.patternModel.distribution(spelling, relations);
      for (const { pattern, share } of fit.patterns.slice(0, limits.patterns)) {
        const prior = ofLemma * ofPattern(pattern, share);
        const estimate = prior / this.formCounts[pattern];
        hypotheses.push({ lemma, pattern: this.patterns[pattern], prior, estimate });
      }
    }
    return hypotheses;
  }

  /** A word of the lexicon with this pattern, and with the lemma's ending if there is one. */
  modelFor(lemma: string, pattern: Pattern): string | undefined {
    const samples = this.samples.get(pattern);
    return samples?.get(endingOf(lemma)) ?? samples?.values().next().value;
  }

  private fitOf(rule: ReadonlySet<number>, group: Group): Fit {
    const fits = valueAt(this.fits, group, () => new Map());
    return valueAt(fits, rule, () => {
      const patterns = [...rule]
        .map((pattern) => {
          const share = group.share(pattern);
          return { pattern, share, ofForm: share / this.formCounts[pattern] };
        })
        .sort((a, b) => b.ofForm - a.ofForm);
      return { patterns, total: patterns.reduce((sum, { ofForm }) => sum + ofForm, 0) };
    });
  }

  private learnRules(): void {
    const all = new Map([...this.samples.values()].flatMap((samples) => [...samples]));
    const probes = [...all.values()].slice(0, Math.floor(PROBES / this.patterns.length));
    this.patterns.forEach((pattern, number) => {
      this.formCounts[number] = 1;
      for (const lemma of [...this.samples.get(pattern)!.values(), ...probes]) {
        const forms = new Set(pattern.inflect(lemma).map(({ form }) => form));
        this.rules.learn(lemma, forms, number);
        if (this.formCounts[number] === 1) this.formCounts[number] = forms.size || 1;
      }
    });
  }
}
