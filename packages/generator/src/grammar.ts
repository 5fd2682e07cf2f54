import type { Syntax } from '@lemmata/ingest';
import type { Diagnostic, Entry, EntrySink, Report } from '@lemmata/model';
import { Alphabet } from './alphabet.js';
import { Derivations } from './derivations.js';
import { Explainer, type Explanation } from './explain.js';
import { Faults, suggestion } from './faults.js';
import { printStructure } from './features.js';
import { Inflector, type Lexeme } from './inflector.js';
import { Paradigms } from './paradigms.js';
import { WordRules } from './word-rules.js';
import { Affixes } from './spelling/affixes.js';
import { Frames } from './spelling/frames.js';
import { compileSpellingRules, type SpellingRule } from './spelling/spelling-rules.js';
import { Tags, type TagTemplate } from './tags.js';
import { Types } from './types.js';
import { Vocabulary } from './vocabulary.js';
import { Warnings } from './warnings.js';
import { WordClasses } from './word-classes.js';

export interface GrammarOptions {
  tagTemplate?: TagTemplate;
  /** Spells every form from scratch. The result is the same, so this serves only to check the shortcut. */
  plainSpelling?: boolean;
}

/** A compiled grammar, which turns words into forms. */
export class Grammar {
  private readonly tree: Syntax.GrammarTree;
  private readonly alphabet: Alphabet;
  private readonly spellingRules: SpellingRule[];
  private readonly wordRules: WordRules;
  private readonly paradigms: Paradigms;
  private readonly classes: WordClasses;
  private readonly inflector: Inflector;
  private readonly derivations: Derivations;

  /** Throws one `InputError` with the parser's errors and its own. */
  constructor(
    { tree, errors }: { tree: Syntax.GrammarTree; errors: readonly Diagnostic[] },
    options: GrammarOptions = {},
  ) {
    const source = { tree, faults: new Faults(errors) };
    const types = new Types(source);
    const alphabet = new Alphabet(source);
    this.tree = tree;
    this.alphabet = alphabet;
    this.spellingRules = compileSpellingRules(source, alphabet, types);
    this.wordRules = new WordRules(source, types, alphabet);
    this.paradigms = new Paradigms(source, types, alphabet);
    const affixes = new Affixes(alphabet, this.spellingRules);
    const tags = new Tags(source, types, options.tagTemplate);
    const parts = { types, paradigms: this.paradigms, wordRules: this.wordRules, affixes, tags };
    this.classes = new WordClasses(parts);
    this.inflector = new Inflector(
      this.classes,
      alphabet,
      affixes,
      new Frames(alphabet, this.spellingRules, !options.plainSpelling),
    );
    this.derivations = new Derivations(source, {
      ...parts,
      classes: this.classes,
      alphabet,
      inflector: this.inflector,
    });
    for (const words of [tree.words, tree.endstrings]) source.faults.each(words, (word) => this.check(word));
    source.faults.throwIfAny();
  }

  /** Throws an `InputError` if the word names a paradigm, a feature or a derivation that is not there. */
  check({ description, requests }: Syntax.WordNode): void {
    this.classes.described(description);
    if (requests)
      for (const name of [...requests.chains.flat(), ...requests.exemptions]) this.derivations.get(name);
  }

  /** The readings of one word, without its derivations. There are none if its lemma does not fit its paradigm. */
  inflect(word: Syntax.WordNode): Entry[] {
    const entries: Entry[] = [];
    const lexeme = this.inflector.lexeme(word);
    if (typeof lexeme !== 'string')
      this.inflector.inflect(lexeme, { add: (entry) => entries.push({ ...entry }) });
    return entries;
  }

