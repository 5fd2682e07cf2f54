@ Classes
Dental : d t s ß x z

@ Paradigms

; The strong, weak and mixed declensions together. Universal Dependencies does not tell them apart.
declension : ADJ
  with Sing
  'Acc,Nom' 'Fem,Neut'      "e"
  Nom Masc                  "e"|"er"
  'Acc,Nom' Neut            "es"
  Acc Masc                  "en"
  'Dat,Gen' 'Fem,Masc,Neut' "en"
  'Dat,Gen' Fem             "er"
  Dat 'Masc,Neut'           "em"
  with Plur 'Fem,Masc,Neut'
  'Acc,Nom'                 "e"
  Gen                       "er"
  'Acc,Dat,Gen,Nom'         "en"

invariant : ADJ
  Pos _

; $declined is the stem before an ending: dunkl, teur, hoh.
ungraded : invariant
  + Pos $declined>declension

; The superlative has -est after a dental or sch, unless the last syllable is unstressed.
adjective : ungraded
  stem $superlative "sch" -> "sch&+;est" | Dental -> Dental "&+;est" | "" -> "&+;st"
  Cmp $declined+"er"
  Cmp $declined+"er">declension
  Sup $superlative>declension

; praktisch, dringend, geeignet
unstressed : adjective
  stem $superlative "" -> "&+;st"

; For the umlauts and the suppletive stems: alt, älter, ältest.
irregular : ungraded
  Cmp $comparative
  Cmp $comparative>declension
  Sup $superlative>declension

ordinal : ADJ[Ord Pos]
  _>declension

; The forms of a suffix that spells an adjective.
adjective_suffix : adjective X
