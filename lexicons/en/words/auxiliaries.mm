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
main_be "be" (12)
have "have" (14)
do "do" (13)
auxiliary_have "have" (-1)
auxiliary_do "do" (-2)

AUX[Fin] "can" "could" "may" "might" "must" "shall" "should" "will" "would" "ought" "need" (-12) "dare" (-14)
AUX[Fin Ind Pres Sing 3 Arch] "hath" = "have" "doth" = "do"
AUX[Fin Ind Pres Sing 2 Arch] "hast" = "have" "dost" = "do" "shalt" = "shall"

; The negation changes these too much to come off as a clitic.
AUX[Fin Polarity=Neg] "cannot" = "can" "can't" = "can" "can’t" = "can" "won't" = "will" "won’t" = "will"
                      "shan't" = "shall" "shan’t" = "shall" "ain't" = "be" "ain’t" = "be"
