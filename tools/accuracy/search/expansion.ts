import type { Lexicon } from '@lemmata/runtime';
import { expandQuery, searchTerms } from '@lemmata/runtime/search';
import { mean, type Measurement, quantile, share, sum, type Word } from './sample.js';

/** How many forms of words that the lexicon lacks a query finds, once each form is filed under its best lemma alone. */
export function measureExpansion(lexicon: Lexicon, words: Word[]): Measurement {
  const adapter = searchTerms(lexicon);
  const results = words.map(({ lemma, forms }) => {
    const [terms, adapterTerms] = [expandQuery(lexicon, lemma), adapter.query(lemma)];
    const filed = forms.map((form) => ({ form, under: lexicon.lemmatize(form) }));
    return {
      terms: terms.length,
      plain: filed.filter(({ under }) => under === lemma).length,
      adapted: forms.filter((form) => adapter.index(form).some((term) => adapterTerms.includes(term))).length,
      misses: filed
        .filter(({ under }) => !terms.includes(under))
        .map(({ form, under }) => `${lemma}\t${form}\t${under}`),
    };
  });
  const total = sum(words.map(({ forms }) => forms.length));
  const misses = results.flatMap((result) => result.misses);
  const terms = results.map((result) => result.terms);
  return {
    percent: (100 * (total - misses.length)) / total,
    figures: [
      ['expandQuery: forms found', share(total - misses.length, total)],
      [
        'expandQuery: lemmas with all found',
        share(results.filter((one) => !one.misses.length).length, words.length),
      ],
      [
        'expandQuery: terms',
        `mean ${mean(terms)}, median ${quantile(terms, 0.5)}, most ${quantile(terms, 1)}`,
      ],
      ['plain keyword: forms found', share(sum(results.map(({ plain }) => plain)), total)],
      ['searchTerms: forms found', share(sum(results.map(({ adapted }) => adapted)), total)],
    ],
    misses,
  };
}
