import { wordClass } from '../core/compounds.js';
import { type AnalyzeOptions, contentsOf, type Lexicon } from '../core/lexicon.js';
import { cached } from '../core/maps.js';
import { WordCache } from '../core/word-cache.js';
import { AS_DECIDING, AS_ENCLITIC, AS_PROCLITIC, isCapitalized } from '../format/format.js';
import { type Choice, ChoiceMaker } from './choices.js';
import { type Context, sentenceContext } from './context/context.js';
import { Entries, type Weighted } from './entries.js';
import { type TextSettings, textSettingsOf } from './settings.js';
import { classOfShape, isLetters, NUMBER, withSingleSpaces } from './shapes.js';

export interface TextOptions extends AnalyzeOptions {
  /** Whether a word's neighbours help to choose its reading. The default is true. */
  context?: boolean;
}

/** A token as it is written, with all that it may be. Pieces are shared, and never changed. */
export interface Piece {
  form: string;
  /** The best first, and at least one. */
  choices: Choice[];
  /** The class that its characters show. A word has none. */
  shape: ReturnType<typeof classOfShape>;
  /** Where it stands, if it was cut from a word. */
  cliticPlace?: number;
}

const GENERATION_BITS = 19;

/** All pieces are made here, since code that meets objects of one layout alone runs much faster. */
const pieceOf = (form: string, choices: Choice[], shape?: Piece['shape'], cliticPlace?: number): Piece => ({
  form,
  choices,
  shape,
  cliticPlace,
});

/** A piece with only the choices that pass a test, if any does. */
export function narrowed(piece: Piece, test: (choice: Choice) => boolean): Piece {
  const choices = piece.choices.filter(test);
  return choices.length ? pieceOf(piece.form, choices, piece.shape, piece.cliticPlace) : piece;
}

export const isListed = ({ analysis }: Choice): boolean =>
  analysis !== undefined && analysis.score === undefined;
export const isUsers = ({ source }: { source: string }): boolean => source === 'user';

/** Gives a form its choices, from the lexicon's entries and its settings for text. */
export class Vocabulary {
  readonly settings: TextSettings;
  readonly entries: Entries;
  /** Nothing if the lexicon has no context rules, or each word is taken alone. */
  readonly context: Context | undefined;
  readonly maker: ChoiceMaker;
  /** Whether a number is one token with its stop. */
  readonly hasOrdinals: boolean;
  readonly #guesses: boolean;
  readonly #pieces = new WordCache((form) => this.#read(form));
  /** By their place. */
  readonly #clitics = new Map<number, WordCache<Piece | undefined>>();
  /** All the choices that it has made. */
  #size = 0;

  constructor(lexicon: Lexicon, options: TextOptions) {
    const contents = contentsOf(lexicon);
    this.settings = textSettingsOf(contents);
    this.context = options.context === false ? undefined : sentenceContext(contents);
    this.entries = new Entries(contents, options);
    this.maker = new ChoiceMaker(contents, this.entries, this.context);
    this.hasOrdinals = this.#byShape('', '0.').length > 0;
    this.#guesses = options.guess !== false;
  }

  /** It changes after so many choices, and then whatever keeps pieces must forget them. */
  get generation(): number {
    return this.#size >> GENERATION_BITS;
  }

  piece(form: string): Piece {
    return this.#pieces.get(form, this.generation);
  }

  /** A form as a clitic that stands at `place`, if it is one. */
  clitic(form: string, place: number): Piece | undefined {
    const clitics = cached(
      this.#clitics,
      place,
      () => new WordCache((text) => this.#readClitic(text, place)),
    );
    return clitics.get(form, this.generation);
  }

  /** A word with only the readings of the classes that its clitic leans on, if it has any: `donne-le` is a verb. */
  host(word: Piece, clitic: Piece): Piece {
    const classes = this.entries.at(clitic.form, AS_DECIDING).map(({ tag }) => wordClass(tag));
    return narrowed(word, ({ read }) => classes.includes(wordClass(read[0].tag)));
  }

  /** The readings that the settings give to a number with its ending, such as `19th`. */
  numberReadings(form: string): Weighted[] {
    const number = NUMBER.exec(form)?.[0];
    return number ? this.#byShape(form, `0${form.slice(number.length)}`, number) : [];
  }

  /** The readings that the settings give to a form of some shape. */
  #byShape(form: string, shape: string, number = ''): Weighted[] {
    return this.settings.shapes
      .filter(([listed]) => listed === shape)
      .map(([, lemma, tag, weight]) => ({
        lemma: lemma.replace('0', number) || form,
        tag,
        source: 'guess',
        score: 1,
        weight: Number(weight),
      }));
  }

  #readClitic(form: string, place: number): Piece | undefined {
    const choices = this.maker.choices(form, this.entries.at(form, place));
    return choices.length ? pieceOf(form, choices, undefined, place) : undefined;
  }

  #read(form: string): Piece {
    const spelled = withSingleSpaces(form);
    const shape = classOfShape(spelled);
    let choices = this.maker.choices(
      form,
      shape ? this.#signReadings(spelled, shape) : this.#wordReadings(spelled),
    );
    // A tag that names no class says less than the characters do.
    if (shape) choices = choices.filter(({ read }) => read[0].upos !== 'X' || isUsers(read[0]));
    if (
      this.#guesses &&
      isCapitalized(form) &&
      !shape &&
      !choices.some(({ read }) => read[0].upos === 'PROPN')
    )
      choices.push(...this.maker.choices(form, this.#byShape(spelled, '')));
    this.#size += choices.length;
    // A list that has grown has room to spare, and its copy has none.
    return pieceOf(form, choices.length ? [...choices] : [this.maker.unread(form, shape ?? 'X')], shape);
  }

  #signReadings(form: string, shape: string): Weighted[] {
    const listed = this.entries.listed(form);
    return shape === 'NUM' && !listed.some(isUsers) ? this.numberReadings(form) : listed;
  }

  #wordReadings(form: string): Weighted[] {
    const { entries } = this;
    const listed = entries.listed(form);
    if (isLetters(form) || listed.some(isUsers)) return entries.analyzed(form, listed);
    const numbers = this.numberReadings(form);
    if (numbers.length) return numbers;
    if (!listed.length) {
      // Someone else may have cut a clitic off.
      const special = [...entries.at(form, AS_PROCLITIC | AS_ENCLITIC), ...this.#doubleReadings(form)];
      // Initials end like no word.
      if (special.length || form.endsWith('.')) return special;
    }
    return entries.analyzed(form, listed);
  }

  /** The readings of the words that a double form stands for: `Kund:innen` is `Kundinnen` and `Kunden`. */
  #doubleReadings(form: string): Weighted[] {
    const readings = this.settings.doubleForms
      .filter(([ending]) => form.endsWith(ending))
      .flatMap(([ending, other], index) =>
        this.entries
          .analyzed(form.slice(0, -ending.length) + other)
          .filter(({ source, weight }) => !index || (source !== 'guess' && weight === 0)),
      );
    return readings.filter(({ tag }) => wordClass(tag) === wordClass(readings[0].tag));
  }
}
