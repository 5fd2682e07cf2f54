import type { Syntax } from '@lemmata/ingest';
import { type ClassedStem, entryCount, type Place, pourStem, type StemSink } from '@lemmata/model';
import { FIRST_NAMED, type Alphabet } from './alphabet.js';
import type { Origin } from './derivations.js';
import { checkFormCount } from './features.js';
import { type Affix, type Affixes, type Chain } from './spelling/affixes.js';
import { rootEdit, type Frame, type Frames, type Stencil, type StencilForm } from './spelling/frames.js';
import { readStem, type Stem } from './stems.js';
import type { Reading, StemGroup, WordClass, WordClasses } from './word-classes.js';

/** A word that is ready to inflect, listed or derived. */
export interface Lexeme {
  lemma: string;
  wordClass: WordClass;
  stem: Stem;
  weight: number;
  places: readonly Place[] | undefined;
  /** The listed word, or the one that this is derived from. */
  entry: Syntax.WordNode;
  /** How a derivation leads to it, once a vocabulary has found that one does. */
  origin: Origin | undefined;
  /** The stem of each group of cells, if it has been cut into the morphemes of the word's history. */
  analysed: readonly Stem[] | undefined;
  /** The other stems, where they do not come from the paradigm. */
  ownStem?: (wanted: Syntax.Token) => Stem | undefined;
}

/** Why some readings of a word have no form. */
export interface Failure {
  readings: readonly Reading[];
  reason: string;
}

/** Whether the heads and the tails of two stencils differ alike in every form, so that one equal form makes all equal. */
function areParallel(forms: readonly StencilForm[], others: readonly StencilForm[]): boolean {
  if (forms.length === 0) return true;
  const head = others[0].head.slice(forms[0].head.length);
  const tail = others[0].tail.slice(0, Math.max(0, others[0].tail.length - forms[0].tail.length));
  return forms.every((form, index) => {
    const other = others[index];
    return other.chain === form.chain && other.head === form.head + head && other.tail === tail + form.tail;
  });
}

/** The forms with the morphemes that one word has in them, where a spelling rule has changed the start of its root. */
function withRootEdits(forms: readonly StencilForm[], core: string, deepRoot: string): StencilForm[] {
  return forms.map((form) => {
    const { head, tail, morphemes, changedRoot } = form;
    if (!changedRoot) return form;
    const text = head + core + tail;
    const root = text.slice(changedRoot.start, text.length - changedRoot.fromEnd);
    return { ...form, morphemes: { ...morphemes, ...rootEdit(root, deepRoot) } };
  });
}

/** Turns words into forms. */
export class Inflector {
  constructor(
    private readonly classes: WordClasses,
    private readonly alphabet: Alphabet,
    private readonly affixes: Affixes,
    readonly frames: Frames,
  ) {}

  /** The word with its stem, or the reason why it has none. */
  lexeme(entry: Syntax.WordNode): Lexeme | string {
    const { lemma, at, stems } = entry;
    const wordClass = this.classes.described(entry.description);
    const stemLine = wordClass.paradigm.stems.get('');
    const text = entry.stem ?? (stemLine ? stemLine.apply(lemma) : lemma);
    if (text === undefined) {
      const { file, number } = stemLine!.at.line;
      return `it fits no ending of the stem line at ${file}:${number}`;
    }
    const lexeme: Lexeme = {
      lemma,
      wordClass,
      stem: readStem(text, this.affixes, wordClass.metConstraints, at),
      weight: entry.weight ?? 0,
      places: entry.places,
      entry,
      origin: undefined,
      analysed: undefined,
      ownStem: stems && this.listedStems(stems, wordClass, at),
    };
    if (entry.stem === undefined && lemma.includes('&') && this.isDeep(lemma))
      lexeme.lemma = this.citationForm(lexeme) ?? lemma;
    return lexeme.lemma === '' ? 'its lemma is empty' : lexeme;
  }

  private listedStems(
    stems: ReadonlyMap<string, string>,
    { metConstraints }: WordClass,
    at: Syntax.Location,
  ): Lexeme['ownStem'] {
    return ({ kind, text: name }) =>
      kind !== 'string' && stems.has(name)
        ? readStem(stems.get(name)!, this.affixes, metConstraints, at)
        : undefined;
  }

  private isDeep(text: string): boolean {
    return /&[-+&];/.test(text) || this.alphabet.read(text).some((symbol) => symbol >= FIRST_NAMED);
  }

  /** The stem that a cell asks for. */
  stem(lexeme: Lexeme, wanted: Syntax.Token | undefined): Stem {
    return (wanted && this.givenStem(lexeme, wanted)) ?? lexeme.stem;
  }

