/** Whether a full stop, or another such mark, ends its sentence. */
import { isCapitalized } from '../format/format.js';
import type { Choice } from './choices.js';
import { isSmall } from './shapes.js';
import { isListed, type Piece, type Vocabulary } from './vocabulary.js';

/** Words of these classes have a capital only at the start of a sentence. */
const OPENING_CLASSES = /^(?:PRON|DET|ADP|CCONJ|SCONJ|ADV)$/;
const INITIAL = /^(?:\p{L}\p{M}*|[IVX]+)$/u;
const ORDINAL = /^\d{1,3}$/;

export const isAbbreviation = ({ read }: Choice): boolean => read[0].features.Abbr === 'Yes';

/** Whether a token may end a sentence: a mark that does, or an abbreviation with its stop. */
export const isStop = ({ form, shape }: Piece): boolean =>
  shape === 'PUNCT' ? /^[\p{STerm}…]/u.test(form) : form.endsWith('.');

/** Whether a token after a stop still belongs to the stop's sentence, as a closing quote does. */
export function isCloser({ form, shape }: Piece, touchesLast: boolean, touchesNext: boolean): boolean {
  if (shape !== 'PUNCT') return false;
  if (/^[\p{Pe}\p{STerm}…]/u.test(form)) return true;
  return touchesLast ? /^[\p{Pi}\p{Pf}"'&]/u.test(form) : !touchesNext && /^\p{Pf}/u.test(form);
}

/** An abbreviation less its stop, if that is another word too: `no.` and `no`. */
export function bareWord({ form, choices }: Piece, vocabulary: Vocabulary): Piece | undefined {
  if (form.length < 3 || form.indexOf('.') < form.length - 1) return undefined;
  const bare = vocabulary.piece(form.slice(0, -1));
  const [short] = choices[0].read;
  const isOther = (choice: Choice): boolean =>
    isListed(choice) &&
    !isAbbreviation(choice) &&
    (choice.read[0].upos !== short.upos || choice.read[0].lemma !== short.lemma.replace(/\.$/, ''));
  return bare.choices.some(isOther) ? bare : undefined;
}

/** A stop and the tokens around it. */
export interface Surroundings {
  /** The token that opens the sentence. */
  first: Piece;
  /** The token that the stop touches, if it is a lone full stop. */
  before: Piece | undefined;
  /** Whether that token is all that the sentence has. */
  isLabel: boolean;
  stop: Piece;
  /** The tokens from the next word on, as far as the next space. */
  after: Piece[];
  isSpaced: boolean;
}

/** Whether a word can have its capital only from starting a sentence. `A.` is an initial, though. */
function opensSentence([{ form, choices }, second]: Piece[]): boolean {
  const isInitial = form.length === 1 && second?.form === '.';
  return (
    isCapitalized(form) && !isInitial && isListed(choices[0]) && OPENING_CLASSES.test(choices[0].read[0].upos)
  );
}

/** A number with a stop is an ordinal before another number, and before a common noun that always has a capital. */
function followsOrdinal({ shape, choices }: Piece): boolean {
  const [{ upos, lemma }] = choices[0].read;
  return shape === 'NUM' || (upos === 'NOUN' && isListed(choices[0]) && isCapitalized(lemma));
}

export function endsSentence(around: Surroundings, vocabulary: Vocabulary): boolean {
  const { first, before, stop, after } = around;
  const [next] = after;
  if (/^[,;:]/.test(next.form) && next.shape === 'PUNCT') return false;
  // After an abbreviation that is also a word, any capital starts a sentence.
  const afterAbbreviation = ({ form }: Piece, isAlsoWord: boolean): boolean =>
    opensSentence(after) || (isAlsoWord && isSmall(form) && isCapitalized(next.form));

  if (!stop.shape) return afterAbbreviation(stop, bareWord(stop, vocabulary) !== undefined);
  if (before?.shape === 'NUM' && ORDINAL.test(before.form)) {
    if (around.isLabel) return false;
    if (vocabulary.hasOrdinals || followsOrdinal(next)) return opensSentence(after);
  } else if (before && !before.shape && !before.cliticPlace) {
    if (INITIAL.test(before.form)) return opensSentence(after);
    const listed = before.choices.filter(isListed);
    // An acronym takes no stop of its own.
    if (listed.some(isAbbreviation) && before.form !== before.form.toUpperCase())
      return afterAbbreviation(before, !listed.every(isAbbreviation));
  }
  if (!around.isSpaced && stop.form < '\x7f') return isCapitalized(next.form);
  // A small letter starts a sentence only where the writer has started the last one so.
  const isAfterWord = !before || isListed(before.choices[0]);
  return !isSmall(next.form) || (isSmall(first.form) && isAfterWord && !/\.\.|…/.test(stop.form));
}
