import type { Syntax } from '@lemmata/ingest';
import { InputError } from '@lemmata/model';
import { cached, fault, suggestion, type Faults } from './faults.js';
import { GRAMMAR_LIMITS } from './limits.js';

/** What every part of a grammar is compiled from. */
export interface Source {
  tree: Syntax.GrammarTree;
  faults: Faults;
}

export function unknownName(
  { tree }: Source,
  name: Syntax.Token,
  kind: string,
  names: Iterable<string>,
  remedy = 'Declare it, or mend the name.',
): InputError {
  // The syntax error in its declaration has been reported already.
  if (tree.broken.has(name.text)) return new InputError([]);
  return fault(name, `unknown ${kind} ${name.text}`, suggestion(name.text, names, remedy));
}

/** The declarations of one kind, compiled on first use so that their order does not matter. */
export class Scope<Node extends Syntax.Declared, Value> {
  private readonly nodes = new Map<string, Node>();
  private readonly values = new Map<string, Value | InputError>();
  private readonly open: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly kind: string,
    nodes: readonly Node[],
    private readonly compile: (node: Node) => Value,
    private readonly cycleRemedy = 'Break the cycle.',
  ) {
    source.faults.each(nodes, (node) => {
      const first = this.nodes.get(node.name.text)?.name.line;
      if (!first) return this.nodes.set(node.name.text, node);
      const remedy = `Rename one. The first is at ${first.file}:${first.number}.`;
      throw fault(node.name, `the ${kind} ${node.name.text} is declared twice`, remedy);
    });
  }

  has(name: Syntax.Token): boolean {
    return name.kind !== 'string' && this.nodes.has(name.text);
  }

  names(): string[] {
    return [...this.nodes.keys()];
  }

  get(name: Syntax.Token): Value {
    const node = this.nodes.get(name.text);
    if (!node) throw unknownName(this.source, name, this.kind, this.nodes.keys());
    if (this.open.includes(name.text)) {
      const cycle = [...this.open.slice(this.open.indexOf(name.text)), name.text].join(' -> ');
      throw fault(name, `the ${this.kind} ${name.text} depends on itself: ${cycle}`, this.cycleRemedy);
    }
    if (this.open.length >= GRAMMAR_LIMITS.nesting) {
      const message = `the ${this.kind} ${name.text} is nested over ${GRAMMAR_LIMITS.nesting} deep`;
      throw fault(name, message, 'Use fewer levels.');
    }
    this.open.push(name.text);
    try {
      return cached(this.values, name.text, () => this.compile(node));
    } finally {
      this.open.pop();
    }
  }

  /** Compiles every declaration, files the errors, and returns the rest. */
  all(): Value[] {
    return this.source.faults.map(this.nodes.values(), (node) => this.get(node.name));
  }
}
