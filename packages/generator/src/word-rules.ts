import type { Syntax } from '@lemmata/ingest';
import type { Alphabet } from './alphabet.js';
import type { Cell, CellAffix, Step } from './cell.js';
import { fault } from './faults.js';
import {
  bind,
  checkFormCount,
  instantiate,
  keyOf,
  NO_FEATURES,
  unify,
  type OpenStructure,
  type Structure,
} from './features.js';
import { GRAMMAR_LIMITS } from './limits.js';
import { depthOf } from './recursion.js';
import { Scope, type Source } from './scope.js';
import type { Types } from './types.js';

interface WordRuleAffix extends Required<Omit<CellAffix, 'copies'>> {
  /** Its declaration, unless it stands in place. */
  name?: Syntax.Token;
}

/** One reading of a rule: which part is the stem, and which affix joins it on which side. */
interface Production {
  name: Syntax.Token;
  result: OpenStructure;
  stem: OpenStructure;
  /** How often the rule may apply in one form, if it says so. */
  depth: number | undefined;
  join?: { side: 'before' | 'after'; wanted: OpenStructure; affix: WordRuleAffix };
}

interface Move {
  production: Production;
  structure: Structure;
  affix?: CellAffix;
}

export type FinishedCell = Cell & Structure;

/** The goals, affixes and word rules of the `Grammar` section. */
export class WordRules {
  /** The declarations that have helped to make a finished word. */
  readonly used = new Set<Syntax.Location>();
  readonly declared: Syntax.WordRuleNode[];
  private readonly goals: (Structure & { name: Syntax.Token })[] = [];
  private readonly productions: Production[] = [];
  private readonly moves = new Map<string, Move[]>();

  constructor(
    source: Source,
    private readonly types: Types,
    private readonly alphabet: Alphabet,
  ) {
    this.declared = new Scope(source, 'rule', source.tree.wordRules, (node) => node).all();
    const affixes: WordRuleAffix[] = [];
    source.faults.each(this.declared, (node) => {
      if (node.kind === 'goal') this.goals.push({ ...types.structure(node.structure), name: node.name });
      if (node.kind !== 'affix') return;
      const { text, structure } = node.affix;
      affixes.push({
        name: node.name,
        text: alphabet.affixText(text),
        structure: types.structure(structure),
      });
    });
    source.faults.each(this.declared, (node) => node.kind === 'rule' && this.addRule(node, affixes));
  }

  private addRule(
    { name, ...node }: Syntax.WordRuleNode & { kind: 'rule' },
    affixes: readonly WordRuleAffix[],
  ): void {
    const openOf = (structure: Syntax.StructureNode): OpenStructure =>
      this.types.openStructure(this.types.get(structure.name), structure.features);
    const result = openOf(node.result);
    const depth = node.depth && depthOf(node.depth);
    const parts = node.parts.map(({ structure }) => openOf(structure));
    if (parts.length === 1) return void this.productions.push({ name, result, depth, stem: parts[0] });
    const inPlace = node.parts.some(({ text }) => text);
    node.parts.forEach(({ text }, index) => {
      const wanted = parts[index];
      const side = index === 0 ? 'before' : 'after';
      const own = text ? [{ text: this.alphabet.affixText(text), structure: wanted }] : [];
      for (const affix of inPlace ? own : affixes) {
        if (!bind(wanted, affix.structure, NO_FEATURES)) continue;
        this.productions.push({ name, result, depth, stem: parts[1 - index], join: { side, wanted, affix } });
      }
    });
  }

  /** Every finished word that the rules make from a stem with this structure. */
  cells(start: Structure, at: Syntax.Location): FinishedCell[] {
    const bare: Cell = { features: start.features, before: [], after: [], weight: 0, steps: [] };
    if (this.declared.length === 0) return [{ ...bare, type: start.type }];
    const cells: FinishedCell[] = [];
    const path: { key: string; turns: number; name?: Syntax.Token }[] = [];
    let visits = 0;
    const visit = (structure: Structure, cell: Cell, turns: number, name?: Syntax.Token): void => {
      const key = keyOf(structure);
      const repeat = path.findIndex((earlier) => earlier.key === key && earlier.turns === turns);
      path.push({ key, turns, name });
      if (repeat >= 0 || path.length > GRAMMAR_LIMITS.nesting + 1) {
        const names = [...new Set(path.slice(Math.max(repeat, 0) + 1).map((step) => step.name!.text))].join(
          ', ',
        );
        const what = repeat >= 0 ? 'endless recursion' : `over ${GRAMMAR_LIMITS.nesting} rules in a row`;
        const remedy =
          'Give the result a feature that the rule does not accept, such as stage=word, or end a rule with depth 2.';
        throw fault(name!, `${what} through ${names}`, remedy);
      }
      checkFormCount(++visits, at);
      for (const goal of this.goals) {
        const features = goal.type === structure.type && unify(structure.features, goal.features);
        if (!features) continue;
        cells.push({ ...cell, type: goal.type, features });
        this.used.add(goal.name);
        for (const step of cell.steps) this.used.add(step.at);
      }
      for (const move of this.movesFrom(structure, key)) {
        const { name: next, depth } = move.production;
        if (depth && path.filter((step) => step.name === next).length >= depth) continue;
        visit(move.structure, advance(cell, move), depth ? turns + 1 : turns, next);
      }
      path.pop();
    };
    visit(start, bare, 0);
    return cells;
  }

  private movesFrom(structure: Structure, key: string): Move[] {
    let moves = this.moves.get(key);
    if (moves) return moves;
    moves = this.productions.flatMap((production): Move[] => {
      const { result, stem, join } = production;
      let bindings = bind(stem, structure, NO_FEATURES);
      if (bindings && join) bindings = bind(join.wanted, join.affix.structure, bindings);
      const features = bindings && instantiate(result, bindings);
      if (!bindings || !features) return [];
      const made = { production, structure: { type: result.type, features } };
      if (!join) return [made];
      // Constraints see the affix as this rule narrows it.
      const narrowed = instantiate(join.wanted, bindings);
      const own = narrowed && unify(join.affix.structure.features, narrowed);
      return own
        ? [
            {
              ...made,
              affix: { text: join.affix.text, structure: { type: join.wanted.type, features: own } },
            },
          ]
        : [];
    });
    this.moves.set(key, moves);
    return moves;
  }
}

function advance(cell: Cell, { production: { name, join }, affix }: Move): Cell {
  const steps: Step[] = [...cell.steps, { kind: 'rule', name: name.text, at: name }];
  if (!join || !affix) return { ...cell, steps };
  if (join.affix.name) steps.push({ kind: 'affix', name: join.affix.name.text, at: join.affix.name });
  return join.side === 'before'
    ? { ...cell, steps, before: [affix, ...cell.before] }
    : { ...cell, steps, after: [...cell.after, affix] };
}
