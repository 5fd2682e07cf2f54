import { type Analysis, heaviestFirst, type Hit } from './analysis.js';
import type { Contents } from './contents.js';
import { foldLetters } from './folded-search.js';
import {
  AS_DECIDING,
  AS_ENCLITIC,
  AS_FIRST,
  AS_HOST,
  AS_LAST,
  AS_MIDDLE,
  AS_PROCLITIC,
  AS_WORD,
  COMPOUND_SECTION,
  isCapitalized,
} from '../format/format.js';

/** Longer words are not cut. */
const MAX_UNITS = 512;
/** The cheapest ways to reach each position that are followed further. It keeps the cost polynomial. */
const BEAM = 16;
const MIN_UNKNOWN_UNITS = 3;
/** A known part costs 1, and more if it is short. */
const UNKNOWN_COST = 2.8;
const CLITIC_SCORE = 0.9;

/** A way to cut the word up to some position. */
type Path = [cost: number, parts: string[]];

const isLetters = (text: string): boolean => /^\p{L}+$/u.test(text);
export const wordClass = (tag: string): string => tag.split(/\W/)[0];

/** The entries of any case with which `folded` goes on from `start`, longest first. */
export function entriesAt(contents: Contents, folded: string, start: number): Hit[] {
  const { forms } = contents;
  const hits: Hit[] = [];
  contents.search(foldLetters).walk(forms, folded, start, (state, form) => forms.hits(state, form, -1, hits));
  return hits.sort((a, b) => b.form.length - a.form.length || heaviestFirst(a, b));
}

/**
 * The readings of a normalised word as several parts, best first, one for each cut and reading of its head.
 * `analyze` reads what stands beside a clitic or after a hyphen. It is called at most once, so the recursion is linear.
 */
export function compoundsOf(
  contents: Contents,
  word: string,
  analyze: (word: string) => Analysis[],
  isKnown?: boolean,
): Analysis[] {
  const { length } = word;
  const rules = contents.section(COMPOUND_SECTION, (reader) => reader.numbers(undefined, 3));
  if (length > MAX_UNITS || !(rules || word.includes('-'))) return [];
  const [minPart, minLoneHead, longestClitic] = rules ?? [0, 0, 0];
  const folded = foldLetters(word);
  const entries: Hit[][] = [];
  const from = (start: number): Hit[] => (entries[start] ??= rules ? entriesAt(contents, folded, start) : []);
  const upTo = (start: number, end: number, places: number): Hit[] =>
    from(start).filter((hit) => hit.form.length === end - start && hit.places & places);

  /** Readings of the word whose head runs from `start` to `end`. The lemma keeps the text before `kept`. */
  const around = (
    start: number,
    end: number,
    kept: number,
    heads: Analysis[] = analyze(word.slice(start, end)),
  ): Analysis[] =>
    heads.map(({ lemma, tag, source, score = 1, parts = [word.slice(start, end)] }) => ({
      lemma: word.slice(0, kept) + lemma,
      tag,
      source: source === 'guess' ? source : 'compound',
      score: CLITIC_SCORE * score,
      parts: [...word.slice(0, start).split(/(?<=-)/), ...parts, word.slice(end)].filter(Boolean),
    }));

  // An apostrophe or a hyphen marks a clitic beyond doubt. One of letters alone needs a known word beside it.
  const found: Analysis[] = [];
  const clitics: [start: number, end: number, clitic: string][] = [];
  for (const { form, places } of from(0))
    if (places & AS_PROCLITIC && form.length < length) clitics.push([form.length, length, form]);
  for (let end = Math.max(1, length - longestClitic); end < length; end++) {
    if (upTo(end, length, AS_ENCLITIC).length) clitics.push([0, end, word.slice(end)]);
  }
  for (const [start, end, clitic] of clitics) {
    if (!isLetters(clitic)) {
      const wanted = upTo(start ? 0 : end, start || length, AS_DECIDING).map(({ tag }) => wordClass(tag));
      const rank = ({ tag }: Analysis): number => +wanted.includes(wordClass(tag));
      return around(start, end, 0).sort((a, b) => rank(b) - rank(a));
    }
    found.push(...around(start, end, 0, upTo(start, end, AS_HOST)));
  }
  const afterHyphen = word.lastIndexOf('-') + 1;
  if (afterHyphen > 1 && afterHyphen < length) return around(afterHyphen, length, afterHyphen);

  for (const { form, tag, places } of from(0)) {
    if (!(places & AS_DECIDING)) continue;
    const rest = upTo(form.length, length, AS_WORD);
    const agreeing = rest.filter((hit) => wordClass(hit.tag) === wordClass(tag));
    const heads = agreeing.length
      ? agreeing
      : rest.filter((hit) => hit.lemma === hit.form.toLowerCase()).map((hit) => ({ ...hit, tag }));
    found.push(...around(form.length, length, form.length, heads));
  }

  const paths: Path[][] = [[[0, []]]];
  const partlyKnown: Analysis[] = [];
  for (let start = 0; start < length; start++) {
    const best = (paths[start] ?? []).sort((a, b) => a[0] - b[0]).slice(0, BEAM);
    const mayBeHead = !isKnown && minLoneHead && start >= MIN_UNKNOWN_UNITS && length - start >= minLoneHead;
    const fronts: Path[] = best.length || !mayBeHead ? best : [[UNKNOWN_COST, [word.slice(0, start)]]];
    let lastEnd = 0;
    for (const { form, lemma, tag, places } of fronts.length ? from(start) : []) {
      const end = start + form.length;
      const part = word.slice(start, end);
      if (places & AS_WORD && form.length < minPart) continue;
      if (end < length && end !== lastEnd && places & (start ? AS_MIDDLE : AS_FIRST)) {
        for (const [cost, parts] of best)
          (paths[end] ??= []).push([cost + 1 + 2 / form.length, [...parts, part]]);
        lastEnd = end;
      } else if (end === length && start && places & AS_LAST) {
        // The head decides the capital, as it decides the tag.
        const whole = (word.slice(0, start) + lemma).toLowerCase();
        const isNoun = isCapitalized(lemma);
        const headCost = 6 / form.length + (isNoun === isCapitalized(word) ? 0 : 1);
        for (const [cost, parts] of fronts) {
          const score = 1 / (cost + headCost);
          (best.length ? found : partlyKnown).push({
            lemma: isNoun ? whole[0].toUpperCase() + whole.slice(1) : whole,
            tag,
            source: 'compound',
            score,
            parts: [...parts, part],
          });
        }
      }
    }
  }
  // An unknown first part counts only if it beats every cut into known parts.
  const ranked = [...found, ...partlyKnown].sort((a, b) => b.score! - a.score!);
  return found.includes(ranked[0]) ? ranked.filter((reading) => !partlyKnown.includes(reading)) : ranked;
}
