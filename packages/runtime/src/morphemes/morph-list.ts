import { predicateOf } from '../core/generation.js';
import { append, cached } from '../core/maps.js';
import { MAX_MORPH_WEIGHT, MAX_ROOT_UNITS, MORPH_ROLES } from '../format/format.js';
import type { SectionReader } from '../format/section-reader.js';
import type { Morpheme } from './morpheme-table.js';

type Role = (typeof MORPH_ROLES)[number];

interface Morph {
  role: Role;
  /** The lengths of its pieces but the last. */
  lengths: number[];
  score: number;
  /** The number of the tag filter that a reading must pass. */
  filter: number;
}

/** A way to cut the start of a root. */
interface Cut {
  score: number;
  pieces: { role: Role; end: number }[];
}

/** What a listed morph scores for each of its letters, beside its weight. A root that is not listed scores 0. */
const LETTER_SCORE = 2;
const MIN_UNLISTED_ROOT = 3;

/** A cut is prefixes, a root and suffixes, and after a link the same again. These are the places in that order. */
const [BEFORE_ROOT, AFTER_ROOT, AFTER_LINK] = [0, 1, 2];
/** For each place, where each role that may stand there leads. */
const STEPS: Partial<Record<Role, number>>[] = [
  { prefix: BEFORE_ROOT, root: AFTER_ROOT },
  { suffix: AFTER_ROOT, link: AFTER_LINK },
  { prefix: AFTER_LINK, root: AFTER_ROOT },
];

/** Where a cut of a root's surface falls in its deep form, which differs from it in one stretch at most. */
function deepOffset({ deep, surface }: Morpheme, offset: number): number {
  if (offset < surface.length && deep.toLowerCase().startsWith(surface.slice(0, offset).toLowerCase()))
    return offset;
  return Math.max(0, deep.length - (surface.length - offset));
}

/**
 * The prefixes, roots and suffixes of a language. They cut what the grammar leaves as one root: a loan, or a word
 * whose base is no word. Stored with the cells, such cuts would give nearly every word a paradigm of its own.
 */
export class MorphList {
  readonly #ofText = new Map<string, Morph[]>();
  readonly #filters: ReturnType<typeof predicateOf>[];

  constructor(reader: SectionReader) {
    this.#filters = reader.strings().map((filter) => predicateOf(filter));
    const texts = reader.strings();
    const roles = reader.numbers(MORPH_ROLES.length, texts.length);
    const weights = reader.numbers(2 * MAX_MORPH_WEIGHT + 1, texts.length);
    const filters = reader.numbers(this.#filters.length, texts.length);
    texts.forEach((text, at) => {
      const pieces = text.split('+');
      const letters = pieces.join('');
      append(this.#ofText, letters, {
        role: MORPH_ROLES[roles[at]],
        lengths: pieces.slice(0, -1).map((piece) => piece.length),
        score: LETTER_SCORE * letters.length + weights[at] - MAX_MORPH_WEIGHT,
        filter: filters[at],
      });
    });
  }

  hasPrefix(text: string): boolean {
    return this.#ofText.get(text)?.some(({ role }) => role === 'prefix') ?? false;
  }

  /** The morphemes of a root in a reading with this tag: its heaviest cut, which may be the root as it is. */
  cut(root: Morpheme, tag: string): Morpheme[] {
    const surface = root.surface.toLowerCase();
    const isCuttable = surface.length === root.surface.length && surface.length <= MAX_ROOT_UNITS;
    const best = isCuttable ? this.#heaviest(surface, root.deep.toLowerCase(), tag) : undefined;
    if (!best || best.pieces.length < 2) return [root];
    let [start, deepStart] = [0, 0];
    return best.pieces.map(({ role, end }) => {
      const deepEnd = Math.max(deepStart, deepOffset(root, end));
      const morpheme: Morpheme = {
        deep: root.deep.slice(deepStart, deepEnd),
        surface: root.surface.slice(start, end),
        role: role === 'link' ? 'suffix' : role,
      };
      [start, deepStart] = [end, deepEnd];
      return morpheme;
    });
  }

  #heaviest(surface: string, deep: string, tag: string): Cut | undefined {
    const passes = new Map<number, boolean>();
    const listed = (text: string): Morph[] =>
      (this.#ofText.get(text) ?? []).filter(({ filter }) =>
        cached(passes, filter, () => this.#filters[filter]({ form: surface, tag })),
      );
    /** By place and length, the heaviest cut that reaches them. */
    const best: (Cut | undefined)[][] = [[{ score: 0, pieces: [] }], [], []];
    const extend = (place: number, start: number, end: number, morph: Omit<Morph, 'filter'>): void => {
      const [cut, next] = [best[place][start], STEPS[place][morph.role]];
      if (!cut || next === undefined) return;
      const score = cut.score + morph.score;
      if (score <= (best[next][end]?.score ?? -Infinity)) return;
      const ends = morph.lengths.map((length) => (start += length)).filter((inner) => inner < end);
      const pieces = [...ends, end].map((at) => ({ role: morph.role, end: at }));
      best[next][end] = { score, pieces: [...cut.pieces, ...pieces] };
    };

    for (let start = 0; start < surface.length; start++) {
      for (let end = start + 1; end <= surface.length; end++) {
        const morphs = listed(surface.slice(start, end));
        // An ending may have changed the last morph: the c of matce is the k of matka.
        if (end === surface.length && deep !== surface && deep.startsWith(surface.slice(0, start)))
          morphs.push(...listed(deep.slice(start)));
        for (const morph of morphs) for (const place of STEPS.keys()) extend(place, start, end, morph);
        if (end - start >= Math.min(MIN_UNLISTED_ROOT, surface.length))
          extend(BEFORE_ROOT, start, end, { role: 'root', lengths: [], score: 0 });
      }
    }
    return best[AFTER_ROOT][surface.length];
  }
}
