import type { Syntax } from '@lemmata/ingest';
import type { Derivation, Derivations, Recipe } from './derivations.js';
import { fault, type Faults } from './faults.js';
import type { Inflector, Lexeme } from './inflector.js';
import { GRAMMAR_LIMITS } from './limits.js';
import type { Stem } from './stems.js';
import type { Warnings } from './warnings.js';

export interface Origin {
  base: Lexeme;
  recipe: Recipe;
}

/** Links followed back from a word in search of its root. A longer chain is a cycle. */
const MAX_HISTORY = 32;

const NO_CHAINS: Syntax.Token[][] = [];

const affixCount = ({ before, after }: Stem): number => before.length + after.length;

/** Prefers the nearest base. The rest of the order only keeps the choice independent of the input's. */
function isNearer(one: Origin, other: Origin): boolean {
  const longer = one.base.lemma.length - other.base.lemma.length;
  if (longer !== 0) return longer > 0;
  const keyOf = ({ base, recipe }: Origin): string =>
    [base.lemma, base.wordClass.key, base.stem.root, recipe.derivation.name.text].join('\n');
  return keyOf(one) < keyOf(other);
}

/** The listed words, and all that the derivations make of them. */
export class Vocabulary {
  readonly listed: Lexeme[] = [];
  readonly derived: Lexeme[] = [];
  /** Pairs of base and derived lemma. */
  readonly links: [string, string][] = [];
  readonly origins = new Map<Lexeme, Origin>();
  readonly fired = new Set<Derivation>();
  private readonly byLemma = new Map<string, Lexeme[]>();
  private readonly analysed = new Map<Lexeme, Lexeme>();
  /** The length of `links` when the current listed word was begun. */
  private firstLink = 0;

  constructor(
    words: readonly Syntax.WordNode[],
    private readonly inflector: Inflector,
    private readonly derivations: Derivations,
    faults: Faults,
    private readonly warnings: Warnings,
  ) {
    faults.each(words, (word) => {
      const lexeme = inflector.lexeme(word);
      if (typeof lexeme === 'string') warnings.noForms(word, word.lemma, lexeme);
      else this.listed.push(lexeme);
    });

    for (const lexeme of this.listed) {
      const homonyms = this.byLemma.get(lexeme.lemma);
      if (homonyms) homonyms.push(lexeme);
      else this.byLemma.set(lexeme.lemma, [lexeme]);
    }
    faults.each(this.listed, (lexeme) => {
      this.firstLink = this.links.length;
      const { chains = [], exemptions = [] } = lexeme.entry.requests ?? {};
      this.deriveFrom(
        lexeme,
        1,
        chains,
        exemptions.map((name) => derivations.get(name)),
      );
    });
  }

  /** `exemptions` is `undefined` where only the asked-for chains apply. */
  private deriveFrom(
    base: Lexeme,
    depth: number,
    chains: Syntax.Token[][],
    exemptions: Derivation[] | undefined,
  ): void {
    const fitting = this.derivations.of(base.wordClass);
    if (fitting.size === 0 && chains.length === 0) return;
    const asked = chains.map(([name]) => this.derivations.get(name));
    const done: Derivation[] = [];
    for (const [derivation, lines] of fitting) {
      const isAsked = asked.includes(derivation);
      const isGeneral = derivation.scope !== 'listed' && exemptions?.includes(derivation) === false;
      if (depth > derivation.depth || !(isAsked || isGeneral)) continue;
      const rest = !isAsked
        ? NO_CHAINS
        : chains
            .filter((chain, index) => asked[index] === derivation && chain.length > 1)
            .map((chain) => chain.slice(1));
      for (const { lexeme, recipe } of this.derivations.derive(base, lines)) {
        this.accept(lexeme, { base, recipe }, depth, rest, isAsked || derivation.scope !== 'attested');
        if (isAsked) done.push(derivation);
      }
    }
    asked.forEach((derivation, index) => {
      if (!done.includes(derivation))
        this.warnings.notDerived(base, chains[index][0], depth > derivation.depth);
    });
  }

  private accept(
    lexeme: Lexeme,
    origin: Origin,
    depth: number,
    chains: Syntax.Token[][],
    mayBeNew: boolean,
  ): void {
    const { base, recipe } = origin;
    const { type } = lexeme.wordClass.structure;
    const homonyms = this.byLemma.get(lexeme.lemma);
    if (!homonyms && !mayBeNew) return;
    const listed = homonyms?.filter(({ wordClass }) => wordClass.structure.type === type) ?? [];
    if (listed.length === 0 && !mayBeNew) return;
    this.fired.add(recipe.derivation);
    if (this.links.push([base.lemma, lexeme.lemma]) - this.firstLink > GRAMMAR_LIMITS.derivedPerEntry) {
      const message = `more than ${GRAMMAR_LIMITS.derivedPerEntry} words are derived from ${base.entry.lemma}`;
      throw fault(
        base.entry.at,
        message,
        `Give ${recipe.derivation.name.text} and its like a smaller depth.`,
      );
    }
    for (const word of listed) {
      const known = this.origins.get(word);
      if (word !== base && (!known || isNearer(origin, known))) this.origins.set(word, origin);
      if (chains.length > 0) this.deriveFrom(word, depth + 1, chains, undefined);
    }
    if (listed.length > 0) return;
    this.derived.push(lexeme);
    this.origins.set(lexeme, origin);
    this.deriveFrom(lexeme, depth + 1, chains, []);
  }

  /** Whether the derivations behind a word lead back to an underived one, rather than round a cycle. */
  private hasRoot(origin: Origin | undefined): boolean {
    for (let steps = 0; origin && steps < MAX_HISTORY; steps++) origin = this.origins.get(origin.base);
    return !origin;
  }

  /** The word with its stems cut into the morphemes of its history, wherever they spell the same forms. */
  withHistory(lexeme: Lexeme): Lexeme {
    const origin = this.origins.get(lexeme);
    if (!origin) return lexeme;
    const known = this.analysed.get(lexeme);
    if (known) return known;
    if (!this.hasRoot(origin)) return lexeme;
    const base = this.withHistory(origin.base);
    // Only bases are asked for again, so the other results need not be kept.
    if (base !== origin.base) this.analysed.set(origin.base, base);
    return this.analyse(lexeme, base, origin.recipe);
  }

  private analyse(lexeme: Lexeme, base: Lexeme, recipe: Recipe): Lexeme {
    const { inflector, derivations } = this;
    const { groups } = lexeme.wordClass;
    const main = derivations.stemOf(base, recipe);
    let isChanged = false;
    const stems = groups.map((group) => {
      const stem = inflector.stem(lexeme, group.stem);
      const other = (group.stem && derivations.otherStem(base, recipe, group.stem)) ?? main;
      const isFiner = other && affixCount(other) > affixCount(stem);
      if (!isFiner || !inflector.spellsAlike(lexeme, group, stem, other)) return stem;
      isChanged = true;
      return other;
    });
    if (!isChanged) return lexeme;
    const stem = main && stems.includes(main) ? main : lexeme.stem;
    const ownStem = (wanted: Syntax.Token): Stem | undefined =>
      stems[
        groups.findIndex((group) => group.stem?.text === wanted.text && group.stem.kind === wanted.kind)
      ] ?? lexeme.ownStem?.(wanted);
    return { ...lexeme, stem, ownStem, analysed: stems };
  }
}
