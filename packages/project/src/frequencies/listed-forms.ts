import type { ClassedStem } from '@lemmata/model';
import { isStableInNfc, toNfc } from '@lemmata/runtime/internal';
import type { FrequencyList } from './frequency-list.js';

const HASH_BITS = 23;

const MULTIPLIER = 0x9e3779b1;

/** A head or a tail of some forms. */
interface Affix {
  text: string;
  /** Whether its key is the same whatever stands beside it. */
  isStable: boolean;
  /** The hash of that key, and the factor that it gives the hash of what stands before. */
  hash: number;
  factor: number;
}

/** Goes on with a hash, so that a text has the same one whole and in parts. */
function hashOn(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash + text.charCodeAt(at), MULTIPLIER);
  return hash;
}

/** A set of hashes that takes a few others for its own. */
class HashFilter {
  private readonly bits = new Uint8Array(2 ** HASH_BITS / 8);

  add(hash: number): void {
    const bit = hash >>> (32 - HASH_BITS);
    this.bits[bit >> 3] |= 1 << (bit & 7);
  }

  mayHave(hash: number): boolean {
    const bit = hash >>> (32 - HASH_BITS);
    return (this.bits[bit >> 3] & (1 << (bit & 7))) !== 0;
  }
}

/** The forms of all frequency lists, compared in small letters and in any equivalent spelling. */
export class ListedForms {
  /** By key, how often a form occurs in a million words: the mean of the lists. */
  readonly frequencies = new Map<string, number>();
  /** Each spelling with the longest of its group, which stands for it. */
  private readonly respellings: [from: string, to: string][];
  /** Every beginning of a key. A stem that starts otherwise need not be inflected. */
  private readonly beginnings = new HashFilter();
  /** Rules out most forms without spelling them. */
  private readonly keys = new HashFilter();
  private readonly affixes = new Map<string, Affix>();
  private readonly groupsOfForms = new Map<ClassedStem['forms'], { head: Affix; tails: Affix[] }[]>();

  constructor(lists: readonly FrequencyList[], equivalents: readonly (readonly string[])[]) {
    this.respellings = equivalents.flatMap((group) => {
      const [longest, ...others] = group
        .map((text) => text.toLowerCase())
        .sort((a, b) => b.length - a.length);
      return others.map((other): [string, string] => [other, longest]);
    });
    this.beginnings.add(0);
    for (const [form, perMillion] of lists.flat()) {
      const key = this.keyOf(form);
      this.frequencies.set(key, (this.frequencies.get(key) ?? 0) + perMillion / lists.length);
      let hash = 0;
      for (const character of key) this.beginnings.add((hash = hashOn(hash, character)));
      this.keys.add(hash);
    }
  }

  keyOf(text: string): string {
    let key = toNfc(text).toLowerCase();
    for (const [from, to] of this.respellings) if (key.includes(from)) key = key.split(from).join(to);
    return key;
  }

  has(form: string): boolean {
    return this.frequencies.has(this.keyOf(form));
  }

  hasFormOf({ stem, forms }: ClassedStem): boolean {
    const stemKey = this.keyOfPart(stem);
    for (const { head, tails } of this.groupsByHead(forms)) {
      const keepsParts = head.isStable && stemKey !== undefined;
      const hash = keepsParts ? hashOn(head.hash, stemKey) : hashOn(0, this.keyOf(head.text + stem));
      if (!this.beginnings.mayHave(hash)) continue;
      for (const tail of tails) {
        if (keepsParts && tail.isStable && !this.keys.mayHave(Math.imul(hash, tail.factor) + tail.hash))
          continue;
        if (this.has(head.text + stem + tail.text)) return true;
      }
    }
    return false;
  }

  /** The key of a text, if that of such texts in a row is their keys in a row. */
  private keyOfPart(text: string): string | undefined {
    return this.respellings.length === 0 && isStableInNfc(text) ? text.toLowerCase() : undefined;
  }

  private affixOf(text: string): Affix {
    let affix = this.affixes.get(text);
    if (affix) return affix;
    const key = this.keyOfPart(text);
    const hash = hashOn(0, key ?? '');
    affix = { text, isStable: key !== undefined, hash, factor: (hashOn(1, key ?? '') - hash) | 0 };
    this.affixes.set(text, affix);
    return affix;
  }

  private groupsByHead(forms: ClassedStem['forms']): { head: Affix; tails: Affix[] }[] {
    let groups = this.groupsOfForms.get(forms);
    if (groups) return groups;
    const byHead = new Map<string, Affix[]>();
    for (const { head, tail } of forms)
      if (!byHead.get(head)?.push(this.affixOf(tail))) byHead.set(head, [this.affixOf(tail)]);
    groups = Array.from(byHead, ([head, tails]) => ({ head: this.affixOf(head), tails }));
    this.groupsOfForms.set(forms, groups);
    return groups;
  }
}
