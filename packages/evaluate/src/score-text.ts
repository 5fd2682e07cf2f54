import { type Score, Tally } from './tally.js';
import type { TreebankSentence, TreebankWord } from './treebank.js';

export const RAW_TEXT_MEASURES = ['sentences', 'words', 'lemma', 'upos', 'core'] as const;
type Measure = (typeof RAW_TEXT_MEASURES)[number];

const CORE_FEATURES = ['Case', 'Number', 'Gender', 'Person', 'Degree'];
const SHOWN_UNITS = 20;

type Words = readonly TreebankWord[];

/** The least stretches of text that both sides begin and end with a word, each as its words on the two sides. */
function* stretches(gold: Words, ours: Words): Generator<[Words, Words]> {
  const next = [0, 0];
  while (next[0] < gold.length && next[1] < ours.length) {
    const first = [...next];
    let end = Math.max(gold[next[0]].end, ours[next[1]].end);
    for (let grew = true; grew;) {
      grew = false;
      for (const [side, words] of [gold, ours].entries())
        for (; words[next[side]]?.start < end; grew = true) end = Math.max(end, words[next[side]++].end);
    }
    yield [gold.slice(first[0], next[0]), ours.slice(first[1], next[1])];
  }
}

/** Our word for each gold word of a stretch that has one: by its span, or by its form where there is a multiword token. */
function partners(gold: Words, ours: Words): Map<TreebankWord, TreebankWord> {
  if (![...gold, ...ours].some((word) => word.isInMultiword))
    return new Map(gold.length === 1 && ours.length === 1 ? [[gold[0], ours[0]]] : []);
  // The longest common subsequence of what follows each pair of places, from the last gold word back.
  type Pairs = [TreebankWord, TreebankWord][];
  let below: Pairs[] = Array.from({ length: ours.length + 1 }, () => []);
  for (const word of gold.toReversed()) {
    const row = [...below];
    for (let at = ours.length - 1; at >= 0; at--) {
      if (word.form.toLowerCase() === ours[at].form.toLowerCase())
        row[at] = [[word, ours[at]], ...below[at + 1]];
      else if (row[at + 1].length > below[at].length) row[at] = row[at + 1];
    }
    below = row;
  }
  return new Map(below[0]);
}

const coreOf = ({ feats }: TreebankWord): string[] =>
  feats.split('|').filter((feature) => CORE_FEATURES.includes(feature.split('=')[0]));

/** Case must be given, with one value that the gold word has. Any other feature may be missing, but must not conflict. */
function coreAgrees(gold: TreebankWord, ours: TreebankWord): boolean {
  const [wanted, given] = [gold, ours].map(
    (word) =>
      new Map(coreOf(word).map((feature) => [feature.split('=')[0], feature.split('=')[1].split(',')])),
  );
  if (wanted.has('Case') && given.get('Case')?.length !== 1) return false;
  return [...wanted].every(
    ([name, values]) => given.get(name)?.some((value) => values.includes(value)) ?? true,
  );
}

/** Scores analyses of raw text against treebanks, by F1 as in the CoNLL 2018 shared task. */
export class TextScorer {
  readonly #tallies = new Map(RAW_TEXT_MEASURES.map((measure) => [measure, new Tally()]));
  /** How many of each we gave. */
  readonly #given = { sentences: 0, words: 0 };
  /** The gold words that none of ours stands for. Only `words` lists them. */
  #unpaired = 0;

  /** Both sides must spell the same text. */
  add(gold: readonly TreebankSentence[], ours: readonly TreebankSentence[]): void {
    const spanOf = ({ words }: TreebankSentence): string => `${words[0]?.start}-${words.at(-1)?.end}`;
    const spans = new Set(ours.map(spanOf));
    for (const sentence of gold)
      this.#count('sentences', spans.has(spanOf(sentence)), `…${sentence.text.slice(-SHOWN_UNITS)}`, '', '');
    const [goldWords, ourWords] = [gold, ours].map((sentences) => sentences.flatMap(({ words }) => words));
    this.#given.sentences += ours.length;
    this.#given.words += ourWords.length;
    for (const [wanted, given] of stretches(goldWords, ourWords)) {
      const pairs = partners(wanted, given);
      const [expected, found] = [wanted, given].map((words) => words.map(({ form }) => form).join(' '));
      for (const word of wanted) {
        const partner = pairs.get(word);
        this.#count('words', partner !== undefined, word.form, expected, found);
        if (partner) this.#compare(word, partner);
        else this.#unpaired++;
      }
    }
  }

  /** `total` is the treebanks' count, and `percent` the F1 score. */
  scores(missLimit = 10): Record<Measure, Score> {
    const scores = RAW_TEXT_MEASURES.map((measure) => {
      const score = this.#tallies.get(measure)!.score(missLimit);
      if (measure !== 'sentences' && measure !== 'words') score.total += this.#unpaired;
      const given = this.#given[measure === 'sentences' ? measure : 'words'];
      return [measure, { ...score, percent: (200 * score.hits) / (score.total + given) }];
    });
    return Object.fromEntries(scores) as Record<Measure, Score>;
  }

  #compare(gold: TreebankWord, ours: TreebankWord): void {
    const { form, lemma, upos } = gold;
    this.#count('lemma', lemma === '_' || lemma === ours.lemma, form, lemma, ours.lemma);
    this.#count('upos', upos === ours.upos, form, upos, ours.upos);
    const [expected, found] = [gold, ours].map((word) => [word.upos, ...coreOf(word)].join('|'));
    this.#count('core', upos === ours.upos && coreAgrees(gold, ours), form, expected, found);
  }

  #count(measure: Measure, isRight: boolean, form: string, expected: string, found: string): void {
    const tally = this.#tallies.get(measure)!;
    if (isRight) tally.hit();
    else tally.miss(form, expected, found);
  }
}
