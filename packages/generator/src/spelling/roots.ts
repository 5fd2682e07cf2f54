import type { Syntax } from '@lemmata/ingest';
import { FIRST_NAMED, type Alphabet } from '../alphabet.js';
import { COMMITTED, type Lookahead, type Scanner, type ScanState } from './scanner.js';

/** Symbols at the start of a root that rules may touch, and at its end, without the root losing its core. */
const MAX_HEAD = 3;
const MAX_TAIL = 12;

/** A root, read from left to right after each of a frame's prefixes. */
export interface ScannedRoot {
  text: string;
  symbols: number[];
  starts: readonly ScanState[];
  /** For each start, the state at each gap up to `end`. */
  states: ScanState[][];
  /** Where the core starts, and the furthest that it can reach whatever follows. */
  start: number;
  end: number;
}

type ReadRoot = Omit<ScannedRoot, 'starts' | 'states'>;

/** Cuts roots into head, core and tail. */
export class Roots {
  /** A word's stems and derivations come one after another, and mostly have one root. */
  private last: ScannedRoot | undefined;
  private lastRead: ReadRoot | undefined;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly scanner: Scanner,
  ) {}

  scan(text: string, starts: readonly ScanState[], at: Syntax.Location): ScannedRoot {
    const { last, scanner } = this;
    if (last?.text === text && last.starts === starts) return last;
    const { symbols, start: firstStart, end: lastEnd } = this.read(text, at);
    let start = firstStart;
    let end = lastEnd;
    const states = new Array<ScanState[]>(starts.length);
    for (let index = 0; index < starts.length; index++) {
      const path = (states[index] = new Array<ScanState>(end + 1));
      let state = (path[0] = starts[index]);
      for (let gap = 1; gap <= end; gap++) {
        path[gap] = state = scanner.next(state, symbols[gap - 1]);
        if (!state.matches) continue;
        if (gap <= MAX_HEAD) start = Math.max(start, gap);
        else end = gap - 1;
      }
    }
    return (this.last = { text, symbols, starts, states, start, end });
  }

  /** A root's symbols, and the bounds that those which never stand for themselves set to its core. */
  private read(text: string, at: Syntax.Location): ReadRoot {
    if (this.lastRead?.text === text) return this.lastRead;
    const { alphabet } = this;
    const symbols = alphabet.read(text, at);
    let start = 0;
    // `&x;` is a second way to write x, which would make the deep forms of equal keys differ.
    let end = symbols.length === text.length || alphabet.write(symbols) === text ? symbols.length : 0;
    for (let index = 0; index < end; index++) {
      if (symbols[index] < FIRST_NAMED && alphabet.standsForItself(symbols[index])) continue;
      if (index < MAX_HEAD) start = index + 1;
      else end = index;
    }
    return (this.lastRead = { text, symbols, start, end });
  }

  /** The longest core before suffixes with this lookahead, and a key for all else that spelling depends on. */
  cut(root: ScannedRoot, lookahead: Lookahead): { core: string; key: string | number } | undefined {
    const { symbols, states, start } = root;
    for (let end = symbols.length; end > start && symbols.length - end <= MAX_TAIL; end--) {
      const contexts = end <= root.end ? this.contexts(states, end, lookahead) : undefined;
      if (contexts !== undefined) {
        const isWhole = start === 0 && end === symbols.length;
        const key = isWhole
          ? contexts
          : `${contexts}\n${this.slice(root, 0, start)}\n${this.slice(root, end, symbols.length)}`;
        return { core: this.slice(root, start, end), key };
      }
      lookahead = this.scanner.previous(lookahead, symbols[end - 1]);
    }
    return undefined;
  }

  /** One number if the contexts are the same after every prefix, as they mostly are, since that is the quicker key. */
  private contexts(
    states: readonly ScanState[][],
    gap: number,
    lookahead: Lookahead,
  ): string | number | undefined {
    const first = this.scanner.context(states[0][gap], lookahead);
    let isSame = true;
    for (let index = 1; index < states.length; index++)
      isSame &&= this.scanner.context(states[index][gap], lookahead) === first;
    if (isSame) return first === COMMITTED ? undefined : first;
    return this.severalContexts(states, gap, lookahead);
  }

  private severalContexts(
    states: readonly ScanState[][],
    gap: number,
    lookahead: Lookahead,
  ): string | undefined {
    const contexts = states.map((path) => this.scanner.context(path[gap], lookahead));
    return contexts.includes(COMMITTED) ? undefined : contexts.join();
  }

  private slice({ text, symbols }: ScannedRoot, from: number, to: number): string {
    return symbols.length === text.length
      ? text.slice(from, to)
      : this.alphabet.write(symbols.slice(from, to));
  }
}
