@ Paradigms

; Nouns

singular : NOUN
  Sing _

plural : NOUN
  Plur _

; Nouns with no singular: scissors, thanks.
plurale_tantum : NOUN
  Ptan _

noun : singular
  Plur "s" (-2)

sheep : singular
  Plur _ (-1)

; A plural that the word gives as $plural, alone or beside the regular one.
mouse : singular
  Plur $plural (-2)

cactus : noun
  + Plur $plural (-2)

woman : mouse
  stem $plural "man" -> "men"

crisis : singular
  stem $plural "is" -> "&keep;"
  Plur $plural+"es" (-2)

hero : singular
  Plur "es" (-2)

knife : singular
  stem $plural "fe" -> "ve" | "f" -> "ve"
  Plur $plural+"s" (-2)

name : PROPN
  Sing _

counted_name : name
  Plur "s" (-2)

englishman : name
  stem $plural "man" -> "men"
  Plur $plural (-2)

; Verbs

verb : VERB
  Inf                       _ (-1)
  Fin Imp                   _ (-4)
  Fin Ind Pres Sing '1,2'   _ (-3)
  Fin Ind Pres Plur '1,2,3' _ (-3)
  Fin Ind Pres Sing 3       "s" (-3)
  Fin Ind Past 'Plur,Sing' '1,2,3' "ed" (-2)
  Part Past                 "ed" (-2)
  Part Pres                 "ing" (-3)
  Ger                       "ing" (-4)

; Takes -es after o: goes, vetoes. It comes after another paradigm, as a patch.
es_after_o : VERB
  Fin Ind Pres Sing 3       "es" (-3)

veto : verb es_after_o

; The travel class doubles its l in British spelling only.
travel : verb
  stem $british Doubling -> Doubling "&stress;"
  + Fin Ind Past 'Plur,Sing' '1,2,3' $british+"ed" (-2)
  + Part Past               $british+"ed" (-2)
  + Part Pres               $british+"ing" (-3)
  + Ger                     $british+"ing" (-4)

; Adjectives and adverbs

adjective : ADJ
  Pos _

graded : adjective
  Cmp "er" (-4)
  Sup "est" (-4)

adverb : ADV
  _

graded_adverb : ADV
  Pos _
  Cmp "er" (-3)
  Sup "est" (-4)
