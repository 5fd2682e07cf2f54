import type { TreebankSentence } from '@lemmata/evaluate';

export interface Query {
  typed: string;
  /** The numbers of the sentences that have its lemma. */
  relevant: Set<number>;
}

const CONTENT_CLASSES = new Set(['NOUN', 'PROPN', 'VERB', 'ADJ']);

/** Each all-letter lemma of a content word that two sentences have: typed as the lemma, and as its commonest other form. */
export function queriesOf(sentences: readonly TreebankSentence[]): Query[] {
  const lemmas = new Map<string, { relevant: Set<number>; forms: Map<string, number>; isContent: boolean }>();
  for (const [id, { words }] of sentences.entries()) {
    for (const word of words) {
      const [lemma, form] = [word.lemma.toLowerCase(), word.form.toLowerCase()];
      if (!/^\p{L}+$/u.test(lemma)) continue;
      const seen = lemmas.get(lemma) ?? {
        relevant: new Set(),
        forms: new Map<string, number>(),
        isContent: false,
      };
      lemmas.set(lemma, seen);
      seen.relevant.add(id);
      seen.isContent ||= CONTENT_CLASSES.has(word.upos);
      if (form !== lemma && /^\p{L}+$/u.test(form)) seen.forms.set(form, (seen.forms.get(form) ?? 0) + 1);
    }
  }
  return [...lemmas].flatMap(([lemma, { relevant, forms, isContent }]) => {
    if (!isContent || relevant.size < 2) return [];
    const commonest = [...forms].sort((a, b) => b[1] - a[1]).slice(0, 1);
    return [lemma, ...commonest.map(([form]) => form)].map((typed) => ({ typed, relevant }));
  });
}
