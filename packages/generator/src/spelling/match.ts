import { ANY, BOUNDARY, EDGE } from '../alphabet.js';
import type { Chain, MetConstraints } from './affixes.js';
import type { Pair } from './pairs.js';
import { matchesSymbol, type Item, type SpellingRule } from './spelling-rules.js';

/** A word before spelling: its symbols between two edges, with a boundary between each two morphemes. */
export class LexicalWord {
  readonly symbols: number[] = [EDGE];
  /** Where each morpheme starts, and then one past the last edge. */
  readonly starts: number[] = [];
  readonly rootStart: number;

  constructor(
    readonly chain: Chain,
    root: readonly number[],
    private readonly metConstraints: MetConstraints,
  ) {
    for (const { symbols } of chain.before) this.append(symbols);
    this.rootStart = this.symbols.length;
    this.append(root);
    for (const { symbols } of chain.after) this.append(symbols);
    this.symbols[this.symbols.length - 1] = EDGE;
    this.starts.push(this.symbols.length);
  }

  private append(symbols: readonly number[]): void {
    this.starts.push(this.symbols.length);
    for (const symbol of symbols) this.symbols.push(symbol);
    this.symbols.push(BOUNDARY);
  }

  holds(lexical: readonly number[], start: number): boolean {
    for (let index = 0; index < lexical.length; index++) {
      const symbol = this.symbols[start + index];
      if (symbol !== lexical[index] && !(lexical[index] === ANY && symbol >= 0)) return false;
    }
    return true;
  }

  /** Whether the affix that the boundary at `position` attaches meets the rule's constraints. */
  pickMeets(rule: SpellingRule, position: number): boolean {
    if (rule.constraints.length === 0) return true;
    const { before, after } = this.chain;
    const index = this.starts.indexOf(position + 1) - 1;
    return (before[index] ?? after[index - before.length]).metConstraints.rules.has(rule);
  }

  /** Whether the entry or any affix meets the rule's constraints. */
  meets(rule: SpellingRule): boolean {
    const meets = ({ metConstraints }: { metConstraints: MetConstraints }): boolean =>
      metConstraints.rules.has(rule);
    return (
      this.metConstraints.rules.has(rule) || this.chain.before.some(meets) || this.chain.after.some(meets)
    );
  }
}

/** Says whether the symbols from `start` have the pair's surface. Their lexical side is known to fit. */
export type SurfaceTest = (pair: Pair, start: number) => boolean;

/** A set of positions that is emptied and filled again millions of times, and so makes no garbage. */
class Positions {
  size = 0;
  readonly list: number[] = [];
  private readonly isMember: boolean[] = [];

  add(position: number): void {
    if (this.isMember[position]) return;
    this.isMember[position] = true;
    this.list[this.size++] = position;
  }

  clear(): void {
    while (this.size > 0) this.isMember[this.list[--this.size]] = false;
  }
}

const [ONE_SET, OTHER_SET] = [new Positions(), new Positions()];

/** The positions that one step of an item leads to from `position`, where a position is a gap before a symbol. */
function step(
  word: LexicalWord,
  rule: SpellingRule,
  item: Item,
  position: number,
  direction: number,
  test: SurfaceTest,
  reached: Positions,
): void {
  const index = direction > 0 ? position : position - 1;
  if (index < 0 || index >= word.symbols.length) return;
  const symbol = word.symbols[index];
  if (matchesSymbol(item, symbol) || (item.picks && symbol === BOUNDARY && word.pickMeets(rule, index))) {
    reached.add(position + direction);
  }
  for (const pair of item.pairs) {
    const start = direction > 0 ? position : position - pair.lexical.length;
    if (word.holds(pair.lexical, start) && test(pair, start))
      reached.add(position + direction * pair.lexical.length);
  }
}

function matchesSide(
  word: LexicalWord,
  rule: SpellingRule,
  position: number,
  direction: number,
  test: SurfaceTest,
): boolean {
  const items = direction > 0 ? rule.right : rule.left;
  let next = 0;
  // Most items take exactly one symbol, which needs no set of positions.
  for (; next < items.length && items[next].repeat === 'once' && items[next].pairs.length === 0; next++) {
    const index = direction > 0 ? position : position - 1;
    if (index < 0 || index >= word.symbols.length) return false;
    const symbol = word.symbols[index];
    const picked = items[next].picks && symbol === BOUNDARY && word.pickMeets(rule, index);
    if (!picked && !matchesSymbol(items[next], symbol)) return false;
    position += direction;
  }
  if (next === items.length) return true;
  let positions = ONE_SET;
  positions.clear();
  positions.add(position);
  for (; next < items.length && positions.size > 0; next++) {
    const item = items[next];
    // A set visits what is added to it while it is walked, so a run steps into its own set.
    const reached = item.repeat === 'run' ? positions : positions === ONE_SET ? OTHER_SET : ONE_SET;
    if (reached !== positions) reached.clear();
    for (let index = 0; index < positions.size; index++) {
      if (item.repeat === 'optional') reached.add(positions.list[index]);
      step(word, rule, item, positions.list[index], direction, test, reached);
    }
    positions = reached;
  }
  return positions.size > 0;
}

/** Whether the rule's contexts and constraints hold around the symbols from `start` to `end`. */
export function inContext(
  word: LexicalWord,
  rule: SpellingRule,
  start: number,
  end: number,
  test: SurfaceTest,
): boolean {
  return (
    matchesSide(word, rule, end, 1, test) &&
    matchesSide(word, rule, start, -1, test) &&
    (rule.picks || rule.constraints.length === 0 || word.meets(rule))
  );
}
