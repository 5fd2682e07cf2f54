import type { SectionReader } from '../format/section-reader.js';
import { type Fold, foldDiacritics } from './folds.js';

/** What the spelling section says. */
export interface SpellingSettings {
  /** Characters that make no difference. */
  ignore: string;
  /** A query that has the first text also finds the forms that have the second. */
  equivalents: [typed: string, stored: string][];
}

const HYPHENS = /[\u2010-\u2013\u2212\ufe63\uff0d]/g;
const APOSTROPHES = /[`\u00b4\u02b9\u02bb\u02bc\u2018\u2019\u201b\u2032\uff07]/g;
/** Unicode gives these languages two pairs of their own: `I` with `ı`, and `İ` with `i`. */
const WITH_DOTLESS_I = /^(tu?r|aze?)([-_]|$)/i;

export function readSpelling(reader: SectionReader): SpellingSettings {
  const ignore = reader.text();
  const typed = reader.strings();
  const stored = reader.strings(typed.length);
  return { ignore, equivalents: typed.map((text, i) => [text, stored[i]]) };
}

/** The ways in which one word may be written in a lexicon's language. */
export class Spelling {
  readonly settings: SpellingSettings;
  readonly #ignored: RegExp;
  readonly #hasDotlessI: boolean;

  constructor(language = '', settings: SpellingSettings = { ignore: '', equivalents: [] }) {
    this.settings = settings;
    // Unicode's "default ignorable" characters are the invisible ones: soft hyphens, joiners, marks of direction.
    this.#ignored = new RegExp(`[\\p{DI}${settings.ignore.replace(/[\\\]-]/g, '\\$&')}]`, 'gu');
    this.#hasDotlessI = WITH_DOTLESS_I.test(language);
  }

  /** The text without invisible and ignored characters, and with the hyphen and apostrophe of ASCII. */
  plain(text: string): string {
    return text.replace(this.#ignored, '').replace(HYPHENS, '-').replace(APOSTROPHES, "'");
  }

  /** The text in small letters. */
  lower(text: string): string {
    return (this.#hasDotlessI ? text.replaceAll('I', 'ı').replaceAll('İ', 'i') : text).toLowerCase();
  }

  /** What `fold` makes of the plain text, in this language. */
  fold(text: string, fold: Fold): string {
    const plain = this.plain(text);
    return this.#hasDotlessI && fold !== foldDiacritics
      ? plain.split(/[Iı]/).map(fold).join('ı')
      : fold(plain);
  }

  /** Cuts a word where `parts` cut its plain text. */
  asWritten(parts: string[], word: string): string[] {
    const written = parts.map(() => '');
    let part = 0;
    let unitsLeft = parts[0].length;
    for (const character of word) {
      const { length } = this.plain(character);
      if (length > unitsLeft && part + 1 < parts.length) unitsLeft += parts[++part].length;
      written[part] += character;
      unitsLeft -= length;
    }
    return written;
  }
}
