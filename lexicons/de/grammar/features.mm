; Features as Universal Dependencies writes them for German. A value with commas stays in one tag.

@ Attributes
Abbr     : Yes
Case     : Nom Acc Dat Gen 'Acc,Nom' 'Dat,Gen' 'Acc,Dat' 'Acc,Dat,Gen,Nom'
Definite : Def Ind
Degree   : Pos Cmp Sup
Gender   : Masc Fem Neut 'Fem,Neut' 'Masc,Neut' 'Fem,Masc,Neut'
NumType  : Card Ord
Number   : Sing Plur
Person   : 1 2 3
Polarity : Neg
Polite   : Form
Poss     : Yes
PronType : Prs Art Dem Ind Neg Tot Rcp 'Dem,Rel' 'Int,Rel'
Reflex   : Yes

@ Types
NOUN  : Abbr Case Gender Number
PROPN : Case Gender Number
ADJ   : Case Degree Gender NumType Number
DET   : Case Definite Gender Number Person Polite Poss PronType
PRON  : Case Gender Number Person Polite PronType Reflex
ADP   : Case Gender Number PronType
ADV   : Abbr Degree PronType
NUM   : NumType
PART  : Polarity
CCONJ :
SCONJ :
INTJ  :

; The packages have no frequencies, so weights go by class. A word in lower case never meets a noun, and a capital
; more often marks a noun than the start of a sentence: nouns outrank the other open classes.
; vocabulary/weights.js has the weights of the open classes.
@ Weights
DET (22)  ADP (22)  CCONJ (22)  PRON (21)  SCONJ (21)  PART (21)  NUM (18)  ADV (16)  PROPN (11)  INTJ (3)
NOUN[Nom] (1)  PROPN[Nom] (1)  ADJ[Cmp] (-2)  ADJ[Sup] (-2)
