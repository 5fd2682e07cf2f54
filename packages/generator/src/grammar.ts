import type { Syntax } from '@lemmata/ingest';
import {
  type ClassedStem,
  listEntries,
  type Diagnostic,
  type Entry,
  type EntrySink,
  type Report,
  type StemSink,
} from '@lemmata/model';
import { Alphabet } from './alphabet.js';
import { Derivations } from './derivations.js';
import { Explainer, type Explanation } from './explain.js';
import { Faults } from './faults.js';
import { printStructure } from './features.js';
import { Inflector, type Failure, type Lexeme } from './inflector.js';
import { Linter } from './lints/linter.js';
import { Paradigms } from './paradigms.js';
import { WordRules } from './word-rules.js';
import { Affixes } from './spelling/affixes.js';
import { Frames } from './spelling/frames.js';
import { compileSpellingRules, type SpellingRule } from './spelling/spelling-rules.js';
import { Tags, type TagTemplate } from './tags.js';
import type { Trace } from './trace.js';
import { Types } from './types.js';
import { Usage } from './usage.js';
import { Vocabulary } from './vocabulary.js';
import { Warnings } from './warnings.js';
import { WordClasses } from './word-classes.js';

export interface GrammarOptions {
  tagTemplate?: TagTemplate;
  /** Spells every form from scratch. The result is the same, so this serves only to check the shortcut. */
  plainSpelling?: boolean;
}

/** Takes what words give. */
export type WordSink = StemSink & Pick<EntrySink, 'addDerivation'>;

/** A compiled grammar, which turns words into forms. */
export class Grammar {
  readonly usage: Usage;
  private readonly tree: Syntax.GrammarTree;
  private readonly alphabet: Alphabet;
  private readonly spellingRules: SpellingRule[];
  private readonly wordRules: WordRules;
  private readonly paradigms: Paradigms;
  private readonly classes: WordClasses;
  private readonly inflector: Inflector;
  private readonly derivations: Derivations;
  private readonly linter: Linter;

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
    this.linter = new Linter({
      ...parts,
      tree,
      alphabet,
      spellingRules: this.spellingRules,
      classes: this.classes,
    });
    this.usage = new Usage(
      this.wordRules,
      this.spellingRules,
      this.inflector.frames.speller,
      this.derivations,
    );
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
    const sink = {
      add: (entry: Entry) => entries.push({ ...entry }),
      addStem: (stem: ClassedStem) => listEntries(stem, entries),
    };
    if (typeof lexeme !== 'string') this.inflector.inflect(lexeme, sink);
    return entries;
  }

  /**
   * Pours the forms and derivations of the words, and the grammar's endstrings, into the sink.
   * Returns the number of entries. Warnings go to `report`, and errors are thrown as one `InputError`.
   */
  generate(words: readonly Syntax.WordNode[], sink: EntrySink, report: Report): number {
    const count = this.generateWords(words, sink, report);
    this.conclude(words, sink, report);
    return count;
  }

  /** The first part of `generate`. A word's result depends only on the words that `trace` connects it with. */
  generateWords(words: readonly Syntax.WordNode[], sink: WordSink, report: Report, trace?: Trace): number {
    const faults = new Faults();
    const warnings = new Warnings(report, trace);
    let count = 0;
    // Only derivations need all the words at once.
    if (this.derivations.declared.length === 0) {
      faults.each(words, (word) => {
        trace?.enter(word);
        count += this.pourWord(word, sink, warnings);
      });
    } else {
      const run = { faults, warnings, links: sink, trace };
      const vocabulary = new Vocabulary(words, this.inflector, this.derivations, run);
      faults.each(vocabulary.drain(), (lexeme) => {
        trace?.enter(lexeme.entry);
        count += this.pour(vocabulary.withHistory(lexeme), sink, warnings);
      });
    }
    faults.throwIfAny();
    warnings.finish();
    return count;
  }

  /** The rest of `generate`: the endstrings, and the warnings that concern all the words together. */
  conclude(words: readonly Syntax.WordNode[], sink: EntrySink, report: Report): void {
    const faults = new Faults();
    const warnings = new Warnings(report);
    const add = ({ form, lemma, tag }: Entry): void =>
      sink.addEndstring({ ending: form, lemmaEnding: lemma, tag });
    faults.each(this.tree.endstrings, (word) => this.pourWord(word, { add }, warnings));
    faults.throwIfAny();
    warnings.finish();
    for (const diagnostic of this.linter.lint(words)) report(diagnostic);
    for (const { kind, name } of this.usage.unused()) warnings.unused(kind, name);
  }

  /** Tells `trace` what `generateWords` would of the lemmas that derivations look for, and inflects nothing. */
  traceDerivations(words: readonly Syntax.WordNode[], trace: Trace): void {
    this.vocabularyOf(words, trace);
  }

  /** The lemma as the word's entries have it, with any archiphonemes spelled. */
  lemmaOf(word: Syntax.WordNode): string {
    const lexeme = word.lemma.includes('&') ? this.inflector.lexeme(word) : '';
    return typeof lexeme === 'string' ? word.lemma : lexeme.lemma;
  }

  /** Returns a function that explains every reading with a given form or lemma. Each call goes through all the words. */
  explainer(words: readonly Syntax.WordNode[]): (text: string) => Explanation[] {
    const explainer = new Explainer(this.vocabularyOf(words), this.inflector, this.alphabet);
    return (text) => explainer.explain(text);
  }

  private vocabularyOf(words: readonly Syntax.WordNode[], trace?: Trace): Vocabulary {
    const run = { faults: new Faults(), warnings: new Warnings(() => {}), trace };
    const vocabulary = new Vocabulary(words, this.inflector, this.derivations, run);
    run.faults.throwIfAny();
    return vocabulary;
  }

  private pourWord(word: Syntax.WordNode, sink: StemSink, warnings: Warnings): number {
    const lexeme = this.inflector.lexeme(word);
    if (typeof lexeme !== 'string') return this.pour(lexeme, sink, warnings);
    warnings.noForms(word, word.lemma, lexeme);
    return 0;
  }

  private pour(lexeme: Lexeme, sink: StemSink, warnings: Warnings): number {
    const failures: Failure[] = [];
    const count = this.inflector.inflect(lexeme, sink, failures);
    const { isTable, structure } = lexeme.wordClass;
    if (count === 0) {
      const reason =
        failures[0]?.reason ??
        (isTable
          ? 'no cell of its paradigm has its features'
          : `no rule leads from ${printStructure(structure)} to a goal`);
      warnings.noForms(lexeme.entry, lexeme.lemma, reason);
    } else if (failures.length > 0) warnings.missingForms(lexeme, failures);
    return count;
  }
}
