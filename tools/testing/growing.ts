import { tsv } from './command.js';

/** Two small lexicons to add words to, each in the folder `x`. */
export const GRAMMAR_PROJECT = {
  'x/lexicon.json': '{ "sources": [{ "path": "x.mm" }] }',
  'x/x.mm': `
@ Alphabets
Lexical : ? uo
Surface : ?
@ Attributes
Case : Nom Gen Dat Ins
Number : Sing Plur
Polarity : Pos Neg
@ Types
NOUN : Case Number
ADJ : Case Polarity
@ Paradigms
noun : NOUN
  stem "a"
  columns Sing, Plur
  Nom "a" "y"
  Dat "ě" "ám"
  Ins "ou" "ami"
soft : noun
  Dat Sing "i"
hard : NOUN
  columns Sing, Plur
  Nom "" "y"
  Ins "em" "y"
negation : ADJ
  Pos _
  Neg "ne"+_
adjective : ADJ
  stem "ý"
  Nom "ý"
  Gen "ého"
  layer negation
@ Derivations
possessive : productive
  hard <- soft "in"
@ Spelling
soften : <=> - c/k - + ě
plain : <=> k + - e/ě -
closed : <=> - ů/uo - ? + ~
open : => - o/uo -
@ Lexicon
noun "žena" "ryba" "mapka" "ruka" "lupa"
soft "gejša"
hard "hrad" "strom" "sup"
hard "st&uo;l" = "stůl"
adjective "nový" "dobrý"
`,
};

/** The same with a module whose words give way to the grammar's, as those of the bundled languages do. */
export const YIELDING_PROJECT = {
  ...GRAMMAR_PROJECT,
  'x/lexicon.json': '{ "sources": [{ "path": "x.mm" }, { "module": "words.mjs" }] }',
  'x/words.mjs': `const WORDS = [
      { lemma: 'vrba', paradigm: 'noun', cells: 'Dat Plur "om" / Ins Plur "ama"' },
      { lemma: 'dáša', paradigm: 'noun', cells: '- Ins Plur' },
    ];
    export default (context) => WORDS.filter(({ lemma }) => !context.listed().some((entry) => entry.lemma === lemma));`,
};

export const TRIPLE_PROJECT = {
  'x/lexicon.json': '{ "sources": [{ "path": "x.tsv" }] }',
  'x/x.tsv': tsv(
    ...['machen|machen|INF', 'mache|machen|1SG', 'gemacht|machen|PTCP'],
    ...['sagen|sagen|INF', 'sage|sagen|1SG', 'gesagt|sagen|PTCP'],
    ...['Baum|Baum|SG', 'Bäume|Baum|PL', 'Tag|Tag|SG', 'Tage|Tag|PL'],
  ),
};
