import type { Syntax } from '@lemmata/ingest';
import { ANY, BOUNDARY, EDGE, type Alphabet } from '../alphabet.js';
import { fault } from '../faults.js';
import { GRAMMAR_LIMITS } from '../limits.js';
import { inContext, type LexicalWord, type SurfaceTest } from './match.js';
import { matchesSymbol, type Focus, type SpellingRule } from './spelling-rules.js';

/** A span of the lexical word where a rule's focus and contexts fit. An insertion has an empty span. */
interface Site {
  rule: SpellingRule;
  start: number;
  end: number;
  surfaces: readonly string[];
}

/** A pair that a rule put in. Each links to the one before it, so that pairings share their beginnings. */
export interface Change {
  site: Site;
  surface: string;
  previous: Change | undefined;
}

/** The last change of a pairing, or `undefined` if every symbol stands for itself. */
export type Pairing = Change | undefined;

/** Gaps and symbols take turns: the gap before symbol i is point 2i, and the symbol is point 2i + 1. */
const firstPoint = ({ start, end }: Site): number => 2 * start + (end > start ? 1 : 0);
const lastPoint = ({ start, end }: Site): number => 2 * end - (end > start ? 1 : 0);

/** How far back a pairing is checked as it grows. The finished pairing is checked in full. */
const RECENT_POINTS = 16;
/** A span inside a longer pair. */
const HIDDEN = 0;
/** A span that a pair crosses the end of. */
const SPLIT = 1;
const ALWAYS: SurfaceTest = () => true;

function mayStartWith([item]: SpellingRule['right'], symbol: number): boolean {
  return (
    item?.repeat !== 'once' ||
    item.pairs.length > 0 ||
    (item.picks && symbol === BOUNDARY) ||
    matchesSymbol(item, symbol)
  );
}

/** The plain method of two-level spelling: find where rules fit, then try every pairing from left to right. */
export class Speller {
  /** The rules that have held in a form, or have ruled one out. */
  readonly fired = new Set<SpellingRule>();
  private readonly byTwoSymbols = new Map<number, Map<number, [SpellingRule, Focus][]>>();
  private readonly bySymbol = new Map<number, [SpellingRule, Focus][]>();

  constructor(
    private readonly alphabet: Alphabet,
    private readonly rules: readonly SpellingRule[],
  ) {}

  /**
   * The pairings that survive, or the reason why none does. The caller may know that no rule fits between two places
   * in the word, `quietStart` and `quietEnd`.
   */
  spell(word: LexicalWord, at: Syntax.Location, quietStart = 0, quietEnd = 0): Pairing[] | string {
    const sites = this.sites(word, quietStart, quietEnd);
    let pairings: Pairing[] = [undefined];
    let [recent, next] = [0, 0];
    for (let point = 2; point < 2 * word.symbols.length - 1; point++) {
      const symbol = word.symbols[point >> 1];
      const mayStay = point % 2 === 0 || symbol < 0 || this.alphabet.standsForItself(symbol);
      const first = next;
      while (next < sites.length && firstPoint(sites[next]) === point) next++;
      if (first === next && mayStay) continue;
      while (recent < first && lastPoint(sites[recent]) < point - RECENT_POINTS) recent++;
      const nearby = sites.slice(recent, next);
      pairings = this.extend(word, pairings, sites.slice(first, next), point, mayStay);
      pairings = this.obeying(word, pairings, nearby, point);
      if (pairings.length === 0) return this.reason(nearby, point, mayStay ? undefined : symbol);
      if (pairings.length > GRAMMAR_LIMITS.spellings) {
        const message = `the rules allow more than ${GRAMMAR_LIMITS.spellings} spellings of one form`;
        throw fault(at, message, `Narrow the context of ${nearby.at(-1)!.rule.name.text}, or make it <=>.`);
      }
    }
    pairings = this.obeying(word, pairings, sites, Infinity);
    if (pairings.length === 0) return this.reason(sites, undefined, undefined);
    for (const site of sites) {
      if (pairings.some((pairing) => this.holds(word, pairing, site, Infinity, true)))
        this.fired.add(site.rule);
    }
    return pairings;
  }

