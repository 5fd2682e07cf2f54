; The fourteen cases of nouns. The instructive and the comitative have only a plural.

@ Attributes
Case   : Nom Gen Par Ess Tra Ine Ela Ill Ade Abl All Abe Ins Com
Number : Sing Plur
'Person[psor]' : 3

@ Types
NOUN : Case Number 'Person[psor]'

@ Weights
NOUN[Plur] (-1)  NOUN[Abe] (-2)  NOUN[Ins] (-2)  NOUN[Com] (-2)

@ Paradigms

; The endings that are alike in both numbers and in every class.
shared : NOUN
  Ess "n&AA;"
  Tra "ksi"
  Ine "ss&AA;"
  Ela "st&AA;"
  Ade "ll&AA;"
  Abl "lt&AA;"
  All "lle"
  Abe "tt&AA;"

on_vowel_stem : NOUN
  Gen Sing "n"
  Sing     _>shared
  Nom Plur "t"

; A comitative needs a possessive suffix: kauppoineen.
after_plural_sign : NOUN
  Plur       _>shared
  Ins Plur   "n"
  Com Plur 3 "ne"+"en"

noun : NOUN
  Nom Sing _
  _>on_vowel_stem
  "&II;">after_plural_sign

talo : noun
  columns Sing, Plur
  Gen  -        "&II;"+"en"
  Par  "&AA;"   "&II;"+"&AA;"
  Ill  "&VV;n"  "&II;"+"hin"

risti : talo
  Gen Plur "en"

; The stem vowel drops before the plural sign, so the illative has no h.
koira : talo
  Ill Plur "&II;"+"in"

ovi : koira
  stem "i" -> "&EE;"

; These have a consonant stem too.
kieli : ovi
  stem $consonant "i"
  Par Sing   $consonant+"t&AA;"
  + Gen Plur $consonant+"ten"

käsi : kieli
  stem "si" -> "&TT;&EE;"
  stem $consonant "si" -> "t"
  stem $plural "i"
  Nom Sing $plural+"i"
  - Plur
  Nom Plur "t"
  Gen Plur $plural+"&II;"+"en"
  Par Plur $plural+"&II;"+"&AA;"
  Ill Plur $plural+"&II;"+"in"
  + $plural+"&II;">after_plural_sign

nainen : kieli
  stem "nen" -> "s&EE;"
  stem $consonant "nen" -> "s"
  stem $nominative ""
  Nom Sing $nominative

vastaus : nainen
  stem "s" -> "ks&EE;"
  stem $consonant ""

avain : vastaus
  stem "n" -> "m&EE;"

maa : noun
  columns Sing, Plur
  Gen  -         "&II;"+"den"|"&II;"+"tten"(-1)
  Par  "t&AA;"   "&II;"+"t&AA;"
  Ill  "h&VV;n"  "&II;"+"hin"

; The nominative closes the last syllable and the other cases lengthen its vowel, so gradation runs backwards:
; hammas, hampaan.
vieras : NOUN
  stem "s"
  Nom Sing "s"
  Par Sing "s"+"t&AA;"
  Ill Sing "&VV;"+"seen"
  "&VV;">on_vowel_stem
  Gen Plur "&VV;"+"&II;"+"den"|"&VV;"+"&II;"+"tten"(-1)
  Par Plur "&VV;"+"&II;"+"t&AA;"
  Ill Plur "&VV;"+"&II;"+"siin"
  "&VV;"+"&II;">after_plural_sign

huone : vieras
  stem ""
  Nom Sing   "&XX;"
  Par Sing   "&XX;"+"t&AA;"
  + Ill Plur "&VV;"+"&II;"+"hin"(-1)
