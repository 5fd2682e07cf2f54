import type { Syntax } from '@lemmata/ingest';
import type { Alphabet } from './alphabet.js';
import type { Cell } from './cell.js';
import { fault } from './faults.js';
import { bindVariables, instantiate, NO_FEATURES, states, unify, type OpenStructure } from './features.js';
import type { Inflector, Lexeme } from './inflector.js';
import type { Paradigm } from './paradigms.js';
import { depthOf } from './recursion.js';
import { Scope, type Source } from './scope.js';
import { hasCopies, joinAffixes, type Chain } from './spelling/affixes.js';
import { compileEnding, type Ending } from './stem-lines.js';
import { cutStem, makeStem, type Stem } from './stems.js';
import type { ClassParts, WordClass, WordClasses } from './word-classes.js';

const DEFAULT_DEPTH = 3;

interface Line {
  at: Syntax.Token;
  /** `undefined` keeps the base's paradigm. */
  target: Paradigm | undefined;
  bases: { paradigm: Paradigm; wanted: OpenStructure; result: OpenStructure }[];
  ends: Ending[] | undefined;
  cut: Ending[] | undefined;
  cells: Cell[];
}

export interface Derivation {
  name: Syntax.Token;
  scope: Syntax.DerivationNode['scope'];
  once: boolean;
  depth: number;
  statesDepth: boolean;
  lines: Line[];
}

/** One form of one line, as it applies to one class of words. */
export interface Recipe extends Chain {
  derivation: Derivation;
  line: Line;
  cell: Cell;
  wordClass: WordClass;
  /** The affixes that it gives a stem, by the stem's own shape. */
  results: Map<string, Stem>;
  hasCopies: boolean;
}

export interface Origin {
  base: Lexeme;
  recipe: Recipe;
}

/** A derivation that fits a class, with the recipes of its fitting lines. */
interface Fitting {
  derivation: Derivation;
  lines: Recipe[][];
}

const NO_WORDS = [] as const;

function endsInAny(text: string, endings: readonly Ending[]): boolean {
  for (const ending of endings) if (ending(text)) return true;
  return false;
}

function isA({ paradigm, structure }: WordClass, base: Paradigm): boolean {
  const own = base.lineage.at(-1);
  return own ? paradigm.lineage.includes(own) : structure.type === base.type;
}

function withAffixes(stem: Stem, { before, after }: Chain): Stem {
  return makeStem(stem.root, joinAffixes(before, stem.before), joinAffixes(stem.after, after));
}

function isPrefixing({ cell, line }: Recipe): boolean {
  return !cell.stem && !line.cut && cell.after.length === 0;
}

/** The `Derivations` section: how one word makes another. */
export class Derivations extends Scope<Syntax.DerivationNode, Derivation> {
  readonly declared: readonly Derivation[];
  /** Those that have made or linked a word. */
  readonly fired = new Set<Derivation>();
  private readonly recipes = new Map<WordClass, Fitting[]>();

  constructor(
    source: Source,
    private readonly parts: ClassParts & { classes: WordClasses; alphabet: Alphabet; inflector: Inflector },
  ) {
    super(source, 'derivation', source.tree.derivations, ({ name, scope, once, depth, lines }) => {
      return {
        name,
        scope,
        once,
        depth: depth ? depthOf(depth, 'List a word of a longer chain in the lexicon.') : DEFAULT_DEPTH,
        statesDepth: depth !== undefined,
        lines: source.faults.map(lines, (line) => this.compileLine(line, name.text)),
      };
    });
    this.declared = this.all();
  }

  private compileLine(node: Syntax.DerivationLineNode, name: string): Line {
    const { types, paradigms, classes, alphabet } = this.parts;
    const { name: targetName, features } = node.result;
    const target =
      targetName.kind === 'name' && targetName.text === '_' ? undefined : classes.inflecting(targetName);
    const continued = node.forms.find(({ continuation }) => continuation);
    if (continued) {
      throw fault(
        continued.at,
        'a derivation has no continuation',
        'Name the new paradigm before the arrow.',
      );
    }
    return {
      at: node.result.name,
      target,

      bases: node.bases.map((base) => {
        const paradigm = paradigms.orType(base);
        const type = paradigm.type ?? types.anyType;
        return {
          paradigm,
          wanted: types.openStructure(type, node.features),
          result: types.openStructure(target?.type ?? type, features),
        };
      }),
      ends: node.ends?.map((ending) => compileEnding(ending, alphabet)),
      cut: node.cut?.map((ending) => compileEnding(ending, alphabet)),
      cells: node.forms.map((form) => paradigms.cellOf(form, NO_FEATURES, name)),
    };
  }

