import { derivedFrom } from '@lemmata/runtime/morphemes';
import { rowsOf, type Measure } from './measure.js';

/** How many pairs of base and derived word we link. */
export const derivation: Measure = (lexicon, data) => {
  const rows = rowsOf(data);
  const isListed = (lemma: string): boolean => lexicon.generate(lemma).length > 0;
  const listed = rows.filter(([base, derived]) => isListed(base) && isListed(derived));
  const missed = listed.filter(([base, derived]) => !derivedFrom(lexicon, derived).includes(base));
  const chained = missed.filter(([base, derived]) =>
    derivedFrom(lexicon, derived, { recursive: true }).includes(base),
  );
  const linked = listed.length - missed.length;
  return {
    shares: [
      { name: 'linked', count: linked, total: rows.length },
      { name: 'linked, or by a chain', count: linked + chained.length, total: rows.length },
      { name: 'linked, of pairs with both lemmas listed', count: linked, total: listed.length },
    ],
    misses: missed.map((row) => row.join('\t')),
  };
};
