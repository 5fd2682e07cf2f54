import type { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { searchStems } from '@lemmata/runtime/search';
import { mean, type Measurement, quantile, share, sum, type Word } from './sample.js';

interface Node {
  next: Map<string, Node>;
  /** The words that have a stem which ends here. */
  words: number[];
}

/** For each word, how many other lemmas of the lexicon have a form that one of its stems matches. */
function countOthers(lexicon: Lexicon, words: Word[], stems: string[][]): number[] {
  const root: Node = { next: new Map(), words: [] };
  for (const [word, ofWord] of stems.entries()) {
    for (const stem of ofWord) {
      let node = root;
      for (const unit of stem.split('')) {
        if (!node.next.has(unit)) node.next.set(unit, { next: new Map(), words: [] });
        node = node.next.get(unit)!;
      }
      node.words.push(word);
    }
  }
  const others = words.map(() => 0);
  for (const [lemma, rows] of lemmasOf(lexicon)) {
    const matched = new Set<number>();
    for (const { form } of rows) {
      for (let i = 0, node: Node | undefined = root; (node = node.next.get(form[i])); i++)
        for (const word of node.words) matched.add(word);
    }
    for (const word of matched) if (words[word].lemma !== lemma) others[word]++;
  }
  return others;
}

/** How many forms of the words their search stems cover, and how much else of the lexicon. */
export function measureStems(lexicon: Lexicon, words: Word[]): Measurement {
  const stems = words.map(({ lemma }) => searchStems(lexicon, lemma));
  const missed = (prefixes: string[][]): string[] =>
    words.flatMap(({ lemma, forms }, word) =>
      forms
        .filter((form) => !prefixes[word].some((stem) => form.startsWith(stem)))
        .map((form) => `${lemma}\t${form}`),
    );
  const total = sum(words.map(({ forms }) => forms.length));
  const figuresOf = (name: string, prefixes: string[][]): Measurement['figures'] => {
    const others = countOthers(lexicon, words, prefixes);
    return [
      [`${name}: forms covered`, share(total - missed(prefixes).length, total)],
      [`${name}: prefixes a lemma`, mean(prefixes.map(({ length }) => length))],
      [
        `${name}: other lemmas matched`,
        `median ${quantile(others, 0.5)}, ninth decile ${quantile(others, 0.9)}, mean ${mean(others)}`,
      ],
    ];
  };
  const misses = missed(stems);
  const truncated = words.map(({ lemma }) => [lemma.slice(0, Math.max(3, lemma.length - 2))]);
  return {
    percent: (100 * (total - misses.length)) / total,
    figures: [...figuresOf('searchStems', stems), ...figuresOf('lemma less two letters', truncated)],
    misses,
  };
}