  of(wordClass: WordClass): readonly Fitting[] {
    if (!this.recipes.has(wordClass)) this.recipes.set(wordClass, this.fitting(wordClass));
    return this.recipes.get(wordClass)!;
  }

  private fitting(wordClass: WordClass): Fitting[] {
    return this.declared.flatMap((derivation) => {
      const lines = derivation.lines
        .map((line) => this.recipesOf(derivation, line, wordClass))
        .filter(({ length }) => length > 0);
      return lines.length > 0 ? { derivation, lines } : [];
    });
  }

  private recipesOf(derivation: Derivation, line: Line, base: WordClass): Recipe[] {
    const { features } = base.structure;
    const fitting = line.bases.find(
      ({ paradigm, wanted }) => isA(base, paradigm) && states(features, wanted.features),
    );
    if (!fitting) return [];
    const { wanted } = fitting;
    const bindings = bindVariables(wanted.variables, unify(features, wanted.features)!, NO_FEATURES);
    const result = bindings && instantiate(fitting.result, bindings);
    if (!result) return [];
    const { affixes, classes } = this.parts;
    const wordClass = line.target
      ? classes.of(line.target, result, line.at)
      : classes.restated(base, result, line.at);
    return line.cells.map((cell) => {
      const before = cell.before.map((affix) => affixes.ofCell(affix, 'prefix', wordClass.metConstraints));
      const after = cell.after.map((affix) => affixes.ofCell(affix, 'suffix', wordClass.metConstraints));
      return {
        derivation,
        line,
        cell,
        wordClass,
        before,
        after,
        results: new Map(),
        hasCopies: hasCopies({ before, after }),
      };
    });
  }

  /** The new stem, unless the base's stem lacks the ending to cut. */
  stemOf(base: Lexeme, recipe: Recipe, name = recipe.cell.stem): Stem | undefined {
    const { line, results } = recipe;
    const whole = this.parts.inflector.stem(base, name);
    const stem = line.cut ? cutStem(whole, line.cut, this.parts.affixes) : whole;
    if (!stem) return undefined;
    if (recipe.hasCopies) return withAffixes(stem, this.parts.inflector.withCopies(recipe, base, stem, name));
    let result = results.get(stem.shape);
    if (!result) results.set(stem.shape, (result = withAffixes(stem, recipe)));
    return { root: stem.root, before: result.before, after: result.after, shape: result.shape };
  }

  /** A prefix alone leaves the stems as they were, so the new word has all those of its base. */
  otherStem(base: Lexeme, recipe: Recipe, wanted: Syntax.Token): Stem | undefined {
    if (!isPrefixing(recipe) || (wanted.kind === 'string' && recipe.line.target)) return undefined;
    return this.parts.inflector.stem(base, wanted) === base.stem
      ? undefined
      : this.stemOf(base, recipe, wanted);
  }

  private otherStems(base: Lexeme, recipe: Recipe): Lexeme['ownStem'] {
    return (wanted) => this.otherStem(base, recipe, wanted);
  }

  /** The words that the first fitting line makes from a base. */
  derive(base: Lexeme, lines: readonly Recipe[][]): readonly { lexeme: Lexeme; recipe: Recipe }[] {
    for (const recipes of lines) {
      const { ends } = recipes[0].line;
      if (ends && !endsInAny(base.lemma, ends)) continue;
      let words: { lexeme: Lexeme; recipe: Recipe }[] | undefined;
      for (const recipe of recipes) {
        const stem = this.stemOf(base, recipe);
        if (!stem) continue;
        const lexeme = this.lexeme(base, recipe, stem);
        words ??= [];
        if (lexeme) words.push({ lexeme, recipe });
      }
      if (words) return words;
    }
    return NO_WORDS;
  }

  private lexeme(base: Lexeme, recipe: Recipe, stem: Stem): Lexeme | undefined {
    const { cell, wordClass } = recipe;
    const weight = base.weight + cell.weight;
    const lexeme: Lexeme = {
      lemma: '',
      wordClass,
      stem,
      weight,
      places: cell.places,
      entry: base.entry,
      origin: undefined,
      analysed: undefined,
      ownStem: undefined,
    };
    if (isPrefixing(recipe)) lexeme.ownStem = this.otherStems(base, recipe);
    lexeme.lemma = this.parts.inflector.citationForm(lexeme) ?? '';
    return lexeme.lemma ? lexeme : undefined;
  }
}
