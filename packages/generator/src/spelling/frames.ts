import type { Syntax } from '@lemmata/ingest';
import type { MorphemePattern } from '@lemmata/model';
import { BOUNDARY, EDGE, type Alphabet } from '../alphabet.js';
import { joinAffixes, keyOfChain, type Chain, type MetConstraints } from './affixes.js';
import { LexicalWord } from './match.js';
import { MorphemeLists } from './morpheme-lists.js';
import type { SpellingRule } from './spelling-rules.js';
import { RootCutter } from './roots.js';
import { Scanner, type Lookahead, type ScanState } from './scanner.js';
import { Speller, type Pairing } from './speller.js';

/** The affix chains that a class of roots takes, with the stencils worked out for them so far. */
export interface Frame {
  /** They are made anew at each call, since frames are many and seldom need them. */
  chains(): readonly Chain[];
  metConstraints: MetConstraints;
  /** The scanner's state at the start of the root, for each distinct effect of the prefixes. */
  starts: readonly ScanState[];
  /** What the suffixes let the rules do. */
  lookahead: Lookahead;
  stencils: Map<string | number, Stencil>;
}

/** A form is `head + core + tail`, where the core is the part of the root that no rule touches. */
export interface StencilForm {
  chain: number;
  head: string;
  tail: string;
  morphemes: MorphemePattern;
  /** If a rule changed the root before its core, the morpheme pattern depends on the word. This is the root's span. */
  changedRoot?: { start: number; fromEnd: number };
}

/** How every root with the same beginning, ending and contexts is spelled in a frame. */
export interface Stencil {
  forms: StencilForm[];
  /** Whether any form has a `changedRoot`. */
  changesRoot: boolean;
  /** Why some chains have no form. */
  failures: { chain: number; reason: string }[];
  /** A stencil that is known to spell all the same forms as this one if it spells the first alike. */
  parallel: Stencil | undefined;
}

/** Stencil forms kept, at some 100 bytes each. */
const MAX_CACHED_FORMS = 2_000_000;

function chainMaker(
  cells: readonly Chain[],
  before: Chain['before'],
  after: Chain['after'],
): Frame['chains'] {
  return () =>
    cells.map((cell) => ({
      before: joinAffixes(cell.before, before),
      after: joinAffixes(after, cell.after),
    }));
}

/** The edit from a root's surface to its deep form. */
export function rootEdit(surface: string, deep: string): { rootCut: number; rootAppend: string } {
  let same = 0;
  while (same < surface.length && surface[same] === deep[same]) same++;
  if (same > 0 && surface.codePointAt(same - 1)! > 0xffff) same--;
  return { rootCut: surface.length - same, rootAppend: deep.slice(same) };
}

/**
 * Spells all the forms of a root, by working the rules out once for each frame and root ending.
 *
 * A root is cut into head, core and tail so that every possible match of a rule either ends within the head or
 * has its focus in the tail or later. The rules then see nothing of the core but the left contexts that are
 * under way at its end. Roots that agree in head, tail and those contexts share a stencil, which the plain method
 * makes from the first of them.
 */
export class Frames {
  readonly speller: Speller;
  private readonly scanner: Scanner;
  private readonly frames = new Map<string, Frame>();
  private readonly morphemeLists = new MorphemeLists();
  private readonly starts = new Map<string, ScanState[]>();
  private readonly cutter: RootCutter;
  private cachedForms = 0;

  constructor(
    private readonly alphabet: Alphabet,
    rules: readonly SpellingRule[],
    private readonly usesShortcut: boolean,
  ) {
    this.speller = new Speller(alphabet, rules);
    this.scanner = new Scanner(rules);
    this.cutter = new RootCutter(alphabet, this.scanner);
  }

  /** The frame of some cells' chains around a stem with affixes of its own. */
  frame(cells: readonly Chain[], { before, after }: Chain, metConstraints: MetConstraints): Frame {
    const makeChains = chainMaker(cells, before, after);
    const chains = makeChains();
    const key = `${metConstraints.id} ${chains.map(keyOfChain).join()}`;
    let frame = this.frames.get(key);
    if (!frame) {
      const starts = [...new Set(chains.map(({ before }) => this.stateAfter(before)))];
      const startsKey = starts.map(({ id }) => id).join();
      if (!this.starts.has(startsKey)) this.starts.set(startsKey, starts);
      const lookahead = this.scanner.either(chains.map(({ after }) => this.lookaheadBefore(after)));
      frame = {
        chains: makeChains,
        metConstraints,
        starts: this.starts.get(startsKey)!,
        lookahead,
        stencils: new Map(),
      };
      this.frames.set(key, frame);
    }
    return frame;
  }