  /** The surface of the symbols from `start` to `end`, with the insertions in the gaps at both ends. */
  surface(word: LexicalWord, pairing: Pairing, start: number, end: number): string {
    return this.surfaceOfPoints(word, pairing, 2 * start, 2 * end);
  }

  private surfaceOfPoints(word: LexicalWord, pairing: Pairing, first: number, last: number): string {
    let text = '';
    for (let point = last; point >= first; point--) {
      while (pairing && firstPoint(pairing.site) > point) pairing = pairing.previous;
      if (pairing && lastPoint(pairing.site) >= point) {
        text = pairing.surface + text;
        point = firstPoint(pairing.site);
      } else if (point % 2 === 1) text = this.alphabet.text(word.symbols[point >> 1]) + text;
    }
    return text;
  }

  /** The foci that can begin at a symbol, or insert before it. */
  private candidates(symbol: number): [SpellingRule, Focus][] {
    let candidates = this.bySymbol.get(symbol);
    if (!candidates) {
      const fits = ({ right }: SpellingRule, { lexical: [first] }: Focus): boolean =>
        first === undefined ? mayStartWith(right, symbol) : first === symbol || first === ANY;
      candidates = this.rules.flatMap((rule) =>
        rule.foci.filter((focus) => fits(rule, focus)).map((focus): [SpellingRule, Focus] => [rule, focus]),
      );
      this.bySymbol.set(symbol, candidates);
    }
    return candidates;
  }

  /** Those of them that the next symbol does not rule out, as it does most. */
  private candidatesBefore(symbol: number, next: number): [SpellingRule, Focus][] {
    let byNext = this.byTwoSymbols.get(symbol);
    if (!byNext) this.byTwoSymbols.set(symbol, (byNext = new Map()));
    let candidates = byNext.get(next);
    if (!candidates) {
      candidates = this.candidates(symbol).filter(
        ([{ right }, { lexical }]) => lexical.length !== 1 || mayStartWith(right, next),
      );
      byNext.set(next, candidates);
    }
    return candidates;
  }

  private sites(word: LexicalWord, quietStart: number, quietEnd: number): Site[] {
    const sites: Site[] = [];
    for (let start = 1; start < word.symbols.length; start++) {
      if (start > quietStart && start < quietEnd) continue;
      for (const candidate of this.candidatesBefore(word.symbols[start], word.symbols[start + 1] ?? EDGE)) {
        const rule = candidate[0];
        const { lexical, surfaces } = candidate[1];
        const end = start + lexical.length;
        if (word.holds(lexical, start) && inContext(word, rule, start, end, ALWAYS)) {
          sites.push({ rule, start, end, surfaces });
        }
      }
    }
    return sites.length > 1 ? sites.sort((one, other) => firstPoint(one) - firstPoint(other)) : sites;
  }

  private extend(
    word: LexicalWord,
    pairings: readonly Pairing[],
    sites: readonly Site[],
    point: number,
    mayStay: boolean,
  ): Pairing[] {
    const extended: Pairing[] = [];
    const own = point % 2 === 1 && mayStay ? this.alphabet.text(word.symbols[point >> 1]) : undefined;
    for (const previous of pairings) {
      const covered = previous !== undefined && lastPoint(previous.site) >= point;
      if (covered || mayStay) extended.push(previous);
      if (covered) continue;
      const first = extended.length;
      for (const site of sites) {
        for (const surface of site.rule.allows ? site.surfaces : []) {
          // Such a pair changes nothing, and would only double the pairings.
          if (site.end === site.start + 1 ? surface === own : site.end === site.start && surface === '')
            continue;
          const isSame = (other: Pairing, index: number): boolean =>
            index >= first &&
            other!.surface === surface &&
            other!.site.end === site.end &&
            !other!.site.rule.readsSurface;
          if (!extended.some(isSame)) extended.push({ site, surface, previous });
        }
      }
    }
    return extended;
  }

