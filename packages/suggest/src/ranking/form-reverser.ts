import { formEdit } from '../edits.js';
import { valueAt } from '../value-at.js';

/** A lemma that a form may have, and the shapes that have made such a form from such a lemma. */
export interface Reversal {
  lemma: string;
  shapes: ReadonlySet<number>;
}

/** Leads from a form back to lemmas, by undoing the edits that the lexicon's own words show. */
export class FormReverser {
  /** By the form's prefix, then its ending, then what the lemma has in the ending's place. */
  private readonly edits = new Map<string, Map<string, Map<string, Set<number>>>>();
  private longestEnding = 0;

  learn(lemma: string, forms: Iterable<string>, shape: number): void {
    for (const form of forms) {
      const { prefix, cut, ending } = formEdit(lemma, form);
      this.longestEnding = Math.max(this.longestEnding, ending.length);
      const endings = valueAt(this.edits, prefix, () => new Map());
      const cuts = valueAt(endings, ending, () => new Map());
      valueAt(cuts, cut, () => new Set()).add(shape);
    }
  }

  /** A lemma may come more than once. */
  reverse(form: string): Reversal[] {
    const reversals: Reversal[] = [];
    for (const [prefix, endings] of this.edits) {
      if (!form.startsWith(prefix)) continue;
      const first = Math.max(prefix.length + 1, form.length - this.longestEnding);
      for (let end = first; end <= form.length; end++)
        for (const [cut, shapes] of endings.get(form.slice(end)) ?? [])
          reversals.push({ lemma: form.slice(prefix.length, end) + cut, shapes });
    }
    return reversals;
  }
}
