; Features as Universal Dependencies writes them for German. A value with commas stays in one tag.

@ Attributes
Abbr     : Yes
Case     : Nom Acc Dat Gen 'Acc,Nom' 'Dat,Gen' 'Acc,Dat' 'Acc,Dat,Gen,Nom'
Definite : Def Ind
Degree   : Pos Cmp Sup
Gender   : Masc Fem Neut 'Fem,Masc' 'Fem,Neut' 'Masc,Neut' 'Fem,Masc,Neut'
NumType  : Card Ord
Number   : Sing Plur
Person   : 1 2 3
Polarity : Neg
Polite   : Form
Poss     : Yes
PronType : Prs Art Dem Ind Neg Tot Rcp 'Dem,Rel' 'Int,Rel'
Reflex   : Yes
Words    : 'an/ADP_dem/DET' 'bei/ADP_dem/DET' 'in/ADP_dem/DET' 'von/ADP_dem/DET' 'zu/ADP_dem/DET' 'hinter/ADP_dem/DET'
           'über/ADP_dem/DET' 'unter/ADP_dem/DET' 'vor/ADP_dem/DET' 'zu/ADP_der/DET' 'an/ADP_das/DET' 'auf/ADP_das/DET'
           'durch/ADP_das/DET' 'für/ADP_das/DET' 'hinter/ADP_das/DET' 'in/ADP_das/DET' 'über/ADP_das/DET'
           'um/ADP_das/DET' 'unter/ADP_das/DET' 'vor/ADP_das/DET'

@ Types
NOUN  : Abbr Case Gender Number
PROPN : Case Gender Number
ADJ   : Abbr Case Degree Gender NumType Number
DET   : Case Definite Gender Number Person Polite Poss PronType
PRON  : Case Gender Number Person Polite PronType Reflex
ADP   : Abbr Case Gender Number PronType Words
ADV   : Abbr Degree PronType
NUM   : NumType
PART  : Polarity
CCONJ :
SCONJ :
INTJ  :
SYM   :
X     : Case Degree Gender Number

; The ranked lists add a word's frequency, from 0 to 9, with one step for a threefold difference. A word above 9 is a
; function word, and keeps its weight. Adjectives stand back, since a capital marks a noun more often than the start
; of a sentence. vocabulary/weights.js has the weights of the packages' words.
@ Weights
DET (14)  ADP (14)  CCONJ (14)  PRON (13)  SCONJ (13)  NUM (12)  ADV (11)
ADJ (-3)  ADJ[Cmp] (-2)  ADJ[Sup] (-2)  INTJ (-1)
