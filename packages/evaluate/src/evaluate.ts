import type { Analysis, Lexicon } from '@lemmata/runtime';
import { parseTag } from '@lemmata/runtime/inflect';
import { type Score, Tally } from './tally.js';

/** A word of an annotated text. `features` are written as in CoNLL-U: `Case=Ins|Gender=Fem,Neut`. */
export interface Token {
  form: string;
  lemma: string;
  features: string;
}

export const TEXT_MEASURES = [
  'known',
  'lemma-in-dictionary',
  'lemma-among-all',
  'first-lemma',
  'reading-among-all',
] as const;

type TextMeasure = (typeof TEXT_MEASURES)[number];

export interface Evaluation {
  tokens: number;
  /** The mean number of distinct lemmas that `analyze` gives a token. */
  lemmasPerToken: number;
  measures: Record<TextMeasure, Score>;
}

const COMPARED_FEATURE = /^(Case|Number|Gender|Person|Degree)=/;
const SHOWN_READINGS = 4;

function comparedFeatures(features: string): string[] {
  return features.split('|').filter((feature) => COMPARED_FEATURE.test(feature));
}

/** `Gender=Fem,Neut` as `Gender=Fem` and `Gender=Neut`. */
function singleValues(feature: string): string[] {
  const [name, values] = feature.split('=');
  return values.split(',').map((value) => `${name}=${value}`);
}

function agrees(tag: string, features: string): boolean {
  const offered = new Set(comparedFeatures(tag).flatMap(singleValues));
  return comparedFeatures(features).every((wanted) => singleValues(wanted).some((one) => offered.has(one)));
}

function listed(items: string[]): string {
  const distinct = [...new Set(items)];
  return [...distinct.slice(0, SHOWN_READINGS), ...(distinct.length > SHOWN_READINGS ? ['…'] : [])].join(
    ', ',
  );
}

/** A reading with its features in Universal Dependencies for a tag, where the lexicon maps its own. */
function inUniversal(lexicon: Lexicon, reading: Analysis): Analysis {
  if (!lexicon.info?.sections.tagset) return reading;
  const features = Object.entries(parseTag(lexicon, reading.tag, reading.lemma).features);
  return { ...reading, tag: features.map((feature) => feature.join('=')).join('|') };
}

type Outcome = [hit: boolean, expected: string, found: string[]];

function judge(token: Token, readings: Analysis[], firstLemma: string): Record<TextMeasure, Outcome> {
  const isRight = (lemma: string): boolean => lemma.toLowerCase() === token.lemma.toLowerCase();
  const lemmas = readings.map(({ lemma }) => lemma);
  const listedLemmas = readings.filter(({ source }) => source === 'dictionary').map(({ lemma }) => lemma);
  const rightReadings = readings.filter(({ lemma }) => isRight(lemma));
  const described = (lemma: string, features: string): string =>
    `${lemma} ${comparedFeatures(features).join('|')}`.trimEnd();
  return {
    known: [listedLemmas.length > 0, token.lemma, lemmas],
    'lemma-in-dictionary': [listedLemmas.some(isRight), token.lemma, listedLemmas],
    'lemma-among-all': [rightReadings.length > 0, token.lemma, lemmas],
    'first-lemma': [isRight(firstLemma), token.lemma, [firstLemma]],
    'reading-among-all': [
      rightReadings.some(({ tag }) => agrees(tag, token.features)),
      described(token.lemma, token.features),
      rightReadings.length > 0 ? rightReadings.map(({ lemma, tag }) => described(lemma, tag)) : lemmas,
    ],
  };
}

/** Measures a lexicon against annotated text. Each distinct token is analysed once. */
export async function evaluate(
  lexicon: Lexicon,
  tokens: AsyncIterable<Token> | Iterable<Token>,
  { misses = 10 }: { /** How many misses to list for each measure. */ misses?: number } = {},
): Promise<Evaluation> {
  const distinct = new Map<string, { token: Token; count: number }>();
  for await (const token of tokens) {
    const key = `${token.form}\t${token.lemma}\t${token.features}`;
    const seen = distinct.get(key);
    if (seen) seen.count++;
    else distinct.set(key, { token, count: 1 });
  }

  const tallies = TEXT_MEASURES.map((measure) => [measure, new Tally()] as const);
  let tokenCount = 0;
  let lemmaCount = 0;
  for (const { token, count } of distinct.values()) {
    const readings = lexicon.analyze(token.form).map((reading) => inUniversal(lexicon, reading));
    tokenCount += count;
    lemmaCount += count * new Set(readings.map(({ lemma }) => lemma.toLowerCase())).size;
    const outcomes = judge(token, readings, lexicon.lemmatize(token.form));
    for (const [measure, tally] of tallies) {
      const [hit, expected, found] = outcomes[measure];
      if (hit) tally.hit(count);
      else tally.miss(token.form, expected, listed(found), count);
    }
  }
  const scores = tallies.map(([measure, tally]) => [measure, tally.score(misses)]);
  return {
    tokens: tokenCount,
    lemmasPerToken: tokenCount === 0 ? 0 : lemmaCount / tokenCount,
    measures: Object.fromEntries(scores) as Evaluation['measures'],
  };
}
