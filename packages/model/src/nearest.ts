import { distance } from 'fastest-levenshtein';

export { distance as editDistance };

/** The candidate that `name` most likely misspells, if one is close enough to suggest. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < Math.max(name.length, candidate.length))
      [nearest, least] = [candidate, edits];
  }
  return nearest;
}
