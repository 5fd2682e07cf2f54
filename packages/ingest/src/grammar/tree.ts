import type { InputError, Place, WrittenContextRule } from '@lemmata/model';

export interface SourceLine {
  file: string;
  number?: number;
  text?: string;
}

/** Where something was written. */
export interface Location {
  line: SourceLine;
  column?: number;
}

export interface Token extends Location {
  /** `quoted` is a name in single quotes, which is never a keyword. */
  kind: 'name' | 'quoted' | 'string' | 'mark';
  text: string;
}

/** `a=x|y`, `a!=x`, `a=$v=x`, `a=?`, or a value alone. */
export interface FeatureNode {
  at: Token;
  attribute?: Token;
  variable?: Token;
  negated: boolean;
  values: Token[];
}

export interface StructureNode {
  name: Token;
  features: FeatureNode[];
}

export interface Declared {
  name: Token;
}

/** An alphabet, an attribute or a class. */
export interface ListNode extends Declared {
  members: Token[];
}

export interface TypeNode extends Declared {
  shown: Token[];
  hidden: Token[];
}

export interface AffixNode {
  text: Token;
  structure: StructureNode;
}

export type WordRuleNode = Declared &
  (
    | { kind: 'goal'; structure: StructureNode }
    | { kind: 'affix'; affix: AffixNode }
    | {
        kind: 'rule';
        result: StructureNode;
        parts: { text?: Token; structure: StructureNode }[];
        depth?: Token;
      }
  );

export interface PairNode {
  at: Token;
  surface: Token[];
  lexical: Token[];
}

export interface PairsNode extends Declared {
  members: (PairNode | Token)[];
}

export interface ContextNode {
  at: Token;
  choices: (PairNode | Token)[];
  negated: boolean;
  repeat: 'once' | 'optional' | 'run';
}

export interface SpellingRuleNode extends Declared {
  operator: string;
  left: ContextNode[];
  focus: ContextNode[];
  right: ContextNode[];
  constraints: StructureNode[];
}

/** What stands in parentheses after a word, a form or a paradigm's first line. */
export interface Annotation {
  weight?: number;
  places?: readonly Place[];
}

export interface FormNode extends Annotation {
  at: Token;
  /** Strings, and any further stems as `_` or their names. So is `after`. */
  before: Token[];
  /** `_`, a stem's name, or a string in place of the stem. It is absent when only endings are written. */
  stem?: Token;
  after: Token[];
  continuation?: Token;
  /** How often one form may take the continuation. */
  depth?: Token;
}

/** A row's features in groups (`with`, the column, the row itself). A later group overrides an earlier one. */
export type FeatureGroups = FeatureNode[][];

export type RowNode = { at: Token } & (
  | { kind: 'replace' | 'add'; features: FeatureGroups; forms: FormNode[] }
  | { kind: 'remove' | 'lemma'; features: FeatureGroups }
  /** The cause of `error` may lie in the features, such as an ending without its quotes, so they are checked first. */
  | { kind: 'faulty'; features: FeatureGroups; error: InputError }
  | { kind: 'weigh'; features: FeatureGroups; weight: number }
  | { kind: 'layer'; features: FeatureGroups; table: Token; agrees: boolean }
  | { kind: 'stem'; name?: Token; edits: { ending: Token[]; replacement: Token[] }[] }
);

export interface ParadigmNode extends Declared, Annotation {
  /** Parents, and at most one type. */
  bases: Token[];
  features: FeatureNode[];
  rows: RowNode[];
}

export interface DerivationLineNode {
  result: StructureNode;
  bases: Token[];
  features: FeatureNode[];
  ends?: Token[][];
  cut?: Token[][];
  forms: FormNode[];
}

export interface DerivationNode extends Declared {
  scope: 'listed' | 'productive' | 'attested';
  /** Whether it keeps off the words that it has had a part in. */
  once: boolean;
  depth?: Token;
  lines: DerivationLineNode[];
}

/** How a word inflects. The words that share one share the object. */
export interface DescriptionNode {
  name: Token;
  features: FeatureGroups;
  rows?: RowNode[];
  /** The features and the rows as source text. */
  text: { features: string; cells: string };
}

export interface RequestsNode {
  chains: Token[][];
  exemptions: Token[];
  text: string;
}

export interface WordNode extends Annotation {
  at: Location;
  lemma: string;
  stem?: string;
  stems?: ReadonlyMap<string, string>;
  description: DescriptionNode;
  requests?: RequestsNode;
}

export interface WeightNode {
  structure: StructureNode;
  weight: number;
}

/** A grammar as written, with no name resolved yet. */
export interface GrammarTree {
  alphabets: ListNode[];
  attributes: ListNode[];
  types: TypeNode[];
  wordRules: WordRuleNode[];
  classes: ListNode[];
  pairs: PairsNode[];
  spellingRules: SpellingRuleNode[];
  paradigms: ParadigmNode[];
  derivations: DerivationNode[];
  words: WordNode[];
  weights: WeightNode[];
  context: WrittenContextRule[];
  endstrings: WordNode[];
  /** Declarations left out for a syntax error, so that their uses raise no second error. */
  broken: Set<string>;
}
