/** Makes the variants of a text equal. It must treat each character alone, whatever its neighbours. */
export type Fold = (text: string) => string;

/** Marks that take no space, and Arabic's tatweel. In kana and the scripts of South Asia, such marks make other letters. */
const DIACRITICS = /(?![\u0900-\u1aaf\u3040-\u30ff])\p{Mn}|\u0640/gu;

/** Makes all case variants equal, `ß` and `SS` or `ς` and `σ` among them. */
export function foldCase(text: string): string {
  return foldLetters(text.toUpperCase());
}

/** Folds case and apostrophes unit for unit, so that positions stay as they are. */
export function foldLetters(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ').replaceAll('’', "'");
}

/** Folds case and drops diacritics, also the strokes that Unicode does not decompose. */
export function foldDiacritics(text: string): string {
  return foldCase(text)
    .normalize('NFD')
    .replace(DIACRITICS, '')
    .replace(/[łđøħ]/g, (letter) => 'ldoh'['łđøħ'.indexOf(letter)]);
}
