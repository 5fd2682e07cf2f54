import { InputError } from '@lemmata/model';
import { formatCount, SOURCE_LIMITS } from '../limits.js';
import type { AffixFile } from './affix-file.js';
import type { Affix, AffixClass } from './affix.js';
import type { HunspellEntry } from './word-file.js';

/** A form with the affixes that made it, in the order in which they were applied. */
export interface Derived {
  form: string;
  affixes: readonly Affix[];
}

/** Trying an affix costs far less than keeping a form, so it counts for this share of one. */
const COST_OF_A_TRY = 1 / 16;

/** Most affixes have no flags of their own, and need none of the work that those bring. */
const isFinal = ({ continuation }: Affix): boolean => continuation.length === 0;

/**
 * Applies affixes as Hunspell strips them: up to two on the inner side, which is the suffixes' unless
 * COMPLEXPREFIXES is set, then one on the outer side.
 */
export class Expander {
  /** Forms made and affixes tried so far, over all entries. */
  work = 0;
  private readonly inner: ReadonlyMap<string, AffixClass>;
  private readonly outer: ReadonlyMap<string, AffixClass>;
  /** For each outer class, the inner flags that some affix of it allows. */
  private readonly lent = new Map<string, string[]>();

  constructor(
    private readonly affixes: AffixFile,
    private readonly file: string,
  ) {
    const { prefixes, suffixes, switches } = affixes;
    [this.inner, this.outer] = switches.COMPLEXPREFIXES ? [prefixes, suffixes] : [suffixes, prefixes];
    for (const [flag, { affixes }] of this.outer)
      this.lent.set(
        flag,
        [...new Set(affixes.flatMap((affix) => affix.continuation))].filter((next) => this.inner.has(next)),
      );
  }

  /** The forms of an entry that can stand alone as words. */
  expand(entry: HunspellEntry): Derived[] {
    const own = new Set(entry.flags);
    const bare: Derived = { form: entry.word, affixes: [] };
    const limit = this.work + SOURCE_LIMITS.expansion;
    const attach = (
      classes: ReadonlyMap<string, AffixClass>,
      flags: Iterable<string>,
      base: Derived,
      into: Derived[],
    ): void => {
      for (const flag of flags) {
        const tried = classes
          .get(flag)
          ?.apply(base.form, this.affixes.switches.FULLSTRIP ?? false, (affix, form) => {
            into.push({ form, affixes: base === bare ? [affix] : [...base.affixes, affix] });
            this.work++;
          });
        this.work += (tried ?? 1) * COST_OF_A_TRY;
        if (this.work > limit) throw this.tooMany(entry);
      }
    };

    const bases: Derived[] = [bare];
    const outerFlags = [...own].filter((flag) => this.outer.has(flag));
    const lent = outerFlags.flatMap((flag) => this.lent.get(flag)!);
    attach(this.inner, lent.length > 0 ? new Set([...own, ...lent]) : own, bare, bases);
    if (outerFlags.length === 0 && bases.every(({ affixes }) => affixes.every(isFinal)))
      return this.standsAlone([], own)
        ? bases
        : bases.filter(({ affixes }) => this.standsAlone(affixes, own));
    for (const base of bases.slice(1))
      if (!isFinal(base.affixes[0])) attach(this.inner, base.affixes[0].continuation, base, bases);

    const forms = bases.filter(({ affixes }) => affixes.length === 0 || own.has(affixes[0].flag));
    const crossed: Derived[] = [];
    for (const base of bases) {
      if (outerFlags.length === 0 && base.affixes.every(isFinal)) continue;
      const allowed = base.affixes.flatMap((affix) => affix.continuation);
      attach(
        this.outer,
        allowed.length > 0 ? new Set([...outerFlags, ...allowed]) : outerFlags,
        base,
        crossed,
      );
    }
    return forms
      .concat(crossed.filter(({ affixes }) => combine(affixes, own)))
      .filter(({ affixes }) => this.standsAlone(affixes, own));
  }

  private standsAlone(affixes: readonly Affix[], own: ReadonlySet<string>): boolean {
    const { NEEDAFFIX = '', CIRCUMFIX = '', ONLYINCOMPOUND = '' } = this.affixes.marks;
    if (own.has(ONLYINCOMPOUND)) return false;
    if (affixes.length === 0) return !own.has(NEEDAFFIX);
    if (affixes.every(isFinal)) return true;
    const isCircumfix = (isPrefix: boolean): boolean =>
      affixes.some((affix) => affix.isPrefix === isPrefix && affix.continuation.includes(CIRCUMFIX));
    return (
      affixes.some(({ continuation }) => !continuation.includes(NEEDAFFIX)) &&
      affixes.every(({ continuation }) => !continuation.includes(ONLYINCOMPOUND)) &&
      isCircumfix(true) === isCircumfix(false)
    );
  }

  private tooMany({ word, line }: HunspellEntry): InputError {
    return new InputError({
      message: `the affixes of "${word.slice(0, 60)}" pass the limit of ${formatCount(SOURCE_LIMITS.expansion)} forms for one word`,
      position: { file: this.file, line },
      remedy: 'Take some flags off the word, or some continuation classes off its affixes.',
    });
  }
}

/** Whether the outer affix, which is the last of `affixes`, may join the inner ones on a word with the flags `own`. */
function combine(affixes: readonly Affix[], own: ReadonlySet<string>): boolean {
  if (affixes.length === 1) return true;
  const [first] = affixes;
  const outer = affixes.at(-1)!;
  const second = affixes.length > 2 ? affixes[1] : undefined;
  if (!outer.crosses || second?.crosses === false) return false;
  // An outer affix that the second one asks for need not cross with the first.
  if (second?.continuation.includes(outer.flag)) return own.has(first.flag);
  return first.crosses && (own.has(first.flag) || outer.continuation.includes(first.flag));
}
