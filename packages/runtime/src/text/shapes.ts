/** What the characters of a text say without a lexicon. Only Unicode's properties are used, and no locale. */

/** Scripts that put no spaces between words. Only the lexicon can join their letters. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}\p{Cf}])`;
/** What a word may hold between two letters, and a number between two digits. */
const JOINER = String.raw`[-‐‑_·]|['’‘´\x60](?=\p{L})|(?<=\d)[.,:/٫٬](?=\d)`;
const PICTURE = String.raw`\p{ExtPict}[\p{M}\p{EMod}\u{e0020}-\u{e007f}]*`;

const ADDRESSES = [
  // Marks at the end of an address belong to the sentence, unless they close a bracket of its own.
  String.raw`(?:[a-zA-Z]{2,16}://|www\.|mailto:)(?:[^<>"()«»“”，。]|\([^()]*\))*(?:[\p{L}\p{N}/=#_]|\([^()]*\))`,
  String.raw`${LETTER}(?:${LETTER}|[.+_%-]){0,63}@${LETTER}+(?:[.-]${LETTER}+)*`,
  String.raw`(?:\w[\w-]{0,63}\.){1,8}[a-z]{2,4}(?:/[\w/.-]*[\w/])?(?!${LETTER})`,
];
const SYMBOLS = [
  String.raw`${PICTURE}(?:\u200d${PICTURE})*|\p{RI}{2}|[\d#*]\ufe0f?\u20e3`,
  String.raw`[:;]-?(?:\)+|\(+|[DPp])(?!${LETTER})`,
];
const WORD = String.raw`(?:(?<!${LETTER})[@#](?=\p{L})|^[-+−](?=\d))?${LETTER}+(?:(?:${JOINER})${LETTER}+)*`;
/** Stops that go together, a bracket or quote, or any other character or HTML reference with its repetitions. */
const MARKS = String.raw`[\p{STerm}…]+|[\p{Ps}\p{Pe}\p{Pi}\p{Pf}"]|(?<mark>&#?\w{2,8};|\P{L})\k<mark>*`;

const SYMBOL = [...ADDRESSES, ...SYMBOLS].join('|');
const ATOM = new RegExp(`${SYMBOL}|(?<word>${WORD})|(?:${MARKS}|.)\\p{M}*`, 'suy');
const WHOLE_SYMBOL = new RegExp(`^(?:${SYMBOL})$`, 'u');
const INSIDE_WORD = new RegExp(`(?<=${LETTER})${LETTER}|(?<=\\.)\\.|\\p{M}`, 'uy');

/** The token that starts at a place of a text without spaces, going by its characters alone. */
export function atomAt(run: string, start: number): { text: string; isWord: boolean } {
  ATOM.lastIndex = start;
  const match = ATOM.exec(run)!;
  return { text: match[0], isWord: match.groups!.word !== undefined };
}

/** Whether a token may end at a place: not between two letters, nor inside an ellipsis. */
export function mayEndAt(run: string, end: number): boolean {
  INSIDE_WORD.lastIndex = end;
  return !INSIDE_WORD.test(run);
}

/** A number in digits, at the start of a form. */
export const NUMBER = /^[-+−]?\p{N}+(?:[-.,:/ ٫٬]\p{N}+)*/u;

export const isLetters = (text: string): boolean => /^[a-zA-ZÀ-ÖØ-öø-ɏЀ-ҁ]+$/.test(text);
export const isSmall = (text: string): boolean => /^\p{Ll}/u.test(text);

/** The word class that a token's characters show. A word has none. */
export function classOfShape(form: string): 'NUM' | 'PUNCT' | 'SYM' | undefined {
  if (isLetters(form)) return undefined;
  if (NUMBER.exec(form)?.[0] === form) return 'NUM';
  if (WHOLE_SYMBOL.test(form)) return 'SYM';
  if (/^(?:&#?\w+;|[`´])+$/.test(form)) return 'PUNCT';
  if (/[\p{L}\p{N}]/u.test(form)) return /^[@#]/.test(form) ? 'SYM' : undefined;
  return /^[\p{S}%‰§#&@]/u.test(form) ? 'SYM' : 'PUNCT';
}

/** White space or a control character. */
export function isSpace(unit: number): boolean {
  if (unit <= 0xa0) return unit <= 0x20 || unit >= 0x7f;
  return unit >= 0x1680 && /\s/.test(String.fromCharCode(unit));
}

export const withSingleSpaces = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');
