import type { Analysis } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { cached } from '../core/maps.js';
import { withUniversal } from '../core/tagset.js';
import { type ParsedTag, parseUniversal } from '../core/universal-tag.js';
import { ANYWHERE, isCapitalized } from '../format/format.js';
import type { Context } from './context/context.js';
import type { ContextChoice } from './context/heaviest-path.js';
import type { Entries, Weighted } from './entries.js';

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
export interface Choice extends ContextChoice {
  /** One, or the several of a contraction. */
  read: Word[];
  /** What the lexicon gave for the whole token, if anything. */
  analysis: Weighted | undefined;
}

/** The readings of a contraction's words multiply, so only the likeliest of their combinations are kept. */
const MAX_COMBINATIONS = 16;
const MAX_WORDS = 8;
const NO_CLASSES: Choice['words'] = [];

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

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

/** A tag's meaning, and the same for each one of its cases. Tokens copy the features, so they can be shared here. */
function meaningsOf(universal: string): [whole: ParsedTag, byCase: ParsedTag[]] {
  const whole = parseUniversal(universal);
  const cases = whole.features.Case?.split(',');
  return [
    whole,
    cases?.map((Case) => ({ upos: whole.upos, features: { ...whole.features, Case } })) ?? [whole],
  ];
}

/** Turns the readings of a form into choices. With a context, a reading that has several cases gives one for each. */
export class ChoiceMaker {
  readonly #contents: Contents;
  readonly #entries: Entries;
  readonly #context: Context | undefined;
  /** No larger than the lexicon's tags. */
  readonly #meanings = new Map<string, ReturnType<typeof meaningsOf>>();

  constructor(contents: Contents, entries: Entries, context: Context | undefined) {
    this.#contents = contents;
    this.#entries = entries;
    this.#context = context;
  }

  choices(form: string, readings: Weighted[]): Choice[] {
    const choices: Choice[] = [];
    for (const reading of readings) {
      for (const choice of this.#plain(form, reading)) {
        if (!choice.read[0].features.Words) choices.push(choice);
        // A guess may copy the tag of a contraction that ends like it.
        else if (reading.score === undefined) choices.push(...this.#contracted(choice));
      }
    }
    return choices;
  }

  /** The choice of a form that has no reading. */
  unread(form: string, upos: string): Choice {
    return this.#choice({ form, lemma: form, tag: '', upos, features: {}, source: 'unknown' });
  }

  #plain(form: string, reading: Weighted): Choice[] {
    const { lemma, tag, source } = reading;
    const universal = withUniversal(this.#contents, tag, lemma);
    const [whole, byCase] = cached(this.#meanings, universal, () => meaningsOf(universal));
    return (this.#context ? byCase : [whole]).map(({ upos, features }) =>
      this.#choice({ form, lemma, tag, upos, features, source }, reading),
    );
  }

  #choice(word: Word, analysis?: Weighted): Choice {
    const words = this.#context ? [this.#context.classOf(word)] : NO_CLASSES;
    return { weight: analysis?.weight ?? 0, read: [word], words, analysis };
  }

  #contracted(whole: Choice): Choice[] {
    const [{ form, features }] = whole.read;
    const parts = features.Words.split('_', MAX_WORDS).map((part) => part.split('/').map(unescaped));
    const forms = asWritten(
      parts.map(([listed]) => listed),
      form,
    );
    return parts.reduce<Choice[]>(
      (starts, [listed, upos], index) => {
        const ends = this.#readingsOfPart(forms[index], listed, upos);
        return starts
          .flatMap((start) =>
            ends.map((end) => ({
              ...start,
              weight: start.weight + end.weight - ends[0].weight,
              read: [...start.read, ...end.read],
              words: [...start.words, ...end.words],
            })),
          )
          .sort((a, b) => b.weight - a.weight)
          .slice(0, MAX_COMBINATIONS);
      },
      [{ ...whole, read: [], words: [] }],
    );
  }

  #readingsOfPart(form: string, listed: string, upos: string | undefined): Choice[] {
    const choices = this.#entries
      .at(listed, ANYWHERE)
      .flatMap((reading) => this.#plain(form, reading))
      .filter(({ read: [word] }) => !word.features.Words && word.upos === (upos ?? word.upos));
    return choices.length ? choices : [this.unread(form, upos ?? 'X')];
  }
}
