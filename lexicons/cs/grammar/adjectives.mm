; Adjectives and adverbs. Negated and graded forms belong to the positive lemma.
; A word with Degree=Pos is not graded, and one with Polarity=Pos is not negated.

@ Paradigms

; Endings, shared with pronouns, numerals and nouns such as vrátný

hard : ADJ
  with Number=Sing
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc  "ý"    "ý"    "á"    "é"
  Gen      "ého"  "ého"  "é"    "ého"
  Dat      "ému"  "ému"  "é"    "ému"
  Acc      "ého"  "ý"    "ou"   "é"
  Loc      "ém"   "ém"   "é"    "ém"
  Ins      "ým"   "ým"   "ou"   "ým"
  with Number=Plur
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc  "í"    "é"    "é"    "á"
  Gen|Loc  "ých"  "ých"  "ých"  "ých"
  Dat      "ým"   "ým"   "ým"   "ým"
  Acc      "é"    "é"    "é"    "á"
  Ins      "ými"  "ými"  "ými"  "ými"
  with Number=Dual Gender=Fem
  Ins      "ýma"

soft : ADJ
  with Number=Sing
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc      "í"    "í"    "í"    "í"
  Gen          "ího"  "ího"  "í"    "ího"
  Dat          "ímu"  "ímu"  "í"    "ímu"
  Acc          "ího"  "í"    "í"    "í"
  Loc|Ins      "ím"   "ím"   "í"    "ím"
  with Number=Plur
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Acc|Voc  "í"    "í"    "í"    "í"
  Gen|Loc      "ích"  "ích"  "ích"  "ích"
  Dat          "ím"   "ím"   "ím"   "ím"
  Ins          "ími"  "ími"  "ími"  "ími"
  with Number=Dual Gender=Fem
  Ins          "íma"

colloquial : ADJ    ; Common Czech, for the pronouns and the commonest adjectives
  with Coll
  Nom|Acc Gender=Masc Number=Sing           "ej"
  Gen|Acc Gender=Masc Number=Sing           "ýho"
  Gen Gender=Neut Number=Sing               "ýho"
  Dat Gender=Masc|Neut Number=Sing          "ýmu"
  Gen|Loc Gender=Masc|Fem|Neut Number=Plur  "ejch"

mixed : hard    ; the possessives': a noun's endings where hard has a bare vowel or -ého, -ému, -ém
  with Number=Sing
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc  ""       ""       "a"  "o"
  Gen      "a"      "a"      "y"  "a"
  Dat      "u"      "u"      "ě"  "u"
  Acc      "a"      ""       "u"  "o"
  Loc      "ě"|"u"  "ě"|"u"  "ě"  "ě"|"u"
  with Number=Plur
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc  "i"      "y"      "y"  "a"
  Acc      "y"      "y"      "y"  "a"

predicative : ADJ    ; the short forms, and the endings of both participles
  columns Number=Sing, Number=Plur
  Gender=Masc       ""   -
  Gender=Masc Anim  -    "i"
  Gender=Masc Inan  -    "y"
  Gender=Fem        "a"  "y"
  Gender=Neut       "o"  "a"

; Prefixes

negation : ADJ
  Polarity=Pos  _
  Polarity=Neg  "ne"+_

superlative : ADJ
  Cmp  _
  Sup  "nej"+_

graded : ADJ
  layer negation
  layer superlative Cmp

; Adjectives

nový : graded
  stem "ý"
  Degree=Pos  _>hard
  Cmp         "&soft;ějš">soft
  Cmp (-2)

celý : nový
  + Degree=Pos _>colloquial

mladý : celý    ; mladší; a word whose root changes gives its $comparative
  stem $comparative "chý" -> "š" | "hý" -> "ž"
  Cmp $comparative+"š">soft
  - Cmp|Sup Neg

hezký : mladý
  Cmp "&soft;">soft

nutný : nový
  + Degree=Pos Short Gender=Neut Number=Sing "o"

hotový : nový
  + Degree=Pos Short _>predicative

schopný : hotový
  Degree=Pos Short Gender=Masc Number=Sing "&jer;"

dělaný : nový    ; the passive participle as an adjective: dělaný, dělán
  + Degree=Pos Short Part Pass "&long;">predicative

jarní : graded
  stem "í"
  Degree=Pos  _>soft
  Cmp         "&soft;ějš">soft
  Cmp (-2)

dělající : ADJ[Pres Part Act]
  stem "í"
  _>soft
  layer negation

otcův : ADJ['Gender[psor]'=Masc Poss=Yes]
  stem "ův" -> "&uo;v"
  _>mixed

matčin : ADJ['Gender[psor]'=Fem Poss=Yes]
  _>mixed

khaki : ADJ[Degree=Pos Polarity=Pos]
  _

; Adverbs

nově : graded ADV
  stem "ě" | "e"
  Degree=Pos  "ě"
  Cmp         "&soft;ěji"
  Cmp (-3)
  Polarity=Neg (-3)

česky : nově
  stem "y"
  Degree=Pos "y"

často : nově
  stem "o"
  Degree=Pos "o"
