import { rowsOf, type Measure } from './measure.js';

/** How many one-word forms of the lemmas that we list `generate` gives. */
export const generation: Measure = (lexicon, data) => {
  const rows = rowsOf(data).filter(([, form]) => !form.includes(' '));
  const misses: string[] = [];
  let listed = 0;
  for (const row of rows) {
    const inflections = lexicon.generate(row[0]);
    if (inflections.length === 0) continue;
    listed++;
    if (!inflections.some(({ form }) => form === row[1])) misses.push(row.join('\t'));
  }
  return {
    shares: [
      { name: 'form generated', count: listed - misses.length, total: listed },
      { name: 'lemma listed', count: listed, total: rows.length },
    ],
    misses,
  };
};
