; Which neighbours go together. A rule's weight is added to those of the readings, on the scale of weights.mm.

@ Context

; A word with a case nearly always gains by some rule below, so it starts behind the words that have none.
NOUN|PROPN|ADJ|DET|NUM[Case=?] (-3)
PRON[Case=?] (-1)
ADP (-6)
VERB[Mood=Imp] (-3)
INTJ (-3)

; Where nothing else decides, the singular and the nominative are likeliest.
NOUN|ADJ|VERB[Number=Plur] (-1)
NOUN[Gender=Neut Number=Plur] (-1)
NOUN|PROPN[Case=Nom] (1)

; A preposition governs a case, and only a preposition governs the locative.
ADP[Case=$c] ADV|PART|SYM* ADJ|DET|NUM|NOUN|PROPN|PRON[Case=$c] (8)
ADP[Case=$c] DET|NUM[Case!=Nom|Gen|Dat|Acc|Loc|Ins] ADJ|NOUN[Case=$c] (8)    ; jeho and digits show no case
ADP[Case=$c] NUM <"."> PUNCT ADJ|NOUN[Case=$c] (8)    ; an ordinal
NOUN|PROPN|ADJ|DET[Case=Loc] (-2)
ADP VERB|AUX|ADP (-6)
ADP ADV|PART|SYM* ADJ|DET|NUM|NOUN|PROPN|PRON[Case=Nom] (-3)
PRON[PrepCase=Pre] (-3)

; The rarer case of a preposition
"v" ADP[Case=Acc] (-5)
"o"|"po" ADP[Case=Acc] (-3)
"na" ADP[Case=Acc] (-2)
"s" ADP[Case=Gen|Acc] (-5)
"za" ADP[Case=Gen] (-1)
"nad"|"pod"|"před"|"mezi" ADP[Case=Acc] (-2)

; An attribute agrees with its noun.
ADJ|DET|NUM[Case=$c Gender=$g Number=$n] ADV* ADJ|DET|NOUN|PROPN[Case=$c Gender=$g Number=$n] (7)
NOUN[Case=$c Gender=$g Number=$n] ADV* ADJ[Case=$c Gender=$g Number=$n] (3)
NOUN[Case=$c Gender=$g Number=$n] PUNCT ADJ[Case=$c Gender=$g Number=$n] (1)
NOUN|PROPN[Gender=$g Number=$n] PUNCT ADP* "který"|"jenž" DET|PRON[Gender=$g Number=$n] (4)
ADJ[Variant!=Short] VERB|AUX (-2)

; A noun's other attributes stand after it, in the genitive. A name agrees with the name or title before it.
NOUN ADJ|DET|ADV|NUM* NOUN|PROPN[Case=Gen] (4)
NOUN|PROPN[Case=$c Gender=$g Number=$n] PROPN[Case=$c Gender=$g Number=$n] (4)
PROPN PROPN (2)

; Numbers from five up take the genitive plural, unless their own case is oblique.
NUM|DET[NumType=Card Case!=Dat|Loc|Ins Number!=Plur] ADJ|ADV* NOUN[Case=Gen Number=Plur] (5)
NUM|DET[NumType=Card Case=$c] ADJ|NOUN[Case=$c Number=Plur] (3)
NUM|SYM NOUN[Abbr=Yes] (6)

; Words that are joined have one case.
NOUN|PROPN[Case=$c] CCONJ ADJ|DET|ADV* NOUN|PROPN[Case=$c] (4)
NOUN|PROPN[Case=$c] <","> PUNCT ADJ|DET|ADV* NOUN|PROPN[Case=$c] (2)
ADJ[Case=$c Gender=$g Number=$n] CCONJ|PUNCT ADV* ADJ[Case=$c Gender=$g Number=$n] (7)

; The subject opens its clause and agrees with the verb. A verb's other noun is its object, but that of být is not.
START|SCONJ ADJ|DET|ADV|PART|CCONJ|PUNCT* NOUN|PROPN|PRON[Case=Nom] (2)
NOUN|PROPN|PRON|DET[Case=Nom Number=$n] ADV|PRON|PART* VERB|AUX[Number=$n Person!=1|2] (3)
VERB ADV|PART|ADJ|DET|PRON* NOUN[Case=Acc] (2)
VERB[VerbForm=Inf] ADV|PART|ADJ|DET* NOUN[Case=Acc] (2)
VERB|AUX[Person=1|2] VERB|ADV|PART|ADJ|DET|PRON|ADP|NOUN|CCONJ* NOUN[Case=Nom] (-3)
NOUN|PROPN|PRON|DET[Case=Nom] ADV|PART|ADJ|DET|PRON|ADP|NOUN* VERB ADV|PART|ADJ|DET|PRON|ADP|NOUN* NOUN[Case=Nom] (-3)
NOUN|PRON|DET[Case=Acc] ADV|PRON|PART|AUX* VERB|AUX[Person=1|2] (3)
AUX[Number=$n Person!=1|2] ADV|PART|ADJ|DET* NOUN|ADJ[Case=Nom Number=$n] (3)
AUX ADV|PART|ADJ|DET* NOUN[Case=Ins] (1)
<"se"> PRON ADV|PART* VERB[Number=$n Person!=1|2] ADV|PART|ADJ|DET* NOUN[Case=Nom Number=$n] (4)
ADJ[Variant=Short Gender=$g Number=$n] ADV|ADJ|DET* NOUN[Case=Nom Gender=$g Number=$n] (3)

; The reflexive stands by its verb or after the clause's first word, and is no preposition there.
VERB|AUX|SCONJ <"se"> PRON (4)
"který" DET <"se"> PRON (4)

; Inside a sentence a capital marks a name.
PROPN[Capital=Yes] (7)
START PUNCT* PROPN[Capital=Yes] (-7)
<":"|"„"> PUNCT PROPN[Capital=Yes] (-7)
PROPN[Capital=No] (-6)
PROPN[Abbr=Yes Known=No] (8)
