/** One reading of a word. */
export interface Analysis {
  lemma: string;
  tag: string;
  source: 'dictionary' | 'user' | 'compound' | 'guess';
  /** For guesses and compounds, from 0 to 1. */
  score?: number;
  /** For compounds and clitics, as written in the word. */
  parts?: string[];
}

/** One reading of a stored form, with what the file knows of it. */
export interface Hit extends Analysis {
  form: string;
  /** Twice the stored weight, plus one if the form is its own lemma, which settles ties. */
  weight: number;
  /** The places where the form may stand. */
  places: number;
  lexeme: number;
  cell: number;
  reading: number;
}

export const heaviestFirst = (a: Hit, b: Hit): number => b.weight - a.weight;

/** Keeps the first of the readings that have one lemma and tag. */
export function distinct(analyses: Analysis[]): Analysis[] {
  const seen = new Set<string>();
  return analyses.filter(({ lemma, tag }) => {
    const key = `${lemma.length} ${lemma}${tag}`;
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

/** The analyses of some hits. Only different forms can repeat a reading. */
export function analysesOf(hits: Hit[]): Analysis[] {
  const analyses = hits.map(({ lemma, tag, source }) => ({ lemma, tag, source }));
  return hits.every((hit) => hit.form === hits[0].form) ? analyses : distinct(analyses);
}
