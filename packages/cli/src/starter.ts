const GRAMMAR = `; A small piece of English, to replace with your own language.

@ Attributes
Number : Sing Plur
Degree : Pos Cmp Sup

@ Types
NOUN : Number
ADJ  : Degree
ADV  :

@ Paradigms
noun : NOUN
  Sing  ""
  Plur  "s"

adjective : ADJ
  Pos  ""
  Cmp  "er"
  Sup  "est"

adverb : ADV
  ""

@ Derivations
manner : productive
  adverb <- adjective "ly"

@ Classes
Sibilant  : s x z
Consonant : b c d f g h j k l m n p q r s t v w x z

@ Spelling
; name : operator left context - surface/lexical - right context
boxes : <=> Sibilant + - e/<> - s ~
flies : <=> Consonant - <i e>/y - + s ~

@ Lexicon
; Regular words are in words.tsv.
noun "mouse" { Plur ="mice" }
`;

const WORDS = 'lemma\tparadigm\nbox\tnoun\nday\tnoun\nfly\tnoun\nquick\tadjective\n';

const EXPECTATIONS = `# Readings that must exist. A ! marks one that must not.
flies\tfly\tNOUN|Number=Plur
quickly\tquickly\tADV
!mouses
`;

/** The files of a new project that builds as it is, by name. */
export function starterFiles(language: string): Map<string, string> {
  const manifest = { language, sources: [{ path: 'grammar.mm' }, { path: 'words.tsv', format: 'words' }] };
  return new Map([
    ['lexicon.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ['grammar.mm', GRAMMAR],
    ['words.tsv', WORDS],
    ['expect.tsv', EXPECTATIONS],
  ]);
}
