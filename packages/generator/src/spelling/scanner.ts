import { Interner } from '@lemmata/model';
import { ANY, BOUNDARY } from '../alphabet.js';
import { matchesSymbol, type Item, type SpellingRule } from './spelling-rules.js';

/** A place in a rule, reached by reading its left context, focus and right context in turn. */
interface Node {
  id: number;
  /** Whether it lies past the focus, a pair or a `*`. Before those, only lexical symbols have mattered. */
  committed: boolean;
  final: boolean;
  arcs: { accepts: (symbol: number) => boolean; to: Node }[];
  skips: Node[];
}

/** The places that the rules have reached after some symbols. States and arcs are made when first needed. */
export interface ScanState {
  id: number;
  nodes: readonly Node[];
  /** Whether a rule's match ends here. */
  matches: boolean;
  /** By column. */
  arcs: (ScanState | undefined)[];
}

/** The places from which a rule can still match, given the symbols that follow. It is read from right to left. */
export interface Lookahead {
  id: number;
  nodes: ReadonlySet<Node>;
  /** By column. */
  arcs: (Lookahead | undefined)[];
  /** The results of `context`, by the state's number. */
  contexts: (number | undefined)[];
}

/** What `context` gives where a match has passed its focus already. */
export const COMMITTED = -1;

/** States kept, so that a grammar with many long contexts cannot fill the memory. */
const MAX_STATES = 20_000;
/** Symbols below this, the letters of most alphabets, find their column without hashing. */
const LOW_SYMBOLS = 0x800;

/**
 * Finds where spelling rules might apply, by an automaton for each direction. It ignores constraints
 * and surfaces, so it may see a match where there is none, but never misses one.
 */
export class Scanner {
  readonly start: ScanState;
  /** The lookahead with nothing left to read. */
  readonly end: Lookahead;
  private readonly roots: Node[] = [];
  private readonly states = new Map<string, ScanState>();
  private readonly contexts = new Map<string, number>();
  private readonly lookaheads = new Map<string, Lookahead>();
  private readonly unions = new Map<string, Lookahead>();
  private readonly nodes: Node[] = [];
  private readonly symbols = new Interner<number>();
  private readonly lowColumns = new Int32Array(LOW_SYMBOLS).fill(-1);

  constructor(rules: readonly SpellingRule[]) {
    for (const rule of rules) {
      let node = this.node(false);
      this.roots.push(node);
      for (const item of rule.left.toReversed()) node = this.addItem(node, item);
      const focusEnd = this.node(true);
      const addRight = (from: Node): void => {
        rule.right.reduce((last, item) => this.addItem(last, item, true), from).final = true;
      };
      const sequences = rule.foci.map(({ lexical }) => lexical);
      this.addSequences(
        node,
        focusEnd,
        sequences.filter(({ length }) => length > 0),
      );
      addRight(focusEnd);
      // An insertion commits only with the first symbol after it, or every gap would count as touched.
      if (sequences.some(({ length }) => length === 0)) addRight(node);
    }
    this.start = this.state([]);
    this.end = this.lookahead(this.nodes.filter((node) => node.final));
  }

  get isFull(): boolean {
    return this.states.size + this.lookaheads.size > MAX_STATES;
  }

  /** A small number for a symbol. */
  columnOf(symbol: number): number {
    if (symbol < 0 || symbol >= LOW_SYMBOLS) return this.symbols.intern(symbol);
    if (this.lowColumns[symbol] < 0) this.lowColumns[symbol] = this.symbols.intern(symbol);
    return this.lowColumns[symbol];
  }

  next(state: ScanState, symbol: number): ScanState {
    return (state.arcs[this.columnOf(symbol)] ??= this.findNext(state, symbol));
  }

  private findNext({ nodes }: ScanState, symbol: number): ScanState {
    return this.state(
      nodes.flatMap(({ arcs }) => arcs.filter(({ accepts }) => accepts(symbol)).map(({ to }) => to)),
    );
  }

