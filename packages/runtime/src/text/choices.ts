import type { Analysis } from '../core/analysis.js';
import type { Lexicon } from '../core/lexicon.js';
import { isCapitalized } from '../format/format.js';
import type { Entries, Weighted } from './entries.js';
import { parseTag } from './tags.js';

/** A word of Universal Dependencies, with one reading. */
export interface Word {
  form: string;
  lemma: string;
  tag: string;
  upos: string;
  features: Record<string, string>;
  source: Analysis['source'] | 'unknown';
}

/** One way to read a token. */
export interface Choice {
  weight: number;
  /** One, or the several of a contraction. */
  read: Word[];
  /** What the lexicon gave for the whole token, if anything. */
  analysis?: Analysis;
}

/** The readings of a contraction's words multiply, so only the likeliest of their combinations are kept. */
const MAX_COMBINATIONS = 16;
const MAX_WORDS = 8;
const ANY_PLACE = -1;

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export const unread = (form: string, upos: string): Choice => ({
  weight: 0,
  read: [{ form, lemma: form, tag: '', upos, features: {}, source: 'unknown' }],
});

/** The forms of a contraction's words, as the text writes them: `Can’t` has `Ca` and `n’t`, and `Im` has `In`. */
function asWritten(forms: string[], token: string): string[] {
  const letters = (text: string): string => text.toLowerCase().replace(/[\P{L}ʼ]/gu, "'");
  let end = 0;
  if (letters(forms.join('')) === letters(token))
    return forms.map((form) => token.slice(end, (end += form.length)));
  if (!isCapitalized(token)) return forms;
  if (token === token.toUpperCase()) return forms.map((form) => form.toUpperCase());
  return forms.with(
    0,
    forms[0].replace(/^./u, (first) => first.toUpperCase()),
  );
}

/** Turns the readings of a form into choices. */
export class ChoiceMaker {
  readonly #lexicon: Lexicon;
  readonly #entries: Entries;

  constructor(lexicon: Lexicon, entries: Entries) {
    this.#lexicon = lexicon;
    this.#entries = entries;
  }

  choices(form: string, readings: Weighted[]): Choice[] {
    const choices: Choice[] = [];
    for (const { weight, ...analysis } of readings) {
      const word = this.#word(form, analysis);
      if (!word.features.Words) choices.push({ weight, read: [word], analysis });
      // A guess may copy the tag of a contraction that ends like it.
      else if (analysis.score === undefined)
        choices.push(...this.#contracted(word, { weight, read: [], analysis }));
    }
    return choices;
  }

  #word(form: string, { lemma, tag, source }: Analysis): Word {
    const { upos, features } = parseTag(this.#lexicon, tag, lemma);
    return { form, lemma, tag, upos, features, source };
  }

  #contracted({ form, features }: Word, whole: Choice): Choice[] {
    const parts = features.Words.split('_', MAX_WORDS).map((part) => part.split('/').map(unescaped));
    const forms = asWritten(
      parts.map(([listed]) => listed),
      form,
    );
    return parts.reduce(
      (starts, [listed, upos], index) => {
        const ends = this.#readingsOfPart(forms[index], listed, upos);
        return starts
          .flatMap((start) =>
            ends.map((end) => ({
              ...start,
              weight: start.weight + end.weight - ends[0].weight,
              read: [...start.read, ...end.read],
            })),
          )
          .sort((a, b) => b.weight - a.weight)
          .slice(0, MAX_COMBINATIONS);
      },
      [whole],
    );
  }

  #readingsOfPart(form: string, listed: string, upos: string | undefined): Choice[] {
    const choices = this.#entries
      .at(listed, ANY_PLACE)
      .map((reading) => ({ weight: reading.weight, read: [this.#word(form, reading)] }))
      .filter(({ read: [word] }) => !word.features.Words && word.upos === (upos ?? word.upos));
    return choices.length ? choices : [unread(form, upos ?? 'X')];
  }
}
