import type { Analysis } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { cached } from '../core/maps.js';
import { withUniversal } from '../core/tagset.js';
import { type ParsedTag, parseUniversal } from '../core/universal-tag.js';
import { ANYWHERE, isCapitalized } from '../format/format.js';
import type { Context } from './context/context.js';
import type { ContextChoice } from './context/heaviest-path.js';
import { formTrait, isKnown } from './context/context-classes.js';
import type { Entries, Weighted } from './entries.js';

/** A word of Universal Dependencies, with one reading. */
export interface Word extends Omit<Analysis, 'source'>, ParsedTag {
  form: string;
  source: Analysis['source'] | 'unknown';
}

/** One way to read a token. */
export interface Choice extends ContextChoice {
  /** One, or the several of a contraction. */
  read: Word[];
  /** What the lexicon gave for the whole token, if anything. */
  analysis: Analysis | undefined;
}

/** The readings of a contraction's words multiply, so only the likeliest of their combinations are kept. */
const MAX_COMBINATIONS = 16;
const MAX_WORDS = 8;

const isSingle = ({ read }: Choice): boolean => !read[0].features.Words;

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

/** What the readings with one tag share. Tokens copy the features. */
interface Meaning extends ParsedTag {
  /** The context's classes of its words that no rule names, by their capital and whether they are known. */
  classes: Choice['words'][];
}

/** With `byCase`, a tag that has several cases has a meaning for each. */
function meaningsOf(universal: string, byCase: boolean): Meaning[] {
  const { upos, features } = parseUniversal(universal);
  const cases = byCase ? features.Case?.split(',') : undefined;
  return (cases?.map((Case) => ({ ...features, Case })) ?? [features]).map((features) => ({
    upos,
    features,
    classes: [],
  }));
}

/** Turns the readings of a form into choices. With a context, a reading that has several cases gives one for each. */
export class ChoiceMaker {
  readonly #contents: Contents;
  readonly #entries: Entries;
  readonly #context: Context | undefined;
  /** No larger than the lexicon's tags. */
  readonly #meanings = new Map<string, Meaning[]>();

  constructor(contents: Contents, entries: Entries, context: Context | undefined) {
    this.#contents = contents;
    this.#entries = entries;
    this.#context = context;
  }

  choices(form: string, readings: Weighted[]): Choice[] {
    const choices = this.#plain(form, readings);
    if (choices.every(isSingle)) return choices;
    // A guess may copy the tag of a contraction that ends like it.
    return choices.flatMap((choice) =>
      isSingle(choice) ? choice : choice.analysis!.score ? [] : this.#contracted(choice),
    );
  }

  /** The choice of a form that has no reading. */
  unread(form: string, upos: string): Choice {
    const word: Word = {
      form,
      lemma: form,
      tag: '',
      upos,
      features: {},
      source: 'unknown',
      score: undefined,
      parts: undefined,
    };
    return {
      weight: 0,
      read: [word],
      words: this.#classOf(word, this.#meaningsOf(upos)[0], this.#kindOf(form)),
      analysis: undefined,
    };
  }

  #plain(form: string, readings: Weighted[]): Choice[] {
    const kind = this.#kindOf(form);
    const choices: Choice[] = [];
    for (const { lemma, tag, source, score, parts, weight } of readings) {
      for (const meaning of this.#meaningsOf(withUniversal(this.#contents, tag, lemma))) {
        const { upos, features } = meaning;
        const word = { form, lemma, tag, upos, features, source, score, parts };
        choices.push({ weight, read: [word], words: this.#classOf(word, meaning, kind), analysis: word });
      }
    }
    return choices;
  }

  #meaningsOf(universal: string): Meaning[] {
    return cached(this.#meanings, universal, () => meaningsOf(universal, !!this.#context));
  }

  /** What the context can tell of a form: whether it has a capital, or else -1 if a rule names it. */
  #kindOf(form: string): number {
    return this.#context?.names.has(formTrait(form)) ? -1 : Number(isCapitalized(form));
  }

  #classOf(word: Word, { classes }: Meaning, kind: number): Choice['words'] {
    const context = this.#context;
    if (!context) return (classes[0] ??= []);
    if (kind < 0 || context.names.has(word.lemma)) return [context.classOf(word)];
    return (classes[kind + (isKnown(word) ? 2 : 0)] ??= [context.classOf(word)]);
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
              weight: start.weight + end.weight - ends[0].weight,
              read: [...start.read, ...end.read],
              words: [...start.words, ...end.words],
              analysis: whole.analysis,
            })),
          )
          .sort((a, b) => b.weight - a.weight)
          .slice(0, MAX_COMBINATIONS);
      },
      [{ ...whole, read: [], words: [] }],
    );
  }

  #readingsOfPart(form: string, listed: string, upos: string | undefined): Choice[] {
    const choices = this.#plain(form, this.#entries.at(listed, ANYWHERE)).filter(
      (choice) => isSingle(choice) && (!upos || choice.read[0].upos === upos),
    );
    return choices.length ? choices : [this.unread(form, upos ?? 'X')];
  }
}
