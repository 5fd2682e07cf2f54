import { seededRandom } from '../../support/random.js';

/** Suffixes in the manner of Turkish. `&AA;` and `&II;` follow vowel harmony, and `&YY;` and `&DD;` the sound before them. */
const SLOTS: Record<string, string> = {
  Kind: '- c&II;k l&II;k c&II; s&II;z',
  Number: '- l&AA;r',
  Owner: '- &YY;&II;m &YY;&II;n s&II; &YY;&II;m&II;z',
  Case: '- &YY;&II; &YY;&AA; &DD;&AA; &DD;&AA;n n&II;n &YY;l&AA; c&AA; &DD;&AA;ki s&II;n&AA;',
  Copula: '- &YY;&II;m s&II;n &DD;&II;r &YY;&II;z s&II;n&II;z &YY;&DD;&II; &YY;m&II;ş &YY;s&AA; &YY;ken',
};
export const FORMS_A_LEMMA = Object.values(SLOTS).reduce((count, slot) => count * slot.split(' ').length, 1);

const SPELLING = `
@ Alphabets
Lexical : ? AA II YY DD
Surface : ?
@ Classes
Consonant : b c ç d f g h k l m n p r s ş t v y z YY DD
Voiceless : ç f h k p s ş t
Vowel : a e ı i o ö u ü AA II
@ Spelling
back : <=> a|ı|o|u {Consonant AA II +} - a/AA -
front : <=> e|i|ö|ü {Consonant AA II +} - e/AA -
high_back : <=> a|ı {Consonant AA II +} - ı/II -
high_front : <=> e|i {Consonant AA II +} - i/II -
round_back : <=> o|u {Consonant AA II +} - u/II -
round_front : <=> ö|ü {Consonant AA II +} - ü/II -
glide : <=> Vowel + - y/YY -
no_glide : => - <>/YY -
devoiced : <=> Voiceless + (YY) - t/DD -
voiced : => - d/DD -
soft : <=> - ğ/k|b/p|c/ç - + YY Vowel
`;

/** A grammar in which each of so many seeded random lemmas has every combination of the suffixes. */
export function agglutinativeGrammar(lemmas: number): string {
  const slots = Object.entries(SLOTS).map(([name, text]) => ({ name, suffixes: text.split(' ') }));
  const names = slots.map(({ name }) => name);
  const attributes = slots.map(
    ({ name, suffixes }) => `${name} : ${suffixes.map((_, at) => name + at).join(' ')}`,
  );
  const layers = slots.map(({ name, suffixes }) => {
    const rows = suffixes.map((suffix, at) => `  ${name}${at} ${suffix === '-' ? '_' : `"${suffix}"`}`);
    return [`with${name} : NOUN`, ...rows].join('\n');
  });

  const random = seededRandom(1);
  const pick = (letters: string): string => letters[Math.floor(random() * letters.length)];
  const words = new Set<string>();
  while (words.size < lemmas) {
    const syllable = (): string => pick('bcçdfghklmnprsştvyz') + pick('aeıioöuü');
    const start = Array.from({ length: 2 + Math.floor(random() * 2) }, syllable).join('');
    words.add(`"${start}${random() < 0.7 ? pick('çfhklmnprsştvyz') : ''}"`);
  }
  return [
    ...['@ Attributes', ...attributes, '@ Types', `NOUN : ${names.join(' ')}`, SPELLING],
    ...['@ Paradigms', ...layers, 'noun : NOUN', '  _', ...names.map((name) => `  layer with${name}`)],
    ...['@ Lexicon', 'noun', ...words],
  ].join('\n');
}
