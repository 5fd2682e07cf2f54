import { isHeldOut, type Score, Tally } from '@lemmata/evaluate';
import { compareText, type Hooks, InputError } from '@lemmata/model';
import type { Project } from '@lemmata/project';
import type { Inflection } from '@lemmata/runtime';
import type { Example, Notation } from './notation.js';
import { Proposer } from './proposer.js';
import { mixText } from './ranking/counts.js';
import { EntryModel } from './ranking/entry-model.js';
import { withSources } from './read-sources.js';

const FORM_MEASURES = ['one-form-first', 'one-form-among-five', 'three-forms-first'] as const;
/** Each measure of the forms comes again with the tags compared too. */
export const SUGGESTION_MEASURES = [...FORM_MEASURES, ...FORM_MEASURES.map((name) => `${name}-with-tags`)];

export interface SuggestionEvaluation {
  /** The held-out entries that have forms. */
  entries: number;
  measures: Record<string, Score>;
}

const setKey = (texts: readonly string[]): string => [...new Set(texts)].sort().join('\n');
const formsKey = (readings: readonly Inflection[]): string => setKey(readings.map(({ form }) => form));
const tagsKey = (readings: readonly Inflection[]): string =>
  setKey(readings.map(({ form, tag }) => `${form}\t${tag}`));

/** An entry's distinct forms in an order that is random, yet the same in every run. */
function shuffledForms(readings: readonly Inflection[]): string[] {
  const forms = [...new Set(readings.map(({ form }) => form))];
  return forms.sort((a, b) => mixText(1, a) - mixText(1, b) || compareText(a, b));
}

function measure(notation: Notation, held: readonly Example[], model: EntryModel, tallies: Tally[]): void {
  for (const example of held) {
    const { lemma, shape } = example;
    const readings = example.inflect();
    const forms = shuffledForms(readings);
    if (forms.length === 0) continue;
    const proposalsFor = (count: number): ReturnType<Proposer['propose']> =>
      new Proposer(
        model,
        forms.slice(0, count).map((word) => ({ word })),
      ).propose(forms[0]);
    const one = proposalsFor(1);
    const shown = [one.slice(0, 1), one, proposalsFor(3).slice(0, 1)];
    [formsKey, tagsKey].forEach((keyOf, strictness) => {
      const key = keyOf(readings);
      shown.forEach((proposals, index) => {
        const tally = tallies[strictness * shown.length + index];
        if (
          proposals.some(
            (other) => other.lemma === lemma && keyOf(notation.read(other.entry).readings) === key,
          )
        )
          tally.hit();
        else {
          const like = shape && model.modelFor(lemma, shape);
          tally.miss(forms[0], like ? shape.write(lemma, like) : lemma, proposals[0]?.entry ?? '');
        }
      });
    });
  }
}

/**
 * Measures `suggest` on entries that it has not seen: those of one lemma in twenty. Each is asked for by one of its
 * forms, and by three. A proposal is right if it has the lemma and exactly the entry's forms.
 */
export function evaluateSuggestions(
  project: Project,
  options: Hooks & { misses?: number } = {},
): Promise<SuggestionEvaluation> {
  return withSources(project, options, ({ notation }) => {
    const held = notation.examples.filter(({ lemma }) => isHeldOut(lemma));
    if (held.length === 0)
      throw new InputError({
        message: 'holding out one lemma in twenty leaves no entry to propose',
        remedy: 'Measure a lexicon with more lemmas.',
      });
    options.progress?.({ step: 'learning' });
    const model = new EntryModel(notation.examples.filter(({ lemma }) => !isHeldOut(lemma)));
    options.progress?.({ step: 'checking' });
    const tallies = SUGGESTION_MEASURES.map(() => new Tally());
    measure(notation, held, model, tallies);
    const scores = tallies.map((tally) => tally.score(options.misses ?? 10));
    return {
      entries: scores[0].total,
      measures: Object.fromEntries(SUGGESTION_MEASURES.map((name, index) => [name, scores[index]])),
    };
  });
}
