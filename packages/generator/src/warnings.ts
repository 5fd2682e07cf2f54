import type { Syntax } from '@lemmata/ingest';
import type { Report } from '@lemmata/model';
import { warning } from './faults.js';
import type { Lexeme } from './inflector.js';
import type { Trace } from './trace.js';

/** The generator's warnings. */
export class Warnings {
  private readonly reasons = new Set<string>();

  constructor(
    private readonly report: Report,
    private readonly trace?: Trace,
  ) {}

  noForms(word: Syntax.WordNode, lemma: string, reason: string): void {
    this.add(word.at, `"${lemma}" yields no form: ${reason}`);
  }

  /** Only the first word with each reason is named. */
  missingForm({ entry, lemma }: Lexeme, reason: string): void {
    this.trace?.warn();
    if (this.reasons.has(reason)) return;
    this.reasons.add(reason);
    const remedy =
      'Mend the rules, or remove the cell with a - row. Other words may lack a form for this reason.';
    this.add(entry.at, `a cell of "${lemma}" has no form: ${reason}`, remedy);
  }

  notDerived({ entry, lemma }: Lexeme, name: Syntax.Token, isTooDeep: boolean): void {
    const reason = isTooDeep
      ? 'the chain is longer than its depth'
      : 'no line fits, or the lemma cell has no form';
    this.add(entry.at, `${name.text} derives nothing from "${lemma}": ${reason}`);
  }

  unknownStem(word: Syntax.WordNode, name: string, remedy: string): void {
    this.add(word.at, `no form uses the stem $${name} of "${word.lemma}"`, remedy);
  }

  undefinedStem(name: Syntax.Token, remedy: string): void {
    this.add(name, `no word and no stem line gives the stem $${name.text}`, remedy);
  }

  unused(kind: string, name: Syntax.Token): void {
    const remedy = 'Check its features and contexts, or delete it.';
    this.add(name, `the ${kind} ${name.text} never fires`, remedy);
  }

  private add(at: Syntax.Location, message: string, remedy?: string): void {
    this.trace?.warn();
    this.report(warning(at, message, remedy));
  }
}
