import { ANY, BOUNDARY, EDGE } from '../alphabet.js';
import { matchesSymbol, type Item, type SpellingRule } from './rules.js';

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
  nodes: readonly Node[];
  /** Whether a new match may begin at each symbol. */
  restarts: boolean;
  /** Whether a rule's match ends here. */
  matches: boolean;
  arcs: Map<number, ScanState>;
  /** The same for states that agree in all the left contexts under way. */
  context: number;
  /** The state with only the committed nodes. */
  committed?: ScanState;
}

/** States kept, so that a grammar with many long contexts cannot fill the memory. */
const MAX_STATES = 100_000;

/**
 * Finds where spelling rules might apply, by one automaton for all of them. It ignores constraints
 * and surfaces, so it may see a match where there is none, but never misses one.
 */
export class Scanner {
  readonly start: ScanState;
  private readonly roots: Node[] = [];
  private readonly states = new Map<string, ScanState>();
  private readonly contexts = new Map<string, number>();
  private nodeCount = 0;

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
    this.start = this.state([], true);
  }

  get isFull(): boolean {
    return this.states.size > MAX_STATES;
  }

  next(state: ScanState, symbol: number): ScanState {
    let next = state.arcs.get(symbol);
    if (next) return next;
    const targets = state.nodes.flatMap(({ arcs }) =>
      arcs.filter(({ accepts }) => accepts(symbol)).map(({ to }) => to),
    );
    next = this.state(targets, state.restarts);
    state.arcs.set(symbol, next);
    return next;
  }

  /** Whether a match that is committed in `state` could succeed, if the root goes on with these symbols. */
  reaches(state: ScanState, root: readonly number[], from: number): boolean {
    let rest = (state.committed ??= this.state(
      state.nodes.filter((node) => node.committed),
      false,
    ));
    for (let index = from; index < root.length && rest.nodes.length > 0; index++) {
      rest = this.next(rest, root[index]);
      if (rest.matches) return true;
    }
    return this.next(rest, BOUNDARY).nodes.length > 0 || this.next(rest, EDGE).nodes.length > 0;
  }

  private node(committed: boolean): Node {
    return { id: this.nodeCount++, committed, final: false, arcs: [], skips: [] };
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
      if (sequence.length === 0) from.skips.push(to);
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

  private state(seeds: readonly Node[], restarts: boolean): ScanState {
    const closure = new Set(restarts ? [...seeds, ...this.roots] : seeds);
    for (const node of closure) for (const skip of node.skips) closure.add(skip);
    const nodes = [...closure].sort((one, other) => one.id - other.id);
    const key = `${restarts}${nodes.map(({ id }) => id).join()}`;
    let state = this.states.get(key);
    if (state) return state;
    const context = nodes.flatMap(({ id, committed }) => (committed ? [] : [id])).join();
    if (!this.contexts.has(context)) this.contexts.set(context, this.contexts.size);
    const matches = nodes.some((node) => node.final);
    state = { nodes, restarts, matches, arcs: new Map(), context: this.contexts.get(context)! };
    this.states.set(key, state);
    return state;
  }
}
