; Weights for neighbouring readings in running text. One step stands for a threefold difference in likelihood.

@ Context

; Inside a sentence only nouns and names have a capital, and they always have one.
ANY NOUN|PROPN[Capital=Yes] (8)
PUNCT NOUN|PROPN[Capital=Yes] (-6)
<","|"-"|"("> PUNCT NOUN|PROPN[Capital=Yes] (6)
DET ADJ[Capital=Yes] NOUN (14)
ADP ADJ[Capital=Yes] NOUN (9)
NOUN|PROPN[Capital=No] (-4)
NOUN[Known=No Number=Sing] (-1)
PROPN[Known=No] (-1)
PROPN PROPN (3)
NOUN PROPN (1)
ANY DET|PRON[Capital=Yes] (7)
NOUN NOUN (-1)

; A noun phrase agrees.
DET|ADJ[Case=$c Number=$n] ADJ|ADV|NUM* ADJ|NOUN|PROPN[Case=$c Number=$n] (3)
DET|ADJ[Case=$c Gender=$g Number=$n] ADJ|ADV|NUM* ADJ|NOUN|PROPN[Case=$c Gender=$g Number=$n] (3)
NOUN|PROPN[Case=$c] PROPN[Case=$c] (3)
NOUN|PROPN[Case=$c] CCONJ DET|ADJ|NOUN|PROPN[Case=$c] (3)
NOUN|PROPN[Case=$c] <"-"> PUNCT NOUN[Case=$c] (3)
NUM ADJ|NOUN[Number=Plur] (2)
NOUN DET[Case=Gen] (5)
DET[PronType=Art] DET (3)
DET[PronType=Art] ADP|AUX|CCONJ|DET|PRON|PUNCT|SCONJ|VERB (-5)
DET[Poss=Yes] ADP|AUX|CCONJ|DET|PRON|PUNCT|SCONJ|VERB (-5)
<","> PUNCT ADP* "der" PRON (5)

; Prepositions govern a case. Those of place take the dative more often than the accusative.
"ab"|"aus"|"außer"|"bei"|"gegenüber"|"gemäß"|"laut"|"mit"|"nach"|"samt"|"seit"|"von"|"zu" ADP ADV|NUM*
  DET|PRON|ADJ|NOUN|PROPN[Case=Dat] (9)
"bis"|"durch"|"für"|"gegen"|"ohne"|"per"|"pro"|"um"|"wider" ADP ADV|NUM* DET|PRON|ADJ|NOUN|PROPN[Case=Acc] (9)
"an"|"hinter"|"in"|"neben"|"unter"|"vor"|"zwischen" ADP ADV|NUM* DET|PRON|ADJ|NOUN|PROPN[Case=Dat] (9)
"an"|"hinter"|"in"|"neben"|"unter"|"vor"|"zwischen" ADP ADV|NUM* DET|PRON|ADJ|NOUN|PROPN[Case=Acc] (6)
"auf"|"über" ADP ADV|NUM* DET|PRON|ADJ|NOUN|PROPN[Case=Acc|Dat] (9)
"angesichts"|"anhand"|"aufgrund"|"außerhalb"|"infolge"|"innerhalb"|"statt"|"trotz"|"während"|"wegen" ADP
  DET|ADJ|NOUN|PROPN[Case=Gen] (9)

; Without a preposition, the subject comes first and the object after it.
DET|PRON|NOUN|PROPN[Case=Acc|Dat|Gen] (-1)
DET|NOUN|PROPN[Case=Dat|Gen] (-1)
START DET|PRON|ADJ|NOUN|PROPN[Case=Nom] (2)
SCONJ DET|PRON|ADJ|NOUN|PROPN[Case=Nom] (3)
AUX|VERB[VerbForm=Fin Number=$n] ADV* DET|PRON|ADJ|NOUN|PROPN[Case=Nom Number=$n] (1)
PRON|NOUN|PROPN[Case=Nom] VERB[VerbForm=Fin] ADV|PART* DET|PRON|ADJ|NOUN[Case=Acc] (4)
PRON|NOUN|PROPN[Case=Nom] "haben"|"können"|"müssen"|"sollen"|"wollen" AUX ADV|PART* DET|PRON|ADJ|NOUN[Case=Acc] (3)
PRON|NOUN[Case=Nom] ADV|PART* DET|PRON|ADJ|NOUN[Case=Acc] (3)
PRON[Reflex=Yes Case=Acc] (1)
DET|NOUN[Case=Acc] VERB[VerbForm=Inf|Part] (3)
DET|NOUN[Case=Acc] "zu" PART (3)

; A finite verb agrees with its subject. The other forms end a clause.
PRON[Case=Nom Number=$n Person=$p] AUX|VERB[VerbForm=Fin Number=$n Person=$p] (4)
AUX|VERB[VerbForm=Fin Number=$n Person=$p] PRON[Case=Nom Number=$n Person=$p] (4)
NOUN|PROPN|PRON[Case=Nom Number=$n] AUX|VERB[VerbForm=Fin Number=$n Person=3] (1)
AUX|VERB[VerbForm=Fin Person=1] (-1)
VERB[VerbForm=Part Tense=Past] AUX|PUNCT|CCONJ (2)
VERB|AUX[VerbForm=Inf] AUX|PUNCT|CCONJ (2)
"zu" PART VERB|AUX[VerbForm=Inf] (6)
"zu" PART ADJ|ADV|DET|NOUN|NUM|PRON|PROPN|PUNCT (-6)
"zu" ADV ADJ[Case!=Nom|Acc|Dat|Gen] (5)
ADJ[Case=?] ADP|AUX|DET|PRON|VERB (-2)

; Without a participle in its clause, haben is a main verb.
"haben" VERB (2)
"sein"|"werden" VERB (-4)
"haben" AUX ADJ|ADP|ADV|CCONJ|DET|NOUN|NUM|PART|PRON|PROPN* VERB|AUX[VerbForm=Part] (8)
VERB|AUX[VerbForm=Part] PART* "haben" AUX (8)
"sehr"|"so"|"ganz"|"recht"|"ziemlich"|"total"|"äußerst" ADV|ADJ ADJ (4)

; Conjunctions open a clause.
PUNCT SCONJ (3)
SCONJ AUX|VERB|PUNCT (-5)
START SCONJ|CCONJ (2)
<","> PUNCT CCONJ (2)
AUX|VERB|PRON "aber"|"denn"|"doch" ADV (4)
"ein" ADV PUNCT|CCONJ (6)
