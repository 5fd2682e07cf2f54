import { digestOf } from '@lemmata/cache';
import { type Absence, Grammar, type GrammarOptions, whyNot } from '@lemmata/generator';
import { type Syntax, WordParser } from '@lemmata/ingest';
import type { Diagnostic, LexiconMetadata } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';

/** Keeps what a part of the tree says, and drops where it stands. */
function withoutPlaces(key: string, value: unknown): unknown {
  if (key === 'line' || key === 'column') return undefined;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** A grammar, with the means to make it afresh and to tell it from any other. */
export class CompiledGrammar {
  readonly grammar: Grammar;
  private readonly tree: Syntax.GrammarTree;
  private knownDigest?: string;

  /** Throws one `InputError` with all the faults of the grammar and its words. */
  constructor(
    parsed: { tree: Syntax.GrammarTree; errors: readonly Diagnostic[] },
    private readonly options: GrammarOptions & Pick<LexiconMetadata, 'normalization'>,
  ) {
    this.grammar = new Grammar(parsed, options);
    this.tree = { ...parsed.tree, words: [], endstrings: [], context: [] };
  }

  get hasWordRules(): boolean {
    return this.tree.wordRules.length > 0;
  }

  /** Stands for all that decides the forms of a word. Other words, comments and layout do not count. */
  get digest(): string {
    return (this.knownDigest ??= digestOf(JSON.stringify([this.tree, this.options], withoutPlaces)));
  }

  /** The text as the grammar's own is read. */
  normalize(text: string): string {
    return this.options.normalization === 'none' ? text : toNfc(text);
  }

  wordParser(): WordParser {
    return new WordParser(this.options.normalization);
  }

  whyNot(words: Syntax.WordNode[], lemma: string, form: string): Absence {
    return whyNot({ ...this.tree, words }, this.options, lemma, form);
  }

  /** One that has spelled nothing yet. */
  copy(): Grammar {
    return new Grammar({ tree: this.tree, errors: [] }, this.options);
  }
}
