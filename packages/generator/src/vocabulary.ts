import type { Syntax } from '@lemmata/ingest';
import { type EntrySink, hashText } from '@lemmata/model';
import type { Derivation, Derivations, Origin, Recipe } from './derivations.js';
import { fault, type Faults } from './faults.js';
import type { Inflector, Lexeme } from './inflector.js';
import { LemmaIndex } from './lemma-index.js';
import { GRAMMAR_LIMITS } from './limits.js';
import type { Stem } from './stems.js';
import type { Trace } from './trace.js';
import type { Warnings } from './warnings.js';

/** Where the results of deriving go, beside the words themselves. */
export interface Run {
  faults: Faults;
  warnings: Warnings;
  links?: Pick<EntrySink, 'addDerivation'>;
  trace?: Trace;
}

/** Links followed back from a word in search of its root. A longer chain is a cycle. */
const MAX_HISTORY = 32;

const NO_CHAINS: Syntax.Token[][] = [];

const affixCount = ({ before, after }: Stem): number => before.length + after.length;

/** What remains of the chains that begin with a derivation. `firsts` has the beginning of each. */
function chainsAfter(
  derivation: Derivation,
  chains: Syntax.Token[][],
  firsts: Derivation[],
): Syntax.Token[][] {
  return chains
    .filter((chain, index) => firsts[index] === derivation && chain.length > 1)
    .map((chain) => chain.slice(1));
}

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
  private readonly byLemma: LemmaIndex;
  private readonly analysed = new Map<Lexeme, Lexeme>();
  /** For a listed word, the derivations marked `once` that make it from another. */
  private readonly spent = new Map<Lexeme, Derivation[]>();
  /** The derivations that led from the current listed word to the one that is being derived from. */
  private path: Derivation[] = [];
  private linksOfWord = 0;

  constructor(
    words: readonly Syntax.WordNode[],
    private readonly inflector: Inflector,
    private readonly derivations: Derivations,
    private readonly run: Run,
  ) {
    const { faults, warnings, trace } = run;
    faults.each(words, (word) => {
      trace?.enter(word);
      const lexeme = inflector.lexeme(word);
      if (typeof lexeme === 'string') warnings.noForms(word, word.lemma, lexeme);
      else this.listed.push(lexeme);
    });

    this.byLemma = new LemmaIndex(this.listed);
    if (derivations.declared.some(({ once }) => once))
      faults.each(this.listed, (base) => this.markSpent(base));
    faults.each(this.listed, (lexeme) => {
      trace?.enter(lexeme.entry);
      this.linksOfWord = 0;
      this.path = this.spent.get(lexeme)?.slice() ?? [];
      const { chains = NO_CHAINS, exemptions = [] } = lexeme.entry.requests ?? {};
      this.deriveFrom(
        lexeme,
        1,
        chains,
        exemptions.map((name) => derivations.get(name)),
      );
    });
  }

  /** The listed words and then the derived ones. It lets go of each, since this is when memory is fullest. */
  *drain(): Generator<Lexeme> {
    for (const lexemes of [this.listed, this.derived])
      for (lexemes.reverse(); lexemes.length > 0;) yield lexemes.pop()!;
  }

  private listedAs(lemma: string): readonly Lexeme[] {
    const hash = hashText(lemma);
    const listed = this.byLemma.find(lemma, hash);
    this.run.trace?.lookUp(hash, listed.length > 0);
    return listed;
  }

  private markSpent(base: Lexeme): void {
    this.run.trace?.enter(base.entry);
    for (const { derivation, lines } of this.derivations.of(base.wordClass)) {
      for (const { lexeme } of derivation.once ? this.derivations.derive(base, lines) : []) {
        const { type } = lexeme.wordClass.structure;
        for (const word of this.listedAs(lexeme.lemma)) {
          if (word !== base && word.wordClass.structure.type === type)
            this.spent.set(word, [...(this.spent.get(word) ?? []), derivation]);
        }
      }
    }
  }

  /** `exemptions` is `undefined` where only the asked-for chains apply. */
  private deriveFrom(
    base: Lexeme,
    depth: number,
    chains: Syntax.Token[][],
    exemptions: Derivation[] | undefined,
  ): void {
    const fitting = this.derivations.of(base.wordClass);
    if (fitting.length === 0 && chains.length === 0) return;
    const asked = chains.map(([name]) => this.derivations.get(name));
    const done: Derivation[] = [];
    for (const { derivation, lines } of fitting) {
      const isAsked = asked.includes(derivation);
      const isGeneral = derivation.scope !== 'listed' && exemptions?.includes(derivation) === false;
      if (depth > derivation.depth || !(isAsked || isGeneral)) continue;
      const isRepeated = this.path.includes(derivation);
      if (isRepeated && derivation.once && !isAsked) continue;
      const isSuspect =
        isRepeated && !isAsked && derivation.scope === 'productive' && !derivation.statesDepth;
      const rest = isAsked ? chainsAfter(derivation, chains, asked) : NO_CHAINS;
      for (const { lexeme, recipe } of this.derivations.derive(base, lines)) {
        if (isSuspect) this.run.warnings.repeatedDerivation(derivation.name, lexeme.lemma);
        const homonyms = this.listedAs(lexeme.lemma);
        const mayBeNew = isAsked || derivation.scope !== 'attested';
        // So end nearly all of the millions of trials.
        if (homonyms.length === 0 && !mayBeNew) continue;
        this.path.push(derivation);
        this.accept(lexeme, homonyms, { base, recipe }, depth, rest, mayBeNew);
        this.path.pop();
        if (isAsked) done.push(derivation);
      }
    }
    asked.forEach((derivation, index) => {
      if (!done.includes(derivation))
        this.run.warnings.notDerived(base, chains[index][0], depth > derivation.depth);
    });
  }

  private accept(
    lexeme: Lexeme,
    homonyms: readonly Lexeme[],
    origin: Origin,
    depth: number,
    chains: Syntax.Token[][],
    mayBeNew: boolean,
  ): void {
    const { base, recipe } = origin;
    const { type } = lexeme.wordClass.structure;
    const listed = homonyms.filter(({ wordClass }) => wordClass.structure.type === type);
    if (listed.length === 0 && !mayBeNew) return;
    this.derivations.fired.add(recipe.derivation);
    if (base.lemma !== lexeme.lemma) this.run.links?.addDerivation(base.lemma, lexeme.lemma);
    if (++this.linksOfWord > GRAMMAR_LIMITS.derivedPerEntry) {
      const message = `more than ${GRAMMAR_LIMITS.derivedPerEntry} words are derived from ${base.entry.lemma}`;
      throw fault(
        base.entry.at,
        message,
        `Give ${recipe.derivation.name.text} and its like a smaller depth.`,
      );
    }
    for (const word of listed) {
      if (word !== base && (!word.origin || isNearer(origin, word.origin))) word.origin = origin;
      if (chains.length > 0) this.deriveFrom(word, depth + 1, chains, undefined);
    }
    if (listed.length > 0) return;
    this.derived.push(lexeme);
    lexeme.origin = origin;
    this.deriveFrom(lexeme, depth + 1, chains, []);
  }

  /** Whether the derivations behind a word lead back to an underived one, rather than round a cycle. */
  private hasRoot(origin: Origin | undefined): boolean {
    for (let steps = 0; origin && steps < MAX_HISTORY; steps++) origin = origin.base.origin;
    return !origin;
  }

  /** The word with its stems cut into the morphemes of its history, wherever they spell the same forms. */
  withHistory(lexeme: Lexeme): Lexeme {
    const { origin } = lexeme;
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
    const { lemma, wordClass, weight, places, entry, origin } = lexeme;
    return { lemma, wordClass, stem, weight, places, entry, origin, analysed: stems, ownStem };
  }
}
