import { compareText } from '@lemmata/model';
import type { Example, Shape } from '../notation.js';
import { valueAt } from '../value-at.js';
import { FormReverser } from './form-reverser.js';
import { KnownLemmas } from './known-lemmas.js';
import { LetterModel } from './letter-model.js';
import { type Group, ShapeModel } from './shape-model.js';
import { Relatives } from './relatives.js';
import { spellingOf } from './spelling.js';

/** An entry that may have a given form. It has not been inflected yet. */
export interface Hypothesis {
  lemma: string;
  shape: Shape;
  /** The chance that the lexicon's next entry is this one. */
  prior: number;
  /** The prior, shared out among the shape's usual number of forms. */
  estimate: number;
}

/** The shapes that show one edit, as they suit one group of lemmas, the best first. */
interface Fit {
  shapes: { shape: number; share: number; ofForm: number }[];
  /** The chance of the form, given a lemma of the group. */
  total: number;
}

/** Lemmas of one shape that share this many last letters are taken to alternate alike. */
const SAMPLE_LETTERS = 3;
/** Shapes are also tried on other shapes' lemmas, this many times in all. It fills the gaps of a small lexicon. */
const PROBES = 4000;
/** The share of new lemmas that are made from known ones. */
const RELATED_SHARE = 0.3;

/**
 * How widely to search. Of a form's lemmas, the best by their last letters are `spelled` out to the letter model, and
 * its best `lemmas` within the `margin` get the full model, each with so many `shapes`.
 */
const WIDTHS = {
  narrow: { spelled: 24, lemmas: 10, shapes: 10, margin: 1e-5 },
  wide: { spelled: Infinity, lemmas: Infinity, shapes: Infinity, margin: 0 },
};
export type Width = keyof typeof WIDTHS;

const endingOf = (lemma: string): string => lemma.slice(-SAMPLE_LETTERS);

/** What a lexicon's entries say of the next one: its likely lemmas, and their likely shapes. */
export class EntryModel {
  private readonly shapes: Shape[];
  /** For each shape, its shortest lemma with each ending. */
  private readonly samples = new Map<Shape, Map<string, string>>();
  private readonly formCounts: number[] = [];
  private readonly reverser = new FormReverser();
  private readonly fits = new Map<Group, Map<ReadonlySet<number>, Fit>>();
  private readonly letters: LetterModel;
  private readonly relatives: Relatives;
  private readonly shapeModel: ShapeModel;

  constructor(examples: readonly Example[]) {
    const regular = examples.filter((example): example is Example & { shape: Shape } => !!example.shape);
    this.shapes = [...new Set(regular.map(({ shape }) => shape))].sort((a, b) => compareText(a.key, b.key));
    const numbers = new Map(this.shapes.map((shape, number) => [shape, number]));
    const known = new KnownLemmas(
      regular.map(({ lemma }) => lemma),
      regular.map(({ shape }) => numbers.get(shape)!),
    );
    this.letters = new LetterModel(known);
    this.relatives = new Relatives(known);
    this.shapeModel = new ShapeModel(known, this.relatives);
    known.lemmas.forEach((lemma, index) => {
      const samples = valueAt(this.samples, this.shapes[known.shapes[index]], () => new Map());
      const ending = endingOf(lemma);
      if (lemma.length < (samples.get(ending)?.length ?? Infinity)) samples.set(ending, lemma);
    });
    this.learnEdits();
  }

  hypotheses(form: string, width: Width): Hypothesis[] {
    if (this.shapes.length === 0) return [];
    const limits = WIDTHS[width];
    const reversals = this.reverser.reverse(form).map(({ lemma, shapes }) => {
      const spelling = spellingOf(lemma);
      const group = this.shapeModel.groupOf(spelling);
      const fit = this.fitOf(shapes, group);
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
      const ofShape = this.shapeModel.distribution(spelling, relations);
      for (const { shape, share } of fit.shapes.slice(0, limits.shapes)) {
        const prior = ofLemma * ofShape(shape, share);
        const estimate = prior / this.formCounts[shape];
        hypotheses.push({ lemma, shape: this.shapes[shape], prior, estimate });
      }
    }
    return hypotheses;
  }

  /** A word of the lexicon with this shape, and with the lemma's ending if there is one. */
  modelFor(lemma: string, shape: Shape): string | undefined {
    const samples = this.samples.get(shape);
    return samples?.get(endingOf(lemma)) ?? samples?.values().next().value;
  }

  private fitOf(ofEdit: ReadonlySet<number>, group: Group): Fit {
    const fits = valueAt(this.fits, group, () => new Map());
    return valueAt(fits, ofEdit, () => {
      const shapes = [...ofEdit]
        .map((shape) => {
          const share = group.share(shape);
          return { shape, share, ofForm: share / this.formCounts[shape] };
        })
        .sort((a, b) => b.ofForm - a.ofForm);
      return { shapes, total: shapes.reduce((sum, { ofForm }) => sum + ofForm, 0) };
    });
  }

  private learnEdits(): void {
    const all = new Map([...this.samples.values()].flatMap((samples) => [...samples]));
    const probes = [...all.values()].slice(0, Math.floor(PROBES / this.shapes.length));
    this.shapes.forEach((shape, number) => {
      this.formCounts[number] = 1;
      for (const lemma of [...this.samples.get(shape)!.values(), ...probes]) {
        const forms = new Set(shape.inflect(lemma).map(({ form }) => form));
        this.reverser.learn(lemma, forms, number);
        if (this.formCounts[number] === 1) this.formCounts[number] = forms.size || 1;
      }
    });
  }
}
