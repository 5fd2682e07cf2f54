import type { Syntax } from '@lemmata/ingest';
import type { Derivations } from './derivations.js';
import type { Speller } from './spelling/speller.js';
import type { SpellingRule } from './spelling/spelling-rules.js';
import type { WordRules } from './word-rules.js';

interface Declared {
  kind: string;
  name: Syntax.Token;
  hasFired: boolean;
}

const keyOf = ({ kind, name }: Declared): string => `${kind} ${name.text}`;

/** Which word rules, spelling rules and derivations have fired. */
export class Usage {
  private readonly recalled = new Set<string>();

  constructor(
    private readonly wordRules: WordRules,
    private readonly spellingRules: readonly SpellingRule[],
    private readonly speller: Speller,
    private readonly derivations: Derivations,
  ) {}

  /** Grows whenever `fired` does, and is quick to ask. */
  get count(): number {
    return this.wordRules.used.size + this.speller.fired.size + this.derivations.fired.size;
  }

  /** A text for each that has fired, which is the same in every run. */
  fired(): string[] {
    return this.declared()
      .filter(({ hasFired }) => hasFired)
      .map(keyOf);
  }

  /** Counts as fired what did so in work that is not repeated, its result having been kept. */
  recall(fired: Iterable<string>): void {
    for (const key of fired) this.recalled.add(key);
  }

  unused(): Declared[] {
    return this.declared().filter(({ hasFired }) => !hasFired);
  }

  private declared(): Declared[] {
    const { wordRules, spellingRules, speller, derivations } = this;
    const item = (kind: string, name: Syntax.Token, hasFired: boolean): Declared => ({
      kind,
      name,
      hasFired: hasFired || this.recalled.has(keyOf({ kind, name, hasFired })),
    });
    return [
      ...wordRules.declared.map(({ kind, name }) => item(kind, name, wordRules.used.has(name))),
      ...spellingRules.map((rule) => item('spelling rule', rule.name, speller.fired.has(rule))),
      ...derivations.declared.map((one) => item('derivation', one.name, derivations.fired.has(one))),
    ];
  }
}
