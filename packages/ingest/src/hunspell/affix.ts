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

const NO_LETTER = -1;

/** Those whose condition allows a letter at some depth from the word's edge. */
function passing(affixes: readonly Affix[], depth: number, letter: number): Affix[] {
  return affixes.filter(({ condition }) => {
    if (depth >= condition.length) return true;
    const { characters, isNegated } = condition[depth];
    return letter !== NO_LETTER && characters.includes(String.fromCodePoint(letter)) !== isNegated;
  });
}

/** The affixes whose conditions pass a word's outermost letters. */
interface Sieve {
  affixes: readonly Affix[];
  /** By the next letter inwards, unless no condition reaches that far. */
  finer: Map<number, Sieve> | undefined;
}

function sieveOf(affixes: readonly Affix[], depth: number): Sieve {
  return {
    affixes,
    finer: affixes.some(({ condition }) => condition.length > depth) ? new Map() : undefined,
  };
}

/** The code point that ends at `end`. */
function letterBefore(word: string, end: number): number {
  const pair = end > 1 ? word.codePointAt(end - 2)! : 0;
  return pair > 0xffff ? pair : end > 0 ? word.charCodeAt(end - 1) : NO_LETTER;
}

/** The affixes of one flag. A class may have hundreds, so they are sorted out once for each run of outermost letters. */
export class AffixClass {
  readonly affixes: Affix[] = [];
  private sieve: Sieve | undefined;

  constructor(readonly isPrefix: boolean) {}

  /** Calls `visit` with each affix that fits `word`, and the form it makes. Returns how many affixes were tried. */
  apply(word: string, mayStripAll: boolean, visit: (affix: Affix, form: string) => void): number {
    const { isPrefix } = this;
    let tried = 0;
    let sieve = (this.sieve ??= sieveOf(this.affixes, 0));
    for (let depth = 0, units = 0; sieve.finer; depth++) {
      const letter = isPrefix
        ? (word.codePointAt(units) ?? NO_LETTER)
        : letterBefore(word, word.length - units);
      units += letter > 0xffff ? 2 : 1;
      let finer = sieve.finer.get(letter);
      if (!finer) {
        tried += sieve.affixes.length;
        sieve.finer.set(letter, (finer = sieveOf(passing(sieve.affixes, depth, letter), depth + 1)));
      }
      sieve = finer;
    }
    for (const affix of sieve.affixes) {
      const { strip, add } = affix;
      const kept = word.length - strip.length;
      if (kept < (mayStripAll && add ? 0 : 1)) continue;
      if (strip !== '' && !(isPrefix ? word.startsWith(strip) : word.endsWith(strip))) continue;
      visit(affix, isPrefix ? add + word.slice(strip.length) : word.slice(0, kept) + add);
    }
    return tried + sieve.affixes.length;
  }
}