  /** The lookahead before a word's remainder that may have any one of these. */
  either(lookaheads: readonly Lookahead[]): Lookahead {
    const each = [...new Set(lookaheads)];
    if (each.length === 1) return each[0];
    const key = each.map(({ id }) => id).join();
    if (!this.unions.has(key))
      this.unions.set(
        key,
        this.lookahead(this.nodes.filter((node) => each.some(({ nodes }) => nodes.has(node)))),
      );
    return this.unions.get(key)!;
  }

  previous(lookahead: Lookahead, symbol: number): Lookahead {
    return (lookahead.arcs[this.columnOf(symbol)] ??= this.findPrevious(lookahead, symbol));
  }

  private findPrevious(lookahead: Lookahead, symbol: number): Lookahead {
    const isLive = (node: Node): boolean => lookahead.nodes.has(node) || node.skips.some(isLive);
    return this.lookahead(
      this.nodes.filter(
        ({ final, arcs }) => final || arcs.some(({ accepts, to }) => accepts(symbol) && isLive(to)),
      ),
    );
  }

  /** A number for the left contexts that are under way at a gap and can lead to a match, or `COMMITTED`. */
  context(state: ScanState, lookahead: Lookahead): number {
    return (lookahead.contexts[state.id] ??= this.findContext(state, lookahead));
  }

  private findContext(state: ScanState, lookahead: Lookahead): number {
    const live = state.nodes.filter((node) => lookahead.nodes.has(node));
    const key = keyOf(live);
    if (!this.contexts.has(key)) this.contexts.set(key, this.contexts.size);
    return live.some(({ committed }) => committed) ? COMMITTED : this.contexts.get(key)!;
  }

  private node(committed: boolean): Node {
    const node = { id: this.nodes.length, committed, final: false, arcs: [], skips: [] };
    this.nodes.push(node);
    return node;
  }

  private addItem(from: Node, item: Item, commits = false): Node {
    const to = this.node(commits || from.committed || item.picks || item.pairs.length > 0);
    const accepts = (symbol: number): boolean =>
      matchesSymbol(item, symbol) || (item.picks && symbol === BOUNDARY);
    const origin = item.repeat === 'run' ? to : from;
    if (item.repeat !== 'once') from.skips.push(to);
    origin.arcs.push({ accepts, to });
    this.addSequences(
      origin,
      to,
      item.pairs.map(({ lexical }) => lexical),
    );
    return to;
  }

  private addSequences(from: Node, to: Node, sequences: readonly (readonly number[])[]): void {
    for (const sequence of sequences) {
      if (sequence.length === 0 && from !== to && !from.skips.includes(to)) from.skips.push(to);
      sequence.reduce((node, wanted, index) => {
        const next = index === sequence.length - 1 ? to : this.node(true);
        node.arcs.push({
          accepts: (symbol) => symbol === wanted || (wanted === ANY && symbol >= 0),
          to: next,
        });
        return next;
      }, from);
    }
  }

  private state(seeds: readonly Node[]): ScanState {
    const closure = new Set([...seeds, ...this.roots]);
    for (const node of closure) for (const skip of node.skips) closure.add(skip);
    const nodes = [...closure].sort((one, other) => one.id - other.id);
    const key = keyOf(nodes);
    if (!this.states.has(key)) {
      this.states.set(key, {
        id: this.states.size,
        nodes,
        matches: nodes.some((node) => node.final),
        arcs: [],
      });
    }
    return this.states.get(key)!;
  }

  private lookahead(nodes: readonly Node[]): Lookahead {
    const key = keyOf(nodes);
    if (!this.lookaheads.has(key))
      this.lookaheads.set(key, {
        id: this.lookaheads.size,
        nodes: new Set(nodes),
        arcs: [],
        contexts: [],
      });
    return this.lookaheads.get(key)!;
  }
}

function keyOf(nodes: readonly Node[]): string {
  return nodes.map(({ id }) => id).join();
}
