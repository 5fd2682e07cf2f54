; The order of readings. One step stands for about a threefold difference in frequency.
; A reading weighs what its word does, plus every line here that its tag matches.

@ Weights

; Function words come before whatever else shares their form: se, je, tři, při.
ADP (12)  CCONJ (12)  SCONJ (12)  PRON (12)  DET (12)  AUX (13)  NUM (11)  PART (11)

NOUN[Dat] (-1)   NOUN[Voc] (-3)   NOUN[Dual] (-1)
PROPN (-1)       PROPN[Dat] (-1)  PROPN[Voc] (-4)
PROPN[Anim Plur] (-2)  PROPN[Anim Plur Nat] (3)    ; a surname is rare in the plural, and a nation common

ADJ[Dat] (-1)    ADJ[Voc] (-3)    ADJ[Dual] (-3)   ADJ[Poss=Yes] (-4)
ADJ[Anim Nom Plur] (-2)
ADJ[Anim] (-1)   ADJ[Cmp] (-1)    ADJ[Sup] (-1)    ADJ[Polarity=Neg] (-1)

VERB[Mood=Imp] (-2)  VERB[Conv] (-6)  VERB[Arch] (-6)  VERB[Polarity=Neg] (-1)

; UD files the passive participle under its adjective, so that reading comes before the verb's.
VERB[Pass] (-7)
