import type { Grammar } from '@lemmata/generator';
import { type Syntax, type Word, type WordParser } from '@lemmata/ingest';
import type { Entry } from '@lemmata/model';
import { ListedWords } from '../caching/listed-words.js';
import type { CompiledGrammar } from './compiled-grammar.js';

const UNLISTED = { line: { file: 'word' } };

/**
 * The grammar as one module sees it. It works on copies, so that a module's trials leave nothing in memory,
 * and so that what they fire is the same whatever else has been spelled.
 */
export class ModuleGrammar {
  readonly listed: ListedWords;
  private readonly parser: WordParser;
  private trials?: Grammar;
  private recalled?: readonly string[];

  /** `nodes` grows as the module gives words. */
  constructor(
    private readonly compiled: CompiledGrammar,
    private readonly nodes: readonly Syntax.WordNode[],
  ) {
    this.parser = compiled.wordParser();
    let copy: Grammar | undefined;
    this.listed = new ListedWords([...nodes], () => (copy ??= compiled.copy()));
  }

  get digest(): string {
    return this.compiled.digest;
  }

  get isUsed(): boolean {
    return !!this.trials || !!this.recalled || this.listed.isUsed;
  }

  inflect(word: Word): Entry[] {
    return (this.trials ??= this.compiled.copy()).inflect(this.parser.parse(word, UNLISTED));
  }

  entries(text?: string): Entry[] {
    return text === undefined ? this.listed.all(this.nodes) : this.listed.find(text);
  }

  fired(): string[] {
    return [...(this.recalled ?? []), ...(this.trials?.usage.fired() ?? [])];
  }

  recall(fired: readonly string[]): void {
    this.recalled = [...(this.recalled ?? []), ...fired];
  }

  /** A rule that only a module's trials need is not unused. */
  close(): void {
    this.compiled.grammar.usage.recall(this.fired());
  }
}
