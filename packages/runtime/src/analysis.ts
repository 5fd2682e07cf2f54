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
export interface Hit {
  form: string;
  lemma: string;
  /** The tag's number. */
  tag: number;
  /** Twice the stored weight, plus one if the form is its own lemma, which settles ties. */
  weight: number;
  /** The places where the form may stand. */
  places: number;
  lexeme: number;
  cell: number;
}

export const heaviestFirst = (a: Hit, b: Hit): number => b.weight - a.weight;

/** The analyses of some hits. Of those with one lemma and tag, as case variants may give, the first is kept. */
export function analysesOf(hits: Hit[], tags: string[]): Analysis[] {
  const seen = new Set<string>();
  const distinct = hits.every((hit) => hit.form === hits[0].form)
    ? hits
    : hits.filter(({ lemma, tag }) => seen.size < seen.add(`${tag} ${lemma}`).size);
  return distinct.map(({ lemma, tag }) => ({ lemma, tag: tags[tag], source: 'dictionary' }));
}
