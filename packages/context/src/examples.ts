import type { TreebankSentence } from '@lemmata/evaluate';
import type { Lexicon } from '@lemmata/runtime';
import { append } from '@lemmata/runtime/internal';
import { type Choice, Tokenizer, type Word } from '@lemmata/runtime/text/internal';

type GoldWord = TreebankSentence['words'][number];

/** A token of a treebank's text, as the lexicon reads it. */
export interface ExampleToken {
  choices: Choice[];
  /** For each choice, whether none comes nearer to the treebank. Where the two cut the text differently, all do. */
  isRight: boolean[];
}

/** A wrong word class counts for more than a wrong lemma, and that for more than a wrong feature. */
const [WRONG_CLASS, WRONG_LEMMA, WRONG_FEATURE] = [4, 2, 1];

function faultsOf(word: Word, gold: GoldWord): number {
  let faults = word.upos === gold.upos ? 0 : WRONG_CLASS;
  if (gold.lemma !== '_' && word.lemma !== gold.lemma) faults += WRONG_LEMMA;
  for (const [name, values = ''] of gold.feats.split('|').map((feature) => feature.split('='))) {
    const own = Object.hasOwn(word.features, name) ? word.features[name].split(',') : undefined;
    if (own && !values.split(',').some((value) => own.includes(value))) faults += WRONG_FEATURE;
  }
  return faults;
}

/** A lexicon that has rules chooses among a reading's several cases, so one that has none yet must train so too. */
function byCase(choice: Choice): Choice[] {
  const word = choice.read.at(-1)!;
  if (!word.features.Case?.includes(',')) return [choice];
  return word.features.Case.split(',').map((Case) => ({
    ...choice,
    read: choice.read.with(-1, { ...word, features: { ...word.features, Case } }),
  }));
}

function judged(choices: Choice[], gold: GoldWord[]): ExampleToken {
  const faults = choices.map(({ read }) =>
    read.length === gold.length
      ? read.reduce((sum, word, at) => sum + faultsOf(word, gold[at]), 0)
      : Infinity,
  );
  const least = Math.min(...faults);
  return { choices, isRight: faults.map((count) => count === least) };
}

/** A treebank's sentence with the lexicon's choices for each token. */
export function exampleOf(lexicon: Lexicon, { text, words }: TreebankSentence): ExampleToken[] {
  const bySpan = new Map<string, GoldWord[]>();
  for (const word of words) append(bySpan, `${word.start} ${word.end}`, word);
  const tokenizer = new Tokenizer(lexicon);
  const tokens = [...tokenizer.push(text), ...tokenizer.end()].flatMap((sentence) => sentence.tokens);
  let end = words[0]?.start ?? 0;
  return tokens.map(({ piece: { form, choices } }) => {
    const start = end;
    end += form.replace(/\s/g, '').length;
    return judged(choices.flatMap(byCase), bySpan.get(`${start} ${end}`) ?? []);
  });
}
