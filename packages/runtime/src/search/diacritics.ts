import { heaviestFirst } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { foldCase, foldDiacritics } from '../core/folds.js';
import { AS_WORD } from '../format/format.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';

/** Each letter with its marks. */
const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*/gu) ?? [];
const hasNoCapital = (text: string): boolean => text === text.toLowerCase();

/** Whether a form has every mark that the word was typed with. */
function keepsMarks(form: string, word: string): boolean {
  const [stored, typed] = [form, word].map((text) => lettersOf(foldCase(text).normalize('NFD')));
  return typed.every(
    (letter, i) =>
      foldDiacritics(letter) === letter || [...letter].every((part) => stored[i]?.includes(part)),
  );
}

function inCaseOf(word: string, form: string): string {
  const [typed, stored] = [word, form].map(lettersOf);
  // Where `ss` became `ß`, the letters no longer pair up, and the last one stands for all but the first.
  const typedAt = (i: number): string =>
    (i && typed.length !== stored.length ? typed.at(-1) : typed[i]) ?? '';
  const cased = (letter: string, i: number): string => {
    if (foldCase(letter) === foldCase(typedAt(i))) return typedAt(i);
    return hasNoCapital(typedAt(i)) ? letter.toLowerCase() : letter.toUpperCase();
  };
  return stored.map(cased).join('');
}

function spellings(contents: Contents, word: string): string[] {
  const hits = contents.search(foldDiacritics).hits(word, AS_WORD);
  // A capital may only start a sentence, but a small letter speaks against a name.
  const isUnlikely = (form: string): number => Number(hasNoCapital(word) && !hasNoCapital(form));
  hits.sort(
    (a, b) =>
      isUnlikely(a.form) - isUnlikely(b.form) ||
      heaviestFirst(a, b) ||
      Number(b.form === word) - Number(a.form === word) ||
      Number(a.form > b.form) - Number(a.form < b.form),
  );
  const forms = [...new Set(hits.map(({ form }) => form))].filter((form) => keepsMarks(form, word));
  return [...new Set(forms.map((form) => inCaseOf(word, form)))];
}

/**
 * The known words that `word` is with diacritics left out, best first, itself among them: `prilis` gives `příliš`.
 * Its case and the marks that it has stay. A word with a hyphen or an apostrophe is restored piece by piece.
 */
export function restoreDiacritics(lexicon: Lexicon, word: string): string[] {
  const contents = contentsOf(lexicon);
  word = contents.normalize(word);
  const whole = spellings(contents, word);
  if (whole.length) return whole;
  const pieces = word.split(/([-'’])/);
  const restored = pieces.map((piece, i) =>
    i % 2 || pieces.length === 1 ? undefined : spellings(contents, piece)[0],
  );
  return restored.some(Boolean) ? [restored.map((piece, i) => piece ?? pieces[i]).join('')] : [];
}
