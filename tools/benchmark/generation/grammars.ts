import { seededRandom } from '../../support/random.js';

const CASES = `
@ Attributes
Case : Nom Gen Dat Acc Voc Loc Ins
Number : Sing Plur
Polarity : Pos Neg
stage : stem word
@ Types
NOUN : Case Number Polarity | stage
Suffix : Case Number
`;

/** Grammar rules, with a rule that softens a stem's end and one that inserts a vowel into it. */
const RULES = `${CASES}
@ Grammar
finished : NOUN[stage=word]
${['a y ě u o ě ou', 'y "" ám y y ách ami']
  .flatMap((endings, number) =>
    endings.split(' ').map((ending, index) => {
      const features = `${'Nom Gen Dat Acc Voc Loc Ins'.split(' ')[index]} ${number === 0 ? 'Sing' : 'Plur'}`;
      return `ending${number}${index} : "${ending.replace('""', '')}" Suffix[${features}]`;
    }),
  )
  .join('\n')}
inflect : NOUN[Case=$c Number=$n stage=word] <- NOUN[stage=stem] Suffix[Case=$c Number=$n]
@ Classes
Consonant : b d h k l m n p r s t v z
@ Spelling
soften : <=> - c/k|z/h|ř/r - + ě
plain_e : <=> k|h|r|l|s|z + - e/ě -
insert : <=> Consonant - e/<> - k * ~ Suffix[Case=Gen]
@ Lexicon
NOUN[stage=stem]
`;

/** A table with a prefix, harmony across the whole stem, and an archiphoneme inside it. */
const HARMONY = `${CASES}
@ Alphabets
Lexical : ? AA KK
Surface : ?
@ Classes
Back : a o u
@ Spelling
back : <=> Back {? +} - a/AA -
front : => - ä/AA -
weak : <=> - <>/KK - ? + l|n|s ?|~
strong : => - k/KK -
assimilate : <=> - m/n - + b|p
@ Paradigms
negation : NOUN
  Pos _ / Neg "in"+_
noun : NOUN
  stem "ki" -> "k&KK;i" | "ka" -> "k&KK;a" | ""
  columns Sing, Plur
  Nom "" "t" / Gen "n" "jen" / Dat "lle" "ille" / Acc "t&AA;" "it&AA;"
  Voc "lt&AA;" "ilt&AA;" / Loc "ss&AA;" "iss&AA;" / Ins "ll&AA;" "ill&AA;"
  layer negation
@ Lexicon
noun
`;

/** Two forms a word, so that the cost of each word shows most. */
const PLURALS = `${CASES}
@ Grammar
finished : NOUN[stage=word]
plural : "s" Suffix[Number=Plur]
singular : NOUN[Number=Sing stage=word] <- NOUN[stage=stem]
inflect : NOUN[Number=$n stage=word] <- NOUN[stage=stem] Suffix[Number=$n]
@ Classes
Consonant : b d h k l m n p r s t v z
@ Spelling
boxes : <=> s|z + - e/<> - s ~
flies : <=> Consonant - <i e>/y - + s ~
@ Lexicon
NOUN[stage=stem]
`;

/** Each grammar, with the endings that its random words take. */
export const GRAMMARS = new Map([
  ['Rules', { text: RULES, endings: 'b d h k l m n r s t v z nk tk'.split(' ') }],
  ['Harmony', { text: HARMONY, endings: 'lo ti ka ki ma ne ry su'.split(' ') }],
  ['Plurals', { text: PLURALS, endings: 'd k l n s t ry y z'.split(' ') }],
]);

export function sourceOf(name: string, lemmas: number): string {
  const { text, endings } = GRAMMARS.get(name)!;
  const random = seededRandom(1);
  const pick = (choices: ArrayLike<string>): string => choices[Math.floor(random() * choices.length)];
  const words = new Set<string>();
  while (words.size < lemmas) {
    const syllables = Array.from(
      { length: 2 + Math.floor(random() * 3) },
      () => pick('bdhklmnprstvz') + pick('aeiouy'),
    );
    words.add(`"${syllables.join('')}${pick(endings)}"`);
  }
  return text + [...words].join('\n');
}
