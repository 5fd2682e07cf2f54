import type { Syntax } from '@lemmata/ingest';
import { ANY, BOUNDARY, EDGE, type Alphabet } from '../alphabet.js';
import { fault } from '../faults.js';
import type { Structure } from '../features.js';
import { GRAMMAR_LIMITS } from '../limits.js';
import { Scope, type Source } from '../scope.js';
import type { Types } from '../types.js';
import { checkPairCount, Pairs, type Pair } from './pairs.js';

/** One step of a context. */
export interface Item {
  symbols: ReadonlySet<number>;
  negated: boolean;
  /** Whether `*` is among the choices. */
  picks: boolean;
  pairs: readonly Pair[];
  repeat: Syntax.ContextNode['repeat'];
}

/** The surfaces that a rule's focus gives one lexical side. */
export interface Focus {
  lexical: readonly number[];
  surfaces: string[];
}

export interface SpellingRule {
  name: Syntax.Token;
  allows: boolean;
  demands: boolean;
  /** Nearest the focus first. */
  left: readonly Item[];
  foci: readonly Focus[];
  right: readonly Item[];
  constraints: readonly Structure[];
  /** Whether a `*` picks the affix that the constraints test. */
  picks: boolean;
  /** Whether a context holds a pair, and so depends on other rules. */
  readsSurface: boolean;
}

export function matchesSymbol({ symbols, negated }: Item, symbol: number): boolean {
  return (symbols.has(symbol) || (symbol >= 0 && symbols.has(ANY))) !== negated;
}

const MARKS = new Map([
  ['~', EDGE],
  ['+', BOUNDARY],
]);

class SpellingRuleCompiler {
  constructor(
    private readonly alphabet: Alphabet,
    private readonly pairs: Pairs,
    private readonly types: Types,
  ) {}

  rule({ name, operator, ...node }: Syntax.SpellingRuleNode): SpellingRule {
    const left = node.left.flatMap((item) => this.items(item)).reverse();
    // A constraint without brackets looks like one more item of the right context.
    const end = node.right.findLastIndex((item) => !this.isType(item)) + 1;
    const bare = node.right.slice(end).map(({ at }) => ({ name: at, features: [] }));
    const right = node.right.slice(0, end).flatMap((item) => this.items(item));
    const items = [...left, ...right];
    if (items.length + node.focus.length > GRAMMAR_LIMITS.spellingRuleItems) {
      throw fault(
        name,
        `a rule has at most ${GRAMMAR_LIMITS.spellingRuleItems} items`,
        'Use a run such as {a b}.',
      );
    }
    return {
      name,
      allows: operator !== '<=',
      demands: operator !== '=>',
      left,
      foci: this.foci(node.focus),
      right,
      constraints: [...bare, ...node.constraints].map((constraint) => this.types.structure(constraint)),
      picks: items.some((item) => item.picks),
      readsSurface: items.some((item) => item.pairs.length > 0),
    };
  }

  private isType({ at, choices }: Syntax.ContextNode): boolean {
    const isName = choices.length === 1 && choices[0] === at && at.text.length > 1;
    return isName && this.types.has(at) && !this.alphabet.classes.has(at) && !this.pairs.has(at);
  }

  private items({ at, choices, negated, repeat }: Syntax.ContextNode): Item[] {
    const item = { symbols: new Set<number>(), negated, picks: false, pairs: [] as Pair[], repeat };
    for (const choice of choices) {
      if (!('kind' in choice) || this.pairs.has(choice)) item.pairs.push(...this.pairs.union([choice], at));
      else if (choice.kind === 'mark' && choice.text === '*') item.picks = true;
      else if (choice.kind === 'mark' && MARKS.has(choice.text)) item.symbols.add(MARKS.get(choice.text)!);
      else {
        const steps = this.alphabet.choices(choice, this.pairs.names());
        if (steps.length === 1) steps[0].forEach((symbol) => item.symbols.add(symbol));
        else if (choices.length === 1 && repeat === 'once' && !negated) {
          return steps.map((symbols) => ({ ...item, symbols: new Set(symbols) }));
        } else throw fault(choice, 'a choice in a context is one symbol', 'Write a rule for each sequence.');
      }
    }
    if (negated && (item.picks || item.pairs.length > 0)) {
      throw fault(at, '! cannot go before a pair or *', 'Negate symbols, classes, + or ~.');
    }
    return [item];
  }

  private foci(nodes: readonly Syntax.ContextNode[]): Focus[] {
    let pairs = [{ lexical: [] as number[], surface: '' }];
    for (const { at, choices, negated, repeat } of nodes) {
      const isSymbol = (choice: Syntax.PairNode | Syntax.Token): boolean =>
        'kind' in choice &&
        !this.pairs.has(choice) &&
        (choice.kind === 'mark' ||
          choice.kind === 'string' ||
          choice.text.length === 1 ||
          this.alphabet.classes.has(choice));
      if (negated || repeat !== 'once' || choices.some(isSymbol)) {
        throw fault(at, 'the focus must be a pair', 'Write it as surface/lexical, or name one from @ Pairs.');
      }
      const next = this.pairs.union(choices, at);
      if (next.some(({ surface }) => surface === undefined)) {
        throw fault(
          at,
          'this focus allows any surface at all',
          'Name its symbols, or list the surface alphabet.',
        );
      }
      checkPairCount(pairs.length * next.length, at);
      pairs = pairs.flatMap((first) =>
        next.map(({ lexical, surface }) => ({
          lexical: [...first.lexical, ...lexical],
          surface: first.surface + surface!,
        })),
      );
    }
    const foci = new Map<string, Focus>();
    for (const { lexical, surface } of pairs) {
      const focus = foci.get(lexical.join()) ?? { lexical, surfaces: [] };
      if (!focus.surfaces.includes(surface)) focus.surfaces.push(surface);
      foci.set(lexical.join(), focus);
    }
    return [...foci.values()];
  }
}

export function compileSpellingRules(source: Source, alphabet: Alphabet, types: Types): SpellingRule[] {
  const compiler = new SpellingRuleCompiler(alphabet, new Pairs(source, alphabet), types);
  return new Scope(source, 'spelling rule', source.tree.spellingRules, (node) => compiler.rule(node)).all();
}
