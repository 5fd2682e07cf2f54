import type { Syntax } from '@lemmata/ingest';

/** A part of a grammar that can keep a form from being made. */
export interface Obstacle {
  kind: 'row' | 'feature' | 'spelling' | 'rule';
  /** What it does, if it is in the way. */
  message: string;
  at: Syntax.Location;
  /** The node of the tree, and what stands in its place once the obstacle is lifted. With nothing, it goes. */
  node: object;
  lifted?: object;
}

function ofRows(rows: readonly Syntax.RowNode[], owner: string): Obstacle[] {
  return rows.flatMap((node): Obstacle[] => {
    const row = { kind: 'row', at: node.at, node } as const;
    if (node.kind === 'remove') return [{ ...row, message: `a row of ${owner} removes the cell` }];
    if (node.kind !== 'replace') return [];
    return [{ ...row, message: `a row of ${owner} replaces the cell`, lifted: { ...node, kind: 'add' } }];
  });
}

function textOf({ attribute, negated, values }: Syntax.FeatureNode): string {
  const list = values.map(({ text }) => text).join('|');
  return attribute ? `${attribute.text}${negated ? '!=' : '='}${list}` : list;
}

/** Those that only take forms away, so that all can be lifted together. */
export function restrictionsOf({ paradigms, spellingRules, words }: Syntax.GrammarTree): Obstacle[] {
  return [
    ...words.flatMap(({ description, at }) =>
      description.features.flat().map((node): Obstacle => {
        return { kind: 'feature', message: `the entry's ${textOf(node)} leaves the cell out`, at, node };
      }),
    ),
    ...words.flatMap(({ description, lemma }) => ofRows(description.rows ?? [], `"${lemma}"`)),
    ...paradigms.flatMap(({ name, rows }) => ofRows(rows, name.text)),
    ...spellingRules
      .filter(({ operator }) => operator.startsWith('<'))
      .map((node): Obstacle => {
        const lifted = node.operator.endsWith('>') ? { ...node, operator: '=>' } : undefined;
        return {
          kind: 'spelling',
          message: `${node.name.text} must apply here`,
          at: node.name,
          node,
          lifted,
        };
      }),
  ];
}

function ofDepth(depth: Syntax.Token | undefined, kind: Obstacle['kind'], owner: string): Obstacle[] {
  if (!depth) return [];
  const lifted = { ...depth, text: String(Number(depth.text) + 1) };
  return [{ kind, message: `${owner} stops at depth ${depth.text}`, at: depth, node: depth, lifted }];
}

/** Conditions that keep a rule from applying. Lifting several would let the rules make almost anything. */
export function conditionsOf({ paradigms, spellingRules, wordRules }: Syntax.GrammarTree): Obstacle[] {
  const ofSpelling = spellingRules.flatMap((node) => {
    const { name, left, right, constraints } = node;
    const without = (what: string, parts: Partial<Syntax.SpellingRuleNode>): Obstacle => {
      const message = `${name.text} would make it, but ${what} not fit`;
      return { kind: 'spelling', message, at: name, node, lifted: { ...node, ...parts, operator: '=>' } };
    };
    return [
      ...(constraints.length > 0 ? [without('its constraints do', { constraints: [] })] : []),
      ...(left.length > 0 ? [without('its left context does', { left: [] })] : []),
      ...(right.length > 0 ? [without('its right context does', { right: [] })] : []),
    ];
  });
  const ofWordRules = wordRules.flatMap((rule) => {
    const wanted =
      rule.kind === 'rule'
        ? rule.parts.map(({ structure }) => structure)
        : rule.kind === 'goal'
          ? [rule.structure]
          : [];
    return wanted
      .flatMap(({ features }) => features)
      .map((node): Obstacle => {
        const asked = node.variable ? `agreement in ${node.attribute?.text}` : textOf(node);
        return { kind: 'rule', message: `${rule.name.text} asks for ${asked}`, at: node.at, node };
      });
  });
  const forms = paradigms.flatMap(({ rows }) => rows.flatMap((row) => ('forms' in row ? row.forms : [])));
  return [
    ...wordRules.flatMap((rule) => (rule.kind === 'rule' ? ofDepth(rule.depth, 'rule', rule.name.text) : [])),
    ...forms.flatMap(({ depth, continuation }) =>
      ofDepth(depth, 'row', `the continuation with ${continuation?.text}`),
    ),
    ...ofSpelling,
    ...ofWordRules,
  ];
}

/** The tree with these obstacles lifted. What they leave unchanged is shared, not copied. */
export function lift(tree: Syntax.GrammarTree, obstacles: readonly Obstacle[]): Syntax.GrammarTree {
  const replacements = new Map<unknown, unknown>(obstacles.map(({ node, lifted }) => [node, lifted]));
  const visit = (node: unknown): unknown => {
    if (replacements.has(node)) return replacements.get(node);
    if (typeof node !== 'object' || node === null || 'line' in node) return node;
    const old = Object.entries(node);
    const entries = old.map(([key, value]) => [key, visit(value)] as const);
    if (entries.every(([, value], index) => value === old[index][1])) return node;
    if (!Array.isArray(node)) return Object.fromEntries(entries);
    return entries.flatMap(([, value]) => (value === undefined ? [] : [value]));
  };
  return visit(tree) as Syntax.GrammarTree;
}