  private stateAfter(prefixes: Chain['before']): ScanState {
    const { scanner } = this;
    let state = scanner.next(scanner.start, EDGE);
    for (const { symbols } of prefixes) {
      for (const symbol of symbols) state = scanner.next(state, symbol);
      state = scanner.next(state, BOUNDARY);
    }
    return state;
  }

  private lookaheadBefore(suffixes: Chain['after']): Lookahead {
    const { scanner } = this;
    let lookahead = scanner.previous(scanner.end, EDGE);
    for (let index = suffixes.length - 1; index >= 0; index--) {
      const { symbols } = suffixes[index];
      for (let at = symbols.length - 1; at >= 0; at--) lookahead = scanner.previous(lookahead, symbols[at]);
      lookahead = scanner.previous(lookahead, BOUNDARY);
    }
    return lookahead;
  }

  spell(frame: Frame, text: string, at: Syntax.Location): { stencil: Stencil; core: string } {
    const { cutter } = this;
    const key =
      this.usesShortcut && !this.scanner.isFull
        ? cutter.cut(text, frame.starts, frame.lookahead, at)
        : undefined;
    if (key === undefined) return { stencil: this.stencil(frame, text, 0, '', at), core: '' };
    const { core, coreStart } = cutter;
    let stencil = frame.stencils.get(key);
    if (!stencil) {
      stencil = this.stencil(frame, text, coreStart, core, at);
      if ((this.cachedForms += stencil.forms.length + 1) <= MAX_CACHED_FORMS)
        frame.stencils.set(key, stencil);
    }
    return { stencil, core };
  }

  private stencil(frame: Frame, root: string, coreStart: number, core: string, at: Syntax.Location): Stencil {
    const stencil: Stencil = { forms: [], changesRoot: false, failures: [], parallel: undefined };
    const symbols = this.alphabet.read(root, at);
    const deepHead = this.alphabet.write(symbols.slice(0, coreStart));
    const coreEnd = coreStart + this.alphabet.read(core).length;
    frame.chains().forEach((chain, index) => {
      const word = new LexicalWord(chain, symbols, frame.metConstraints);
      const pairings = this.speller.spell(word, at, word.rootStart + coreStart, word.rootStart + coreEnd);
      if (typeof pairings === 'string') return void stencil.failures.push({ chain: index, reason: pairings });
      const seen = pairings.length > 1 ? new Set<string>() : undefined;
      for (const pairing of pairings) {
        const surfaces = this.surfaces(word, pairing);
        const form = surfaces.join('');
        if (form === '') stencil.failures.push({ chain: index, reason: 'the form is empty' });
        if (form === '' || seen?.has(form)) continue;
        seen?.add(form);
        const head = core && this.speller.surface(word, pairing, 1, word.rootStart + coreStart);
        const rootSurface = surfaces[chain.before.length];
        const start = surfaces.slice(0, chain.before.length).join('').length;

        const isChanged = core !== '' && head.slice(start) !== deepHead;
        stencil.changesRoot ||= isChanged;
        stencil.forms.push({
          chain: index,
          head,
          tail: form.slice(head.length + core.length),
          morphemes: this.morphemePattern(chain, surfaces, isChanged ? rootSurface : root),
          changedRoot: isChanged ? { start, fromEnd: form.length - start - rootSurface.length } : undefined,
        });
      }
    });
    return stencil;
  }

  /** The surface of each morpheme. */
  surfaces(word: LexicalWord, pairing: Pairing): string[] {
    const { starts } = word;
    const surfaces: string[] = [];
    for (let index = 1; index < starts.length; index++)
      surfaces.push(this.speller.surface(word, pairing, starts[index - 1], starts[index] - 1));
    return surfaces;
  }

  private morphemePattern(chain: Chain, surfaces: readonly string[], root: string): MorphemePattern {
    const rootIndex = chain.before.length;
    const { rootCut, rootAppend } = rootEdit(surfaces[rootIndex], root);
    const before = this.morphemeLists.of(chain.before, surfaces, 0);
    return {
      before,
      rootCut,
      rootAppend,
      after: this.morphemeLists.of(chain.after, surfaces, rootIndex + 1),
    };
  }
}
