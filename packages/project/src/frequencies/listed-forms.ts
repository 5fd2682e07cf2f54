import type { ClassedStem } from '@lemmata/model';
import { isStableInNfc, toNfc } from '@lemmata/runtime/internal';
import type { FrequencyList } from './frequency-list.js';

const HASH_SHIFT = 12;

interface Tail {
  text: string;
  /** Nothing if it depends on what stands before. */
  key: string | undefined;
}

/** Goes on with a hash, so that a text has the same one whole and in parts. */
function hashOn(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash + text.charCodeAt(at), 0x9e3779b1);
  return hash;
}

/** The forms of all frequency lists, compared in small letters and in any equivalent spelling. */
export class ListedForms {
  /** By key, how often a form occurs in a million words: the mean of the lists. */
  readonly frequencies = new Map<string, number>();
  /** Each spelling with the longest of its group, which stands for it. */
  private readonly respellings: [from: string, to: string][];
  /** Every beginning of a key. A stem that starts otherwise need not be inflected. */
  private readonly beginnings = new Set<string>();
  /** Marks the hash of each key, which rules out most forms without spelling them. */
  private readonly hashes = new Uint8Array(2 ** (32 - HASH_SHIFT));
  private readonly tails = new Map<string, Tail>();
  private readonly tailsOfForms = new Map<ClassedStem['forms'], [string, Tail[]][]>();

  constructor(lists: readonly FrequencyList[], equivalents: readonly (readonly string[])[]) {
    this.respellings = equivalents.flatMap((group) => {
      const [longest, ...others] = group
        .map((text) => text.toLowerCase())
        .sort((a, b) => b.length - a.length);
      return others.map((other): [string, string] => [other, longest]);
    });
    for (const [form, perMillion] of lists.flat()) {
      const key = this.keyOf(form);
      this.frequencies.set(key, (this.frequencies.get(key) ?? 0) + perMillion / lists.length);
      this.hashes[hashOn(0, key) >>> HASH_SHIFT] = 1;
      for (let end = key.length; end >= 0 && !this.beginnings.has(key.slice(0, end)); end--)
        this.beginnings.add(key.slice(0, end));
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
    for (const [head, tails] of this.tailsByHead(forms)) {
      const start = this.keyOf(head + stem);
      if (!this.beginnings.has(start)) continue;
      const hash = this.keepsParts(head + stem) ? hashOn(0, start) : undefined;
      for (const { text, key } of tails) {
        if (hash !== undefined && key !== undefined && !this.hashes[hashOn(hash, key) >>> HASH_SHIFT])
          continue;
        if (this.has(head + stem + text)) return true;
      }
    }
    return false;
  }

  /** Whether the key of such texts in a row is their keys in a row. */
  private keepsParts(text: string): boolean {
    return this.respellings.length === 0 && isStableInNfc(text);
  }

  private tailsByHead(forms: ClassedStem['forms']): [head: string, tails: Tail[]][] {
    let known = this.tailsOfForms.get(forms);
    if (known) return known;
    const byHead = new Map<string, Tail[]>();
    for (const { head, tail } of forms) {
      if (!this.tails.has(tail))
        this.tails.set(tail, { text: tail, key: this.keepsParts(tail) ? this.keyOf(tail) : undefined });
      if (!byHead.has(head)) byHead.set(head, []);
      byHead.get(head)!.push(this.tails.get(tail)!);
    }
    this.tailsOfForms.set(forms, (known = [...byHead]));
    return known;
  }
}
