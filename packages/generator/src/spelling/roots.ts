import type { Syntax } from '@lemmata/ingest';
import { FIRST_NAMED, type Alphabet } from '../alphabet.js';
import { COMMITTED, type Lookahead, type Scanner, type ScanState } from './scanner.js';

/** Symbols at the start of a root that rules may touch, and at its end, without the root losing its core. */
const MAX_HEAD = 3;
const MAX_TAIL = 12;
/** A number is a far quicker key than a text. It has room for so many symbols of a tail, from so many columns. */
const [NUMBERED_TAIL, COLUMNS] = [2, 128];

/**
 * Cuts one root after another into head, core and tail. It does so millions of times, so it keeps its arrays. A word's
 * stems and derivations come in a row and mostly have one root, which is then read once.
 */
export class RootCutter {
  /** The core of the last root that was cut, and the number of symbols before it. */
  core = '';
  coreStart = 0;

  private text: string | undefined;
  private length = 0;
  private readonly symbols: number[] = [];
  /** Where each symbol starts in the text. */
  private readonly offsets = [0];
  /** The bounds that the symbols which never stand for themselves set to the core. */
  private firstStart = 0;
  private lastEnd = 0;

  private starts: readonly ScanState[] | undefined;
  /** For each start, the state at each gap. From the gap in `joins` on, it is that of the first path. */
  private readonly paths: ScanState[][] = [];
  private readonly joins: number[] = [];
  /** The furthest that the core can reach, whatever follows. */
  private end = 0;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly scanner: Scanner,
  ) {}

  /**
   * Finds the longest core between prefixes that leave these states and suffixes with this lookahead. Returns a key
   * for all else that spelling depends on, or nothing if there is no core.
   */
  cut(
    text: string,
    starts: readonly ScanState[],
    lookahead: Lookahead,
    at: Syntax.Location,
  ): string | number | undefined {
    if (text !== this.text) this.read(text, at);
    if (starts !== this.starts) this.scan(starts);
    const { symbols, length, coreStart } = this;
    for (let end = length; end > coreStart && length - end <= MAX_TAIL; end--) {
      const contexts = end <= this.end ? this.contexts(end, lookahead) : undefined;
      if (contexts !== undefined) {
        this.core = this.slice(coreStart, end);
        return this.keyOf(contexts, end);
      }
      lookahead = this.scanner.previous(lookahead, symbols[end - 1]);
    }
    return undefined;
  }

  private read(text: string, at: Syntax.Location): void {
    const { alphabet, symbols, offsets } = this;
    this.text = this.starts = undefined;
    const length = (this.length = alphabet.readInto(symbols, text, at));
    for (let index = 0; index < length; index++)
      offsets[index + 1] = offsets[index] + alphabet.deepLength(symbols[index]);
    this.firstStart = 0;
    // `&x;` is a second way to write x, which would make the deep forms of equal keys differ.
    this.lastEnd = offsets[length] === text.length ? length : 0;
    for (let index = 0; index < this.lastEnd; index++) {
      if (symbols[index] < FIRST_NAMED && alphabet.standsForItself(symbols[index])) continue;
      if (index < MAX_HEAD) this.firstStart = index + 1;
      else this.lastEnd = index;
    }
    this.text = text;
  }

  /** Reads the root from left to right after each start. */
  private scan(starts: readonly ScanState[]): void {
    const { scanner, symbols, paths } = this;
    this.starts = starts;
    this.coreStart = this.firstStart;
    this.end = this.lastEnd;
    for (let index = 0; index < starts.length; index++) {
      const path = (paths[index] ??= []);
      let state = (path[0] = starts[index]);
      let gap = 1;
      for (; gap <= this.end; gap++) {
        path[gap] = state = scanner.next(state, symbols[gap - 1]);
        if (index > 0 && state === paths[0][gap]) break;
        if (!state.matches) continue;
        if (gap <= MAX_HEAD) this.coreStart = Math.max(this.coreStart, gap);
        else this.end = gap - 1;
      }
      this.joins[index] = gap;
    }
  }

  /** One number if the contexts are the same after every prefix, as they mostly are. */
  private contexts(gap: number, lookahead: Lookahead): string | number | undefined {
    const first = this.scanner.context(this.paths[0][gap], lookahead);
    if (first === COMMITTED) return undefined;
    for (let index = 1; index < this.starts!.length; index++)
      if (gap < this.joins[index] && this.scanner.context(this.paths[index][gap], lookahead) !== first)
        return this.severalContexts(gap, lookahead);
    return first;
  }

  private severalContexts(gap: number, lookahead: Lookahead): string | undefined {
    const contexts = this.starts!.map((_, index) =>
      this.scanner.context(this.paths[gap < this.joins[index] ? index : 0][gap], lookahead),
    );
    return contexts.includes(COMMITTED) ? undefined : contexts.join();
  }

  private keyOf(contexts: string | number, coreEnd: number): string | number {
    const { coreStart, length } = this;
    const isSimple = typeof contexts === 'number' && coreStart === 0 && length - coreEnd <= NUMBERED_TAIL;
    return (
      (isSimple ? this.numberOf(contexts, coreEnd) : undefined) ??
      `${contexts}\n${this.slice(0, coreStart)}\n${this.slice(coreEnd, length)}`
    );
  }

  private numberOf(context: number, coreEnd: number): number | undefined {
    let key = context;
    for (let index = coreEnd; index < coreEnd + NUMBERED_TAIL; index++) {
      const digit = index < this.length ? this.scanner.columnOf(this.symbols[index]) + 1 : 0;
      if (digit >= COLUMNS) return undefined;
      key = key * COLUMNS + digit;
    }
    return key;
  }

  private slice(from: number, to: number): string {
    return this.text!.slice(this.offsets[from], this.offsets[to]);
  }
}
