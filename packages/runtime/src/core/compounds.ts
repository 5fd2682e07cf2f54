import { type Analysis, bestFirst, heaviestFirst, type Hit, type Scored } from './analysis.js';
import {
  BEAM,
  CLITIC_SCORE,
  COMMONEST,
  MAX_UNITS,
  MIN_STRADDLING_UNITS,
  MIN_UNKNOWN_UNITS,
  STEP_COST,
  UNKNOWN_COST,
} from './compound-costs.js';
import type { CompoundSettings, Contents } from './contents.js';
import { foldLetters } from './folds.js';
import {
  ANYWHERE,
  AS_DECIDING,
  AS_ENCLITIC,
  AS_FIRST,
  AS_HOST,
  AS_LAST,
  AS_MIDDLE,
  AS_PROCLITIC,
  AS_WORD,
  isCapitalized,
  MARGIN_SECTION,
} from '../format/format.js';

/** A way to cut the word up to some position. */
interface Path {
  cost: number;
  parts: string[];
}

/** Where a clitic's host lies in the word. */
interface Host {
  start: number;
  end: number;
  clitic: string;
}

type Compound = Scored & { parts: string[] };

type Analyze = (word: string) => Analysis[];

const isLetters = (text: string): boolean => /^\p{L}+$/u.test(text);
const storedWeight = (hit: Hit): number => Math.floor(hit.weight / 2);
const isAffix = ({ places, weight }: Hit): boolean => weight < 0 && !(places & AS_WORD);
export const wordClass = (tag: string): string => tag.split(/\W/)[0];

/** An entry that a text has at some position. */
export interface Match extends Hit {
  /** The units of the text that it covers, which a variant spelling makes more or fewer than the form's. */
  length: number;
}

/** The entries of any case with which a plain text goes on from `start`, longest first. */
export function entriesAt(contents: Contents, text: string, start: number): Match[] {
  const search = contents.search(foldLetters);
  const matches: Match[] = [];
  for (const [form, end] of search.matches(search.fold(text), start, start + 1)) {
    for (const hit of contents.forms.find(form, ANYWHERE))
      matches.push(Object.assign(hit, { length: end - start }));
  }
  return matches.sort((a, b) => b.length - a.length || heaviestFirst(a, b));
}

/** The ways to read one word as several parts. */
class Cutter {
  /** What a part needs for a known word to be cut, or 0 if any cut is made. */
  readonly #margin: number;
  readonly #contents: Contents;
  readonly #settings: CompoundSettings;
  readonly #word: string;
  /** The entries that start at each position, once it has been asked for. */
  readonly #entries: Match[][] = [];

  constructor(contents: Contents, settings: CompoundSettings, word: string) {
    this.#contents = contents;
    this.#settings = settings;
    this.#word = word;
    this.#margin = contents.section(MARGIN_SECTION, (reader) => reader.numbers(undefined, 1)[0]) ?? 0;
  }

