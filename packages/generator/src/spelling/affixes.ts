import type { Syntax } from '@lemmata/ingest';
import type { MorphemeRole } from '@lemmata/model';
import type { Alphabet } from '../alphabet.js';
import type { CellAffix } from '../cell.js';
import { agree, type Structure } from '../features.js';
import type { SpellingRule } from './spelling-rules.js';

/** The spelling rules whose constraints a morpheme meets: all that spelling needs to know of its features. */
export interface MetConstraints {
  id: number;
  rules: ReadonlySet<SpellingRule>;
}

export interface Affix {
  id: number;
  deep: string;
  symbols: readonly number[];
  role: MorphemeRole;
  metConstraints: MetConstraints;
  /** If this only holds the place of a further stem: its name, or `_`. */
  copies?: Syntax.Token;
}

/** The affixes around a root, in the order of the word. */
export interface Chain {
  before: readonly Affix[];
  after: readonly Affix[];
}

/** Lists of affixes never change, and frames keep a great many, so one is shared where the other is empty. */
export function joinAffixes(first: readonly Affix[], second: readonly Affix[]): readonly Affix[] {
  return first.length === 0 ? second : second.length === 0 ? first : first.concat(second);
}

export function keyOfChain({ before, after }: Chain): string {
  let key = '';
  for (const { id } of before) key += `${id}-`;
  for (const { id } of after) key += `+${id}`;
  return key;
}

/** Interns affixes, so that cells which are spelled alike are spelled once. */
export class Affixes {
  private readonly constrained: SpellingRule[];
  private readonly metByKey = new Map<string, MetConstraints>();
  private readonly affixes = new Map<string, Affix>();

  constructor(
    private readonly alphabet: Alphabet,
    rules: readonly SpellingRule[],
  ) {
    this.constrained = rules.filter((rule) => rule.constraints.length > 0);
  }

  constraintsMetBy({ type, features }: Structure): MetConstraints {
    const rules = this.constrained.filter(({ constraints }) =>
      constraints.some((constraint) => constraint.type === type && agree(features, constraint.features)),
    );
    const key = rules.map(({ name }) => name.text).join('\n');
    if (!this.metByKey.has(key)) this.metByKey.set(key, { id: this.metByKey.size, rules: new Set(rules) });
    return this.metByKey.get(key)!;
  }

  affix(deep: string, role: MorphemeRole, metConstraints: MetConstraints, at?: Syntax.Location): Affix {
    const key = `${role}${metConstraints.id} ${deep}`;
    let affix = this.affixes.get(key);
    if (!affix) {
      affix = { id: this.affixes.size, deep, symbols: this.alphabet.read(deep, at), role, metConstraints };
      this.affixes.set(key, affix);
    }
    return affix;
  }

  /** The affix of a cell, which may hold the place of a stem. */
  ofCell({ text, copies }: CellAffix, role: MorphemeRole, metConstraints: MetConstraints): Affix {
    if (!copies) return this.affix(text, role, metConstraints);
    const key = `${role}${metConstraints.id}$${copies.kind === 'mark' ? '' : `$${copies.text}`}`;
    if (!this.affixes.has(key))
      this.affixes.set(key, { id: this.affixes.size, deep: '', symbols: [], role, metConstraints, copies });
    return this.affixes.get(key)!;
  }
}

export function hasCopies({ before, after }: Chain): boolean {
  return before.some(({ copies }) => copies) || after.some(({ copies }) => copies);
}
