/** One ICONV or OCONV line. */
export interface Replacement {
  from: string;
  to: string;
  /** Whether it holds only at the start of a word, and only at its end. */
  isInitial: boolean;
  isFinal: boolean;
}

const specificity = ({ isInitial, isFinal }: Replacement): number => (isFinal ? 2 : 0) + (isInitial ? 1 : 0);

/** An ICONV or OCONV table. At each place of a word, the longest replacement that fits is made. */
export class Conversion {
  readonly replacements: Replacement[] = [];
  private readonly byText = new Map<string, Replacement[]>();
  /** The lengths of the texts that start with each UTF-16 unit, longest first. */
  private readonly lengths = new Map<string, number[]>();

  /** `_` is a space, or at either end of `written` the edge of the word. */
  add(written: string, to: string): void {
    const from = written.replace(/^_|_$/g, '').replaceAll('_', ' ');
    if (from === '') return;
    const [isInitial, isFinal] = [written.startsWith('_'), written.endsWith('_')];
    const replacement = { from, to: to.replaceAll('_', ' '), isInitial, isFinal };
    this.replacements.push(replacement);
    const others = (this.byText.get(from) ?? []).filter(
      (old) => specificity(old) !== specificity(replacement),
    );
    this.byText.set(
      from,
      [replacement, ...others].sort((one, other) => specificity(other) - specificity(one)),
    );
    const lengths = this.lengths.get(from[0]) ?? [];
    if (!lengths.includes(from.length))
      this.lengths.set(
        from[0],
        [...lengths, from.length].sort((one, other) => other - one),
      );
  }

  apply(word: string): string {
    if (this.replacements.length === 0) return word;
    let converted = '';
    let copied = 0;
    for (let at = 0; at < word.length; at++) {
      const replacement = this.replacementAt(word, at);
      if (!replacement) continue;
      converted += word.slice(copied, at) + replacement.to;
      copied = at + replacement.from.length;
      at = copied - 1;
    }
    return converted + word.slice(copied);
  }

  private replacementAt(word: string, at: number): Replacement | undefined {
    for (const length of this.lengths.get(word[at]) ?? []) {
      const fitting = this.byText
        .get(word.slice(at, at + length))
        ?.find(
          ({ from, isInitial, isFinal }) =>
            (!isInitial || at === 0) && (!isFinal || at + from.length === word.length),
        );
      if (fitting) return fitting;
    }
    return undefined;
  }
}