  private obeying(
    word: LexicalWord,
    pairings: Pairing[],
    sites: readonly Site[],
    decided: number,
  ): Pairing[] {
    return pairings.filter((pairing) => this.obeys(word, pairing, sites, decided));
  }

  /** Whether a pairing that is decided up to a point can still obey the rules at these sites. */
  private obeys(word: LexicalWord, pairing: Pairing, sites: readonly Site[], decided: number): boolean {
    for (const site of sites) {
      if (
        site.rule.demands &&
        lastPoint(site) <= decided &&
        this.holds(word, pairing, site, decided, false)
      ) {
        const surface = this.spanSurface(word, pairing, firstPoint(site), lastPoint(site));
        if (surface !== HIDDEN && (surface === SPLIT || !site.surfaces.includes(surface))) return false;
      }
      if (!site.rule.readsSurface) continue;
      let change = pairing;
      while (change && change.site !== site && change.site.start >= site.start) change = change.previous;
      if (change?.site === site && !this.holds(word, pairing, site, decided, true)) return false;
    }
    return true;
  }

  /** Whether the pairs in a site's contexts are there. One past the decided point counts as `undecided`. */
  private holds(
    word: LexicalWord,
    pairing: Pairing,
    site: Site,
    decided: number,
    undecided: boolean,
  ): boolean {
    if (!site.rule.readsSurface) return true;
    return inContext(word, site.rule, site.start, site.end, ({ lexical, surface }, start) => {
      const span = { ...site, start, end: start + lexical.length };
      if (lastPoint(span) > decided) return undecided;
      const found = this.spanSurface(word, pairing, firstPoint(span), lastPoint(span));
      return surface === undefined ? typeof found === 'string' : found === surface;
    });
  }

  private spanSurface(
    word: LexicalWord,
    pairing: Pairing,
    first: number,
    last: number,
  ): string | typeof HIDDEN | typeof SPLIT {
    while (pairing && firstPoint(pairing.site) > last) pairing = pairing.previous;
    for (let change = pairing; change && lastPoint(change.site) >= first; change = change.previous) {
      const [from, to] = [firstPoint(change.site), lastPoint(change.site)];
      if (from < first || to > last) return from <= first && to >= last ? HIDDEN : SPLIT;
    }
    return this.surfaceOfPoints(word, pairing, first, last);
  }

  private reason(sites: readonly Site[], point: number | undefined, stranded: number | undefined): string {
    const demanding = sites.filter(({ rule }) => rule.demands);
    const here = demanding.filter((site) => point !== undefined && lastPoint(site) >= point);
    if (stranded !== undefined && here.length === 0) {
      const symbol = this.alphabet.deep(stranded);
      if (!this.alphabet.isLexical(stranded)) return `${symbol} is not in the lexical alphabet`;
      const able = this.rules.filter(
        ({ allows, foci }) => allows && foci.some(({ lexical }) => lexical.includes(stranded)),
      );
      const hint = able.length > 0 ? ` (see ${able.map(({ name }) => name.text).join(', ')})` : '';
      return `${symbol} is not in the surface alphabet, and no spelling rule replaces it there${hint}`;
    }
    const rules = new Set((here.length > 0 ? here : demanding).map(({ rule }) => rule));
    for (const rule of rules) this.fired.add(rule);
    const names = [...rules].map(({ name }) => name.text);
    if (names.length > 1) return `the spelling rules ${names.join(', ')} demand different surfaces`;
    if (names.length === 0) return 'the pairs in the contexts of the spelling rules exclude each other';
    return `the spelling rule ${names[0]} demands a pair that no => or <=> rule allows there`;
  }
}
