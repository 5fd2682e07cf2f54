; Features as Universal Dependencies writes them for English. A value with commas stays in one tag.

@ Attributes
Abbr     : Yes
Case     : Nom Acc Gen
Definite : Def Ind
Degree   : Pos Cmp Sup
Gender   : Masc Fem Neut
Mood     : Ind Imp Sub
NumType  : Card Ord Mult Frac
Number   : Sing Plur Ptan 'Plur,Sing'
Person   : 1 2 3 '1,2' '1,3' '1,2,3'
Polarity : Pos Neg
Poss     : Yes
PronType : Prs Art Dem Ind Neg Tot Rcp Int Rel 'Int,Rel'
Reflex   : Yes
Style    : Arch Coll
Tense    : Pres Past
Typo     : Yes
VerbForm : Inf Fin Part Ger

@ Types
NOUN  : Abbr Number Style
PROPN : Abbr Number
VERB  : Abbr Mood Number Person Style Tense VerbForm
AUX   : Mood Number Person Polarity Style Tense Typo VerbForm
ADJ   : Abbr Degree NumType
ADV   : Abbr Degree NumType PronType Style
PRON  : Case Gender Number Person Poss PronType Reflex Style Typo
DET   : Definite Number PronType
NUM   : NumType
ADP   : Abbr Style
CCONJ : Abbr
SCONJ : Abbr Style
PART  : Polarity
INTJ  : Abbr Polarity
PUNCT :
SYM   :
X     :

; One step stands for a twofold difference in frequency. A word weighs log2 of its count in WordNet's tagged texts,
; which is 11 for `say`, and a cell weighs log2 of its share of the word's tokens.
@ Weights
AUX (16)  PRON (14)  DET (14)  ADP (13)  CCONJ (14)  SCONJ (12)  PART (13)  NUM (11)  INTJ (5)
PRON[Arch] (-12)  AUX[Arch] (-16)  VERB[Arch] (-12)  PRON[Coll] (-6)  ADP[Coll] (-8)  SCONJ[Coll] (-6)
