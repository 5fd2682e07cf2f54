import type { TreebankSentence } from '@lemmata/evaluate';
import { compareText } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { cached, FORM_TEST } from '@lemmata/runtime/internal';
import { type Choice, traitsOf } from '@lemmata/runtime/text/internal';
import { Candidates, type Description } from './candidates.js';
import { type ExampleToken, exampleOf } from './examples.js';
import { type Option, Perceptron } from './perceptron.js';

export interface LearnedRule {
  /** In the notation of a grammar's `Context` section. */
  items: string;
  weight: number;
}

const PASSES = 6;
/** Rules may name this many of the commonest forms, if they occur so often. */
const NAMED_FORMS = 300;
const MIN_OCCURRENCES = 5;

function commonForms(examples: ExampleToken[][]): Set<string> {
  const counts = new Map<string, number>();
  for (const { choices } of examples.flat()) {
    const form = traitsOf(choices[0].read[0]).get(FORM_TEST)!;
    counts.set(form, (counts.get(form) ?? 0) + 1);
  }
  const common = [...counts].filter(([, count]) => count >= MIN_OCCURRENCES).sort((a, b) => b[1] - a[1]);
  return new Set(common.slice(0, NAMED_FORMS).map(([form]) => form));
}

function trained(sentences: Option[][][], candidates: Candidates, allowed?: ReadonlySet<number>): Perceptron {
  const perceptron = new Perceptron(candidates, allowed);
  for (let pass = 0; pass < PASSES; pass++) {
    // A treebank is sorted by genre, so each pass strides through it.
    const stride = 7 + 2 * pass;
    for (let first = 0; first < stride; first++)
      for (let at = first; at < sentences.length; at += stride) perceptron.train(sentences[at]);
  }
  return perceptron;
}

/**
 * At most `limit` context rules that make the lexicon read a treebank's text as the treebank does. They are meant in place
 * of the rules that it has. All candidates are trained, and then the most useful again on their own.
 */
export function learnContext(
  lexicon: Lexicon,
  treebank: readonly TreebankSentence[],
  limit: number,
): LearnedRule[] {
  const examples = treebank.map((sentence) => exampleOf(lexicon, sentence));
  const candidates = new Candidates(commonForms(examples));
  const described = new Map<Choice, Description[]>();
  const wordsOf = (choice: Choice): Description[] =>
    cached(described, choice, () => choice.read.map((word) => candidates.describe(word)));
  const sentences = examples.map((tokens) =>
    tokens.map(({ choices, isRight }) =>
      choices.map((choice, at) => ({ weight: choice.weight, words: wordsOf(choice), isRight: isRight[at] })),
    ),
  );

  const first = trained(sentences, candidates);
  const use = (rule: number): number => Math.abs(first.average(rule)) * Math.sqrt(first.changes[rule]);
  const useful = [...first.changes.keys()]
    .filter((rule) => first.changes[rule] > 0)
    .sort((a, b) => use(b) - use(a));
  const kept = new Set(useful.slice(0, limit));
  const second = trained(sentences, candidates, kept);
  return [...kept]
    .map((rule) => ({ items: candidates.texts.values[rule], weight: Math.round(second.average(rule)) }))
    .filter(({ weight }) => weight !== 0)
    .sort((a, b) => compareText(a.items, b.items));
}
