/** One character of a condition: one of `characters`, or any other. */
interface CharacterTest {
  characters: string;
  isNegated: boolean;
}

/** A PFX or SFX line. */
export interface Affix {
  flag: string;
  isPrefix: boolean;
  /** Whether it combines with an affix on the word's other side. */
  crosses: boolean;
  strip: string;
  add: string;
  /** From the word's edge inwards. */
  condition: readonly CharacterTest[];
  /** Flags of the affixes that may follow, and marks such as NEEDAFFIX. */
  continuation: readonly string[];
  fields: readonly string[];
}

/** The tests of a condition such as `[^aeiou]y`, or undefined if a bracket is left open. */
export function parseCondition(text: string, isPrefix: boolean): CharacterTest[] | undefined {
  const tests: CharacterTest[] = [];
  for (const [part, negation, set, closing] of text === '.'
    ? []
    : text.matchAll(/\[(\^?)([^\]]*)(\]?)|./gsu)) {
    if (closing === '') return undefined;
    if (closing) tests.push({ characters: set, isNegated: negation === '^' });
    else
      tests.push(part === '.' ? { characters: '', isNegated: true } : { characters: part, isNegated: false });
  }
  return isPrefix ? tests : tests.reverse();
}

function passes({ characters, isNegated }: CharacterTest, character: string): boolean {
  return characters.includes(character) !== isNegated;
}

const SORTED_LETTERS = 2;

/** The affixes of one flag. They are sorted out by the word's outermost letters, since a class may have hundreds. */
export class AffixClass {
  readonly affixes: Affix[] = [];
  private readonly byOutermost = new Map<string, Affix[]>();

  constructor(readonly isPrefix: boolean) {}

  /** Calls `visit` with each affix that fits `word`, and the form it makes. Returns how many affixes were tried. */
  apply(word: string, mayStripAll: boolean, visit: (affix: Affix, form: string) => void): number {
    const { isPrefix } = this;
    const letters = /[\ud800-\udbff]/.test(word) ? [...word] : word;
    const letterAt = (depth: number): string => letters[isPrefix ? depth : letters.length - 1 - depth];
    const outermost =
      letters.length < SORTED_LETTERS || letters !== word
        ? letterAt(0)
        : isPrefix
          ? word.slice(0, SORTED_LETTERS)
          : word.slice(-SORTED_LETTERS);
    let tried = 0;
    let candidates = this.byOutermost.get(outermost);
    if (!candidates) {
      const depths = outermost === letterAt(0) ? 1 : SORTED_LETTERS;
      candidates = this.affixes.filter(({ condition }) =>
        condition.slice(0, depths).every((test, depth) => passes(test, letterAt(depth))),
      );
      this.byOutermost.set(outermost, candidates);
      tried = this.affixes.length;
    }
    for (const affix of candidates) {
      const { strip, add, condition } = affix;
      const kept = word.length - strip.length;
      if (kept < (mayStripAll && add ? 0 : 1) || condition.length > letters.length) continue;
      let depth = 1;
      while (depth < condition.length && passes(condition[depth], letterAt(depth))) depth++;
      if (depth < condition.length || !(isPrefix ? word.startsWith(strip) : word.endsWith(strip))) continue;
      visit(affix, isPrefix ? add + word.slice(strip.length) : word.slice(0, kept) + add);
    }
    return tried + candidates.length;
  }
}
