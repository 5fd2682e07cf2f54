import { type Section, spellingSection } from '@lemmata/emitter';
import { InputError, LIMITS, type SpellingVariants } from '@lemmata/model';

function refuse(message: string, remedy: string): never {
  throw new InputError({ message: `spelling variants: ${message}`, remedy });
}

/** Gathers the spelling variants of the manifest and the sources. Their order and grouping change no byte. */
export class SpellingCollector {
  private readonly ignored = new Set<string>();
  /** Each as JSON, of the typed text and the stored one. */
  private readonly pairs = new Set<string>();

  constructor(private readonly normalize: (text: string) => string) {}

  add({ ignore = '', equivalents = [] }: SpellingVariants): void {
    if (!ignore.isWellFormed()) refuse('"ignore" has half of a character', 'List whole characters.');
    for (const character of ignore) this.ignored.add(character);
    for (const group of equivalents) this.addGroup([...new Set(group.map(this.normalize))]);
  }

  /** No section if there are no variants. */
  sections(): Section[] {
    if (this.ignored.size + this.pairs.size === 0) return [];
    const pairs = [...this.pairs].sort().map((pair) => JSON.parse(pair) as string[]);
    return [spellingSection([...this.ignored].sort().join(''), pairs)];
  }

  private addGroup(texts: string[]): void {
    for (const typed of texts) {
      if (!typed || typed.length > LIMITS.formBytes || !typed.isWellFormed()) {
        refuse(
          `${JSON.stringify(typed.slice(0, 40))} cannot be an equivalent`,
          `Each needs 1 to ${LIMITS.formBytes} whole characters. List one that may be left out under "ignore".`,
        );
      }
      for (const stored of texts) if (stored !== typed) this.pairs.add(JSON.stringify([typed, stored]));
      if (this.pairs.size > 2 * LIMITS.equivalentPairs)
        refuse(`the groups make more than the limit of ${LIMITS.equivalentPairs} pairs`, 'List fewer.');
    }
  }
}
