import type { Syntax } from '@lemmata/ingest';
import type { Report } from '@lemmata/model';
import { warning } from './faults.js';
import type { Failure, Lexeme } from './inflector.js';
import type { Trace } from './trace.js';

const SHOWN_CELLS = 6;

/** The forms that are missing for one reason. */
interface Gap {
  first: Lexeme;
  last: Lexeme;
  words: number;
  forms: number;
  tags: Set<string>;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Word rules may offer several affixes and let spelling choose, so there a failure counts only if it costs a tag. */
function costly(failures: readonly Failure[], { wordClass }: Lexeme): readonly Failure[] {
  if (wordClass.isTable) return failures;
  const failed = new Set(failures.map(({ readings }) => readings));
  const spelled = wordClass.groups.flatMap(({ readings }) =>
    readings.filter((some) => !failed.has(some)).flat(),
  );
  const kept = new Set(spelled.map(({ tag }) => tag));
  return failures.filter(({ readings }) => readings.some(({ tag }) => !kept.has(tag)));
}

/** The warnings that arise as words are inflected. */
export class Warnings {
  private readonly gaps = new Map<string, Gap>();
  private readonly repeated = new Set<Syntax.Token>();

  constructor(
    private readonly report: Report,
    private readonly trace?: Trace,
  ) {}

  noForms(word: Syntax.WordNode, lemma: string, reason: string): void {
    this.add(word.at, `"${lemma}" yields no form: ${reason}`);
  }

  /** These are gathered by reason, for `finish` to report. */
  missingForms(lexeme: Lexeme, failures: readonly Failure[]): void {
    for (const { readings, reason } of costly(failures, lexeme)) {
      this.trace?.warn();
      const gap = this.gaps.get(reason) ?? {
        first: lexeme,
        last: lexeme,
        words: 1,
        forms: 0,
        tags: new Set(),
      };
      this.gaps.set(reason, gap);
      if (gap.last !== lexeme) gap.words++;
      gap.last = lexeme;
      gap.forms += readings.length;
      for (const { tag } of readings) gap.tags.add(tag);
    }
  }

  finish(): void {
    for (const [reason, { first, words, forms, tags }] of this.gaps) {
      const more = tags.size > SHOWN_CELLS ? ` and ${tags.size - SHOWN_CELLS} more` : '';
      const cells = `${[...tags].slice(0, SHOWN_CELLS).join(', ')}${more}`;
      const owners = words > 1 ? `${words} words, such as "${first.lemma}", lack` : `"${first.lemma}" lacks`;
      const message = `${owners} ${counted(forms, 'form')}, in ${counted(tags.size, 'cell')} (${cells}): ${reason}`;
      this.report(warning(first.entry.at, message, 'Mend the rules, or remove the cell with a - row.'));
    }
  }

  notDerived({ entry, lemma }: Lexeme, name: Syntax.Token, isTooDeep: boolean): void {
    const reason = isTooDeep
      ? 'the chain is longer than its depth'
      : 'no line fits, or the lemma cell has no form';
    this.add(entry.at, `${name.text} derives nothing from "${lemma}": ${reason}`);
  }

  repeatedDerivation(name: Syntax.Token, lemma: string): void {
    this.trace?.warn();
    if (this.repeated.has(name)) return;
    this.repeated.add(name);
    const remedy = 'Write productive once. If it is meant to repeat, state a depth.';
    this.add(name, `the derivation ${name.text} applies to its own results, as in "${lemma}"`, remedy);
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
