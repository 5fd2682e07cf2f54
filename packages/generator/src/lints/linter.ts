import type { Syntax } from '@lemmata/ingest';
import type { Diagnostic } from '@lemmata/model';
import type { Alphabet } from '../alphabet.js';
import { keyOfDiagnostic, suggestion, warning, type Warn } from '../faults.js';
import type { Paradigms } from '../paradigms.js';
import type { SpellingRule } from '../spelling/spelling-rules.js';
import type { WordClasses } from '../word-classes.js';
import { lintAlphabets } from './alphabets.js';
import { lintText, stringsOfDeclarations, stringsOfRows } from './references.js';
import { lintLayers, lintRows } from './tables.js';
import { lintBareWords, lintOwnRows, type Listing } from './words.js';

interface Parts {
  tree: Syntax.GrammarTree;
  alphabet: Alphabet;
  spellingRules: readonly SpellingRule[];
  paradigms: Paradigms;
  classes: WordClasses;
}

/** The warnings that a step gives, each once. */
function collect(step: (warn: Warn) => void): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  step((at, message, remedy) => {
    const diagnostic = warning(at, message, remedy);
    found.set(keyOfDiagnostic(diagnostic), diagnostic);
  });
  return [...found.values()];
}

/** Finds what is valid in a grammar, but likely not what its author meant. It spells no form. */
export class Linter {
  private ofDeclarations: Diagnostic[] | undefined;
  private endings: ReadonlySet<string> | undefined;

  constructor(private readonly parts: Parts) {}

  lint(words: readonly Syntax.WordNode[]): Diagnostic[] {
    this.ofDeclarations ??= collect((warn) => this.lintDeclarations(warn));
    return [
      ...this.ofDeclarations,
      ...collect((warn) => this.lintWords(words, warn)),
      ...collect((warn) => this.lintStems(words, warn)),
    ];
  }

  private lintDeclarations(warn: Warn): void {
    const { tree, alphabet, spellingRules, paradigms } = this.parts;
    lintAlphabets(tree.alphabets, spellingRules, warn);
    for (const token of stringsOfDeclarations(tree)) lintText(token.text, token, alphabet, warn);
    for (const paradigm of paradigms.all()) {
      lintRows(paradigm.lineage.at(-1)!, warn);
      lintLayers(paradigm, warn);
    }
  }

  private lintWords(words: readonly Syntax.WordNode[], warn: Warn): void {
    const { alphabet, classes, paradigms } = this.parts;
    const listings = new Map<Syntax.DescriptionNode, Listing>();
    for (const word of words) {
      const { at, lemma, stem = lemma, stems, description } = word;
      lintText(stem, at, alphabet, warn);
      if (stems) for (const text of stems.values()) lintText(text, at, alphabet, warn);
      let listing = listings.get(description);
      if (!listing) {
        listings.set(
          description,
          (listing = { wordClass: classes.described(description), first: word, count: 0 }),
        );
        for (const token of stringsOfRows(description.rows ?? []))
          lintText(token.text, token, alphabet, warn);
        if (listing.wordClass.own) lintRows(listing.wordClass.own, warn);
      }
      listing.count++;
      if (description.rows) lintOwnRows(word, listing.wordClass, this.allEndings(), warn);
    }
    lintBareWords([...listings.values()], paradigms.all(), warn);
  }

  private allEndings(): ReadonlySet<string> {
    const { paradigms } = this.parts.tree;
    return (this.endings ??= new Set(
      paradigms.flatMap(({ rows }) => stringsOfRows(rows)).map(({ text }) => text),
    ));
  }

  /** A misspelt stem would otherwise fall back to the main stem unseen. */
  private lintStems(words: readonly Syntax.WordNode[], warn: Warn): void {
    const { paradigms } = this.parts;
    const used = paradigms.stemNames;
    const given = new Set(paradigms.all().flatMap(({ stems }) => [...stems.keys()]));
    for (const word of words) {
      if (!word.stems && !word.description.rows) continue;
      for (const row of word.description.rows ?? [])
        if (row.kind === 'stem' && row.name) given.add(row.name.text);
      for (const name of word.stems?.keys() ?? []) {
        given.add(name);
        if (!used.has(name))
          warn(
            word.at,
            `no form uses the stem $${name} of "${word.lemma}"`,
            suggestion(name, used.keys(), 'Delete it.'),
          );
      }
    }
    for (const [name, token] of used) {
      if (!given.has(name))
        warn(
          token,
          `no word and no stem line gives the stem $${name}`,
          suggestion(name, given, 'The main stem is used for it.'),
        );
    }
  }
}
