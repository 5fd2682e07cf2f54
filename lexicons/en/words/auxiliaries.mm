; Be, have, do and the modals. Their clitic forms are in elements.mm.

@ Paradigms

be : AUX
  Inf                       _
  Fin Imp                   _ (-4)
  Fin Sub Pres 'Plur,Sing' '1,2,3' _ (-5)
  Part Past                 ="been"
  Part Pres                 ="being"
  Ger                       ="being" (-1)
  with Fin Ind
  columns Sing 1, Sing 2, Sing 3, Plur '1,2,3'
  Pres  ="am"   ="are"   ="is"   ="are"
  Past  ="was"  ="were"  ="was"  ="were"
  with Fin
  Sub Past Sing '1,3'       ="were" (-5)
  Ind Pres Sing 2 Arch      ="art" (-2)

have : verb VERB
  Fin Ind Pres Sing 3       ="has" (-2)
  Fin Ind Past 'Plur,Sing' '1,2,3' ="had" (-2)
  Part Past                 ="had" (-4)

do : verb es_after_o VERB
  Fin Ind Past 'Plur,Sing' '1,2,3' ="did" (-2)
  Part Past                 ="done" (-3)

main_be : be VERB

auxiliary_have : have AUX
  - Part Past

auxiliary_do : do AUX
  - Inf
  - Part
  - Ger

@ Lexicon

be "be"
main_be "be" (10)
have "have" (14)
do "do" (13)
auxiliary_have "have" (-1)
auxiliary_do "do" (-2)
; got fired
AUX[Fin Ind Past] "got" = "get" (-12)

AUX[Fin] "can" "could" "may" "might" "must" "shall" "should" "will" "would" "ought" "need" (-12) "dare" (-14)
AUX[Fin Ind Pres Sing 3 Arch] "hath" = "have" "doth" = "do"
AUX[Fin Ind Pres Sing 2 Arch] "hast" = "have" "dost" = "do" "shalt" = "shall"

; The pieces of contractions, as a treebank's tokens have them. contractions.tsv joins them.
AUX[Fin] "ca" = "can" (-8) "wo" = "will" (-8) "sha" = "shall" (-14) "'d" = "would" "'ll" = "will" "ll" = "will" (-8)
AUX[Fin Ind Pres] "ai" = "be" (-17) "du" = "do" (-17) "'m" = "be" "'re" = "be" "'ve" = "have" "'s" = "be" (-2) "'s" = "have" (-5)
AUX[Fin Ind Pres Typo=Yes] "m" = "be" (-13) "re" = "be" (-13) "ve" = "have" (-8) "s" = "be" (-10)
AUX[Fin Ind Past] "'d" = "have" (-2)
PART "'s" "s" = "'s" (-8) "na" = "to" (-8) "ta" = "to" (-8)
PART[Polarity=Neg] "n't" = "not" "nt" = "not" "n" = "not" (-14)
PRON[Prs 1 Plur Acc] "'s" = "we" (-12) "s" = "we" (-18)
ADP[Coll] "ta" = "of" (-4)
VERB[Coll Part Pres] "gon" = "go"
VERB[Coll Fin Ind Pres] "wan" = "want" (-1) "no" = "know" (-9)
; WordNet has this rare verb, which would come before the piece of wanna.
verb "wan" (-4)
