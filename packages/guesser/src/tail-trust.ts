import { ListTable } from '@lemmata/dafsa';
import type { FactoredEntries, TailTrust } from '@lemmata/model';
import { stemText } from './guesser.js';

const MIN_HEAD = 2;
const MIN_TAIL = 4;
const SAMPLED_STEMS = 20_000;
/** A tag is trusted if it outlives a prefix this often. */
const MIN_KEPT_SHARE = 0.8;
/** Every tag starts with this many cases in its favour. */
const BENEFIT_OF_DOUBT = 3;
/** Prefixes bring a tag if they add it more often than they meet it, and this many times as often as they remove it. */
const MIN_GAINS_PER_LOSS = 3;

export const BROUGHT_BY_PREFIX = 3;

/** The class of a stem, by binary search, or -1. */
function classOf({ stems }: FactoredEntries, text: string, start: number): number {
  const { units, starts, ends } = stems;
  for (let low = 0, high = starts.length; low < high;) {
    const middle = (low + high) >>> 1;
    let at = starts[middle];
    let from = start;
    for (; at < ends[middle] && from < text.length && units[at] === text.charCodeAt(from); at++) from++;
    if (at === ends[middle] && from === text.length) return stems.classes[middle];
    if (at === ends[middle] || units[at] < text.charCodeAt(from)) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/**
 * Finds how far a known word's tag holds for that word with a prefix, from the lemmas that end in another lemma.
 * A noun keeps its gender, say, while a Slavic verb changes its aspect.
 */
export function findTailTrust(
  entries: FactoredEntries,
  closed: readonly boolean[],
  tagsOf: number[][],
): TailTrust[] {
  const { stems, classes, lexemes } = entries;
  const pairs = new ListTable();
  /** By pair of paradigms: how many lemmas show it, and how many of those start with a small letter. */
  const cases: number[] = [];
  const smallCases: number[] = [];
  const pair = new Int32Array(2);
  const step = Math.ceil(stems.classes.length / SAMPLED_STEMS);
  for (let stem = 0; stem < stems.classes.length; stem += step) {
    const text = stemText(stems, stem);
    let tailClass = -1;
    for (let head = MIN_HEAD; tailClass < 0 && head + MIN_TAIL <= text.length; head++)
      tailClass = classOf(entries, text, head);
    if (tailClass < 0) continue;
    const tailOfEnding = new Map(
      Array.from(classes[tailClass], (tail) => [lexemes[tail].append, lexemes[tail]]),
    );
    for (const lexeme of classes[stems.classes[stem]]) {
      const tail = tailOfEnding.get(lexemes[lexeme].append);
      if (!tail) continue;
      pair[0] = lexemes[lexeme].paradigm;
      pair[1] = tail.paradigm;
      const id = pairs.intern(pair);
      cases[id] = (cases[id] ?? 0) + 1;
      // A name or a German noun differs from its tail by its capital, not by a prefix.
      smallCases[id] = (smallCases[id] ?? 0) + Number(!/^\p{Lu}/u.test(text));
    }
  }

  const [met, lost, gained] = [0, 1, 2].map(() => new Int32Array(closed.length));
  const [lastPrefixed, lastBare] = [0, 1].map(() => new Int32Array(closed.length).fill(-1));
  cases.forEach((count, id) => {
    const [prefixed, bare] = [tagsOf[pairs.item(id, 0)], tagsOf[pairs.item(id, 1)]];
    for (const tag of prefixed) lastPrefixed[tag] = id;
    for (const tag of bare) {
      lastBare[tag] = id;
      met[tag] += count;
      if (lastPrefixed[tag] !== id) lost[tag] += count;
    }
    for (const tag of prefixed) if (lastBare[tag] !== id) gained[tag] += smallCases[id];
  });
  return closed.map((isClosed, tag) => {
    if (isClosed) return 0;
    const all = met[tag] + BENEFIT_OF_DOUBT;
    if (gained[tag] > Math.max(all, MIN_GAINS_PER_LOSS * (lost[tag] + BENEFIT_OF_DOUBT)))
      return BROUGHT_BY_PREFIX;
    return all - lost[tag] < MIN_KEPT_SHARE * all ? 1 : 2;
  });
}