  /** The readings of the word, best first. */
  readings(analyze: Analyze, isKnown?: boolean): Compound[] {
    // An apostrophe or a hyphen marks a clitic beyond doubt. One of letters alone needs a known word beside it.
    const hosts = this.#hosts();
    const marked = hosts.find(({ clitic }) => !isLetters(clitic));
    const certain = marked ? this.#withAnyHost(marked, analyze) : afterHyphen(this.#word, analyze);
    if (certain) return certain;
    const [cuts, partlyKnown] = this.#cuts(!isKnown);
    const known = [
      ...hosts.flatMap(({ start, end }) =>
        around(this.#word, start, end, 0, this.#between(start, end, AS_HOST)),
      ),
      ...(isKnown && this.#margin
        ? cuts.filter((cut) => this.#isReal(cut))
        : [...this.#withDecidingPrefix(), ...cuts]),
    ];
    // An unknown first part counts only if it beats every cut into known parts.
    const ranked = [...known, ...partlyKnown].sort(bestFirst);
    return partlyKnown.includes(ranked[0]) ? ranked : known.sort(bestFirst);
  }

  /** What each clitic leaves of the word: proclitics first, and the longest first. */
  #hosts(): Host[] {
    const { length } = this.#word;
    const hosts: Host[] = [];
    for (const { form, places, length: start } of this.#from(0)) {
      if (places & AS_PROCLITIC && start < length) hosts.push({ start, end: length, clitic: form });
    }
    for (let end = Math.max(1, length - this.#settings.longestEnclitic); end < length; end++) {
      if (this.#between(end, length, AS_ENCLITIC).length)
        hosts.push({ start: 0, end, clitic: this.#word.slice(end) });
    }
    return hosts;
  }

  /** The readings of a host that may be any word. Those of the word class that its clitic decides come first. */
  #withAnyHost({ start, end }: Host, analyze: Analyze): Compound[] {
    const word = this.#word;
    const clitics = start
      ? this.#between(0, start, AS_DECIDING)
      : this.#between(end, word.length, AS_DECIDING);
    const wanted = clitics.map(({ tag }) => wordClass(tag));
    const rank = ({ tag }: Analysis): number => Number(wanted.includes(wordClass(tag)));
    return around(word, start, end, 0, analyze(word.slice(start, end))).sort((a, b) => rank(b) - rank(a));
  }

  #withDecidingPrefix(): Compound[] {
    const { length } = this.#word;
    return this.#from(0).flatMap(({ length: start, tag, places }) => {
      if (!(places & AS_DECIDING)) return [];
      const rest = this.#between(start, length, AS_WORD);
      const agreeing = rest.filter((hit) => wordClass(hit.tag) === wordClass(tag));
      const heads = agreeing.length
        ? agreeing
        : rest.filter((hit) => hit.lemma === hit.form.toLowerCase()).map((hit) => ({ ...hit, tag }));
      return around(this.#word, start, length, start, heads);
    });
  }

  /** The cuts into known parts, and those with an unknown first part before a known head. */
  #cuts(allowsUnknown: boolean): [known: Compound[], partlyKnown: Compound[]] {
    const word = this.#word;
    const { minLoneHead } = this.#settings;
    const paths: Path[][] = [[{ cost: 0, parts: [] }]];
    const known: Compound[] = [];
    const partlyKnown: Compound[] = [];
    for (let start = 0; start < word.length; start++) {
      const mayBeLoneHead =
        minLoneHead > 0 && start >= MIN_UNKNOWN_UNITS && word.length - start >= minLoneHead;
      if (paths[start]) {
        const best = paths[start].sort((a, b) => a.cost - b.cost).slice(0, BEAM);
        this.#extend(paths, start, best);
        if (start > 0) this.#addHeads(known, start, best);
      } else if (allowsUnknown && mayBeLoneHead) {
        // Wandh-alterung is Wand-halterung, since `Wand` ends and `Halter` starts a letter earlier.
        const isLate = paths[start - 1] && this.#from(start - 1)[0]?.length >= MIN_STRADDLING_UNITS;
        const cut = isLate ? start - 1 : start;
        this.#addHeads(partlyKnown, start, [{ cost: UNKNOWN_COST, parts: [word.slice(0, cut)] }], cut);
      }
    }
    return [known, partlyKnown];
  }

  /** Whether a cut of a known word is more than chance. docs/compounds.md gives the reasons. */
  #isReal({ lemma, tag, parts }: Compound): boolean {
    const { length } = this.#word;
    const whole = this.#between(0, length, ANYWHERE);
    const own = whole.find((hit) => hit.places & AS_WORD && hit.lemma === lemma && hit.tag === tag);
    if (!own || whole.some(isAffix)) return false;
    // Verb-raucher is Ver-braucher.
    const early = parts[0].length - 1;
    if (this.#between(0, early, AS_FIRST).some(isAffix) && this.#between(early, length, AS_LAST).length)
      return false;
    let end = 0;
    return parts.every((part) => {
      const start = end;
      end += part.length;
      const hits = this.#between(start, end, end === length ? AS_LAST : start ? AS_MIDDLE : AS_FIRST);
      const weight = hits.length && !hits.some(isAffix) ? storedWeight(hits[0]) : -Infinity;
      return weight + part.length >= storedWeight(own) + this.#margin;
    });
  }

  /** Adds to `paths` each of `fronts` with one more part, which is not the last. */
  #extend(paths: Path[][], start: number, fronts: Path[]): void {
    let lastEnd = this.#word.length;
    for (const hit of this.#from(start)) {
      const end = start + hit.length;
      if (end === lastEnd || !(hit.places & (start ? AS_MIDDLE : AS_FIRST)) || this.#isTooShort(hit))
        continue;
      lastEnd = end;
      const part = this.#word.slice(start, end);
      paths[end] ??= [];
      for (const { cost, parts } of fronts)
        paths[end].push({ cost: cost + 1 + 2 / part.length + this.#rarity(hit), parts: [...parts, part] });
    }
  }

  /** Adds each of `fronts` with each head that runs from `start` to the end. The last part is shown from `cut`. */
  #addHeads(compounds: Compound[], start: number, fronts: Path[], cut = start): void {
    const word = this.#word;
    const head = word.slice(cut);
    const hits = this.#between(start, word.length, AS_LAST);
    for (const hit of hits) {
      // A suffix that spells a word is there to mark it, and leaves the readings to it.
      if (this.#isTooShort(hit) || (this.#margin && isAffix(hit) && !hits.every(isAffix))) continue;
      // The head decides the capital, as it decides the tag.
      const whole = this.#contents.spelling.lower(word.slice(0, start) + hit.lemma);
      const isNoun = isCapitalized(hit.lemma);
      const lemma = isNoun
        ? (isCapitalized(word) ? word[0] : whole[0].toUpperCase()) + whole.slice(1)
        : whole;
      const headCost = 6 / hit.length + this.#rarity(hit) + (isNoun === isCapitalized(word) ? 0 : 1);
      for (const { cost, parts } of fronts) {
        const score = 1 / (cost + headCost);
        compounds.push({ lemma, tag: hit.tag, source: 'compound', score, parts: [...parts, head] });
      }
    }
  }

  #rarity(hit: Hit): number {
    return this.#margin && STEP_COST * (COMMONEST - Math.min(Math.max(storedWeight(hit), 0), COMMONEST));
  }

  /** An element may be a part at any length, but a word may not. */
  #isTooShort({ form, places }: Hit): boolean {
    return (places & AS_WORD) !== 0 && form.length < this.#settings.minPart;
  }

  #from(start: number): Match[] {
    return (this.#entries[start] ??= entriesAt(this.#contents, this.#word, start));
  }

  #between(start: number, end: number, places: number): Match[] {
    return this.#from(start).filter((hit) => hit.length === end - start && hit.places & places);
  }
}

/** Readings of a word whose head runs from `start` to `end`. The lemma keeps the text before `kept`. */
function around(word: string, start: number, end: number, kept: number, heads: Analysis[]): Compound[] {
  return heads.map(({ lemma, tag, source, score = 1, parts = [word.slice(start, end)] }) => ({
    lemma: word.slice(0, kept) + lemma,
    tag,
    source: source === 'guess' ? source : 'compound',
    score: CLITIC_SCORE * score,
    parts: [...word.slice(0, start).split(/(?<=-)/), ...parts, word.slice(end)].filter(Boolean),
  }));
}

/** The readings of a word by what follows its last hyphen, or nothing if it has none inside. */
function afterHyphen(word: string, analyze: Analyze): Compound[] | undefined {
  const start = word.lastIndexOf('-') + 1;
  if (start < 2 || start === word.length) return undefined;
  return around(word, start, word.length, start, analyze(word.slice(start)));
}

/**
 * The readings of a normalised, plain word as several parts, best first, one for each cut and reading of its head.
 * `analyze` reads what stands beside a clitic or after a hyphen. It is called at most once, so the recursion is linear.
 */
export function compoundsOf(
  contents: Contents,
  word: string,
  analyze: Analyze,
  isKnown?: boolean,
): Compound[] {
  if (word.length > MAX_UNITS) return [];
  const settings = contents.compoundSettings;
  return settings
    ? new Cutter(contents, settings, word).readings(analyze, isKnown)
    : (afterHyphen(word, analyze) ?? []);
}