  /**
   * Pours the forms and derivations of the words, and the grammar's endstrings, into the sink.
   * Returns the number of entries. Warnings go to `report`, and errors are thrown as one `InputError`.
   */
  generate(words: readonly Syntax.WordNode[], sink: EntrySink, report: Report): number {
    const faults = new Faults();
    const warnings = new Warnings(report);
    const pourWord = (word: Syntax.WordNode, target: Pick<EntrySink, 'add'>): number => {
      const lexeme = this.inflector.lexeme(word);
      if (typeof lexeme !== 'string') return this.pour(lexeme, target, warnings);
      warnings.noForms(word, word.lemma, lexeme);
      return 0;
    };
    // Only derivations need all the words at once.
    const isDeriving = this.derivations.declared.length > 0;
    const vocabulary = new Vocabulary(
      isDeriving ? words : [],
      this.inflector,
      this.derivations,
      faults,
      warnings,
    );
    let count = 0;
    if (!isDeriving) faults.each(words, (word) => (count += pourWord(word, sink)));
    for (const lexemes of [vocabulary.listed, vocabulary.derived]) {
      faults.each(lexemes, (lexeme) => (count += this.pour(vocabulary.withHistory(lexeme), sink, warnings)));
    }
    for (const [base, derived] of vocabulary.links) if (base !== derived) sink.addDerivation(base, derived);
    const add = ({ form, lemma, tag }: Entry): void =>
      sink.addEndstring({ ending: form, lemmaEnding: lemma, tag });
    faults.each(this.tree.endstrings, (word) => pourWord(word, { add }));
    faults.throwIfAny();
    this.warnOfStems(words, warnings);
    this.warnOfUnused(vocabulary, warnings);

    return count;
  }

  /** Returns a function that explains every reading with a given form or lemma. Each call goes through all the words. */
  explainer(words: readonly Syntax.WordNode[]): (text: string) => Explanation[] {
    const faults = new Faults();
    const vocabulary = new Vocabulary(
      words,
      this.inflector,
      this.derivations,
      faults,
      new Warnings(() => {}),
    );
    faults.throwIfAny();
    const explainer = new Explainer(vocabulary, this.inflector, this.alphabet);
    return (text) => explainer.explain(text);
  }

  private pour(lexeme: Lexeme, sink: Pick<EntrySink, 'add'>, warnings: Warnings): number {
    const reasons: string[] = [];
    const count = this.inflector.inflect(lexeme, sink, reasons);
    const { isTable, structure } = lexeme.wordClass;
    if (count === 0) {
      const reason =
        reasons[0] ??
        (isTable
          ? 'no cell of its paradigm has its features'
          : `no rule leads from ${printStructure(structure)} to a goal`);
      warnings.noForms(lexeme.entry, lexeme.lemma, reason);
    } else if (isTable) for (const reason of reasons) warnings.missingForm(lexeme, reason);
    return count;
  }

  /** A misspelt stem would otherwise fall back to the main stem unseen. */
  private warnOfStems(words: readonly Syntax.WordNode[], warnings: Warnings): void {
    const used = this.paradigms.stemNames;
    const given = new Set(this.paradigms.all().flatMap(({ stems }) => [...stems.keys()]));
    for (const word of words) {
      if (!word.stems && !word.description.rows) continue;
      for (const row of word.description.rows ?? [])
        if (row.kind === 'stem' && row.name) given.add(row.name.text);
      for (const name of word.stems?.keys() ?? []) {
        given.add(name);
        if (!used.has(name)) warnings.unknownStem(word, name, suggestion(name, used.keys(), 'Delete it.'));
      }
    }
    for (const [name, token] of used) {
      if (!given.has(name))
        warnings.undefinedStem(token, suggestion(name, given, 'The main stem is used for it.'));
    }
  }

  private warnOfUnused(vocabulary: Vocabulary, warnings: Warnings): void {
    for (const { kind, name } of this.wordRules.declared)
      if (!this.wordRules.used.has(name)) warnings.unused(kind, name);
    for (const rule of this.spellingRules) {
      if (!this.inflector.frames.speller.fired.has(rule)) warnings.unused('spelling rule', rule.name);
    }
    for (const derivation of this.derivations.declared) {
      if (!vocabulary.fired.has(derivation)) warnings.unused('derivation', derivation.name);
    }
  }
}
