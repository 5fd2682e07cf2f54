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
}

export type Scored = Analysis & { score: number };

export const bestFirst = (a: Scored, b: Scored): number => b.score - a.score;
export const heaviestFirst = (a: Hit, b: Hit): number => b.weight - a.weight;

/** Sorts hits in place, the heaviest first. Most lists are in order already, and `sort` is slow to find that out. */
export function byWeight(hits: Hit[]): Hit[] {
  for (let i = 1; i < hits.length; i++)
    if (hits[i].weight > hits[i - 1].weight) return hits.sort(heaviestFirst);
  return hits;
}

/** A copy that shares nothing that could be changed. */
export function copyOf({ lemma, tag, source, score, parts }: Analysis): Analysis {
  if (score === undefined) return { lemma, tag, source };
  return parts ? { lemma, tag, source, score, parts: [...parts] } : { lemma, tag, source, score };
}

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
  const analyses = hits.map(copyOf);
  return hits.every((hit) => hit.form === hits[0].form) ? analyses : distinct(analyses);
}
