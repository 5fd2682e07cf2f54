import type { Syntax } from '@lemmata/ingest';
import type { MorphemeRole } from '@lemmata/model';
import type { Alphabet } from '../alphabet.js';
import { agree, type Structure } from '../features.js';
import type { SpellingRule } from './rules.js';

/** The spelling rules whose constraints a morpheme meets: all that spelling needs to know of its features. */
export interface Clearance {
  id: number;
  rules: ReadonlySet<SpellingRule>;
}

export interface Affix {
  id: number;
  deep: string;
  symbols: readonly number[];
  role: MorphemeRole;
  clearance: Clearance;
}

/** The affixes around a root, in the order of the word. */
export interface Chain {
  before: readonly Affix[];
  after: readonly Affix[];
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
  private readonly clearances = new Map<string, Clearance>();
  private readonly affixes = new Map<string, Affix>();

  constructor(
    private readonly alphabet: Alphabet,
    rules: readonly SpellingRule[],
  ) {
    this.constrained = rules.filter((rule) => rule.constraints.length > 0);
  }

  clearance({ type, features }: Structure): Clearance {
    const rules = this.constrained.filter(({ constraints }) =>
      constraints.some((constraint) => constraint.type === type && agree(features, constraint.features)),
    );
    const key = rules.map(({ name }) => name.text).join('\n');
    if (!this.clearances.has(key))
      this.clearances.set(key, { id: this.clearances.size, rules: new Set(rules) });
    return this.clearances.get(key)!;
  }

  affix(deep: string, role: MorphemeRole, clearance: Clearance, at?: Syntax.Location): Affix {
    const key = `${role}${clearance.id} ${deep}`;
    let affix = this.affixes.get(key);
    if (!affix) {
      affix = { id: this.affixes.size, deep, symbols: this.alphabet.read(deep, at), role, clearance };
      this.affixes.set(key, affix);
    }
    return affix;
  }
}
