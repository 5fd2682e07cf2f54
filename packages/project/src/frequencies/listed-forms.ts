import type { ClassedStem } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';
import type { FrequencyList } from './frequency-list.js';

/** The forms of all frequency lists, compared in small letters and in any equivalent spelling. */
export class ListedForms {
  /** By key, how often a form occurs in a million words: the mean of the lists. */
  readonly frequencies = new Map<string, number>();
  /** Each spelling with the longest of its group, which stands for it. */
  private readonly respellings: [from: string, to: string][];
  /** Every beginning of a key. A stem that starts otherwise need not be inflected. */
  private readonly beginnings = new Set<string>();
  private readonly headsOfForms = new Map<ClassedStem['forms'], string[]>();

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
    if (!this.headsOfForms.has(forms))
      this.headsOfForms.set(forms, [...new Set(forms.map(({ head }) => head))]);
    return this.headsOfForms
      .get(forms)!
      .some(
        (start) =>
          this.beginnings.has(this.keyOf(start + stem)) &&
          forms.some(({ head, tail }) => head === start && this.has(head + stem + tail)),
      );
  }
}