  private givenStem(lexeme: Lexeme, wanted: Syntax.Token): Stem | undefined {
    const { wordClass, lemma, entry } = lexeme;
    const isLiteral = wanted.kind === 'string';
    const own = lexeme.ownStem?.(wanted);
    if (own) return own;
    const text = isLiteral
      ? wanted.text
      : lemma
        ? wordClass.paradigm.stems.get(wanted.text)?.apply(lemma)
        : undefined;
    return text === undefined ? undefined : readStem(text, this.affixes, wordClass.metConstraints, entry.at);
  }

  /** The chain with the word's stems in the places that are held for them. `root` is the stem named `rootName`. */
  withCopies(chain: Chain, lexeme: Lexeme, root: Stem, rootName: Syntax.Token | undefined): Chain {
    const fill = (affix: Affix): Affix | Affix[] => {
      const { copies, role, metConstraints } = affix;
      if (!copies) return affix;
      const isMain = copies.kind === 'mark';
      const isRoot = isMain ? !rootName : rootName?.kind !== 'string' && rootName?.text === copies.text;
      const stem = isRoot ? root : isMain ? lexeme.stem : this.givenStem(lexeme, copies);
      const texts = stem ? [...stem.before, { deep: stem.root }, ...stem.after].map(({ deep }) => deep) : [];
      return texts
        .filter(Boolean)
        .map((text) =>
          this.affixes.affix(text, role === 'prefix' ? role : 'suffix', metConstraints, lexeme.entry.at),
        );
    };
    return { before: chain.before.flatMap(fill), after: chain.after.flatMap(fill) };
  }

  frame(lexeme: Lexeme, group: StemGroup, stem: Stem): Frame {
    return group.frames.get(stem.shape) ?? this.newFrame(lexeme, group, stem);
  }

  private newFrame(lexeme: Lexeme, group: StemGroup, stem: Stem): Frame {
    const own = group.hasCopies
      ? group.chains.map((chain) => this.withCopies(chain, lexeme, stem, group.stem))
      : group.chains;
    const frame = this.frames.frame(own, stem, lexeme.wordClass.metConstraints);
    if (!group.hasCopies) group.frames.set(stem.shape, frame);
    return frame;
  }

  spell(lexeme: Lexeme, group: StemGroup, stem: Stem): { stencil: Stencil; core: string } {
    return this.frames.spell(this.frame(lexeme, group, stem), stem.root, lexeme.entry.at);
  }

  /** The form of the paradigm's lemma cell. */
  citationForm(lexeme: Lexeme): string | undefined {
    const group = lexeme.wordClass.lemmaGroup;
    if (!group) return undefined;
    const { stencil, core } = this.spell(lexeme, group, this.stem(lexeme, group.stem));
    return stencil.forms.length === 0 ? undefined : stencil.forms[0].head + core + stencil.forms[0].tail;
  }

  /** Whether two stems give a group of cells exactly the same forms. */
  spellsAlike(lexeme: Lexeme, group: StemGroup, stem: Stem, other: Stem): boolean {
    const one = this.spell(lexeme, group, stem);
    const two = this.spell(lexeme, group, other);
    const [forms, others] = [one.stencil.forms, two.stencil.forms];
    const isSame = ({ chain, head, tail }: StencilForm, index: number): boolean =>
      chain === others[index].chain &&
      head + one.core + tail === others[index].head + two.core + others[index].tail;
    if (forms.length !== others.length || (forms.length > 0 && !isSame(forms[0], 0))) return false;
    if (one.stencil.parallel === two.stencil) return true;
    if (areParallel(forms, others)) one.stencil.parallel = two.stencil;
    return one.stencil.parallel === two.stencil || forms.every(isSame);
  }

  /**
   * Hands the word's readings to the sink, a stem at a time, and returns their number.
   * `failures` gets the reason for each cell that has no form.
   */
  inflect(lexeme: Lexeme, sink: StemSink, failures?: Failure[]): number {
    const { lemma, weight, places, wordClass } = lexeme;
    let count = 0;
    for (let index = 0; index < wordClass.groups.length; index++) {
      const group = wordClass.groups[index];
      const stem = lexeme.analysed?.[index] ?? this.stem(lexeme, group.stem);
      const { stencil, core } = this.spell(lexeme, group, stem);
      for (const { chain, reason } of stencil.failures)
        failures?.push({ readings: group.readings[chain], reason });
      const forms = stencil.changesRoot ? withRootEdits(stencil.forms, core, stem.root) : stencil.forms;
      const classed: ClassedStem = { lemma, stem: core, forms, readings: group.readings, weight, places };
      checkFormCount((count += entryCount(classed)), lexeme.entry.at);
      pourStem(sink, classed);
    }
    return count;
  }
}
