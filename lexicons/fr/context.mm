; Model-written. Weights for neighbouring readings, over the tags of tags.tsv.
; A clitic pronoun has a Case: Nom for a subject, and another for an object, y or en.

@ Context

; Noun phrases
DET ADJ* NOUN (4)
; Few adjectives stand before their noun.
"grand"|"petit"|"bon"|"mauvais"|"beau"|"jeune"|"vieux"|"nouveau"|"ancien"|"premier"|"dernier"|"seul"|"même"|"autre"|"haut"|"long"|"gros"|"meilleur"|"nombreux"|"principal" ADJ
  NOUN (3)
DET PROPN|NUM (3)
DET ADJ (1)
DET VERB|AUX|ADP|PUNCT|CCONJ|SCONJ (-5)
DET AUX (-8)
DET PRON[Case=Nom|Acc|Dat|Gen] (-6)
DET DET (-4)
DET[Number=$n] NOUN|ADJ[Number=$n] (1)
DET[Gender=$g] NOUN|ADJ[Gender=$g] (1)
NOUN[Number=$n] ADJ[Number=$n] (2)
NOUN[Gender=$g] ADJ[Gender=$g] (1)
NOUN[Gender=$g Number=$n] VERB[VerbForm=Part Gender=$g Number=$n] (2)
NOUN NOUN (-2)
NUM NOUN (3)
ADJ CCONJ ADJ (2)
"tout" ADJ DET (5)
"le" DET "un"|"autre" PRON (6)
"un" PRON <"des"|"de"|"d'"> ADP (10)

; Prepositions. After one, or after a verb, des and de are articles: avec des amis, il a de beaux yeux.
ADP NOUN|PROPN|DET|NUM (2)
ADP VERB|AUX[VerbForm=Inf] (3)
ADP VERB|AUX[VerbForm=Fin] (-5)
ADP ADP (-5)
ADP PUNCT (-2)
"jusque" ADP ADP (5)
"en" ADP VERB|AUX[VerbForm=Part Tense=Pres] (4)
NOUN|PROPN|ADJ|NUM "de" ADP (2)
VERB|AUX|SCONJ ADV* <"des"> DET (3)
START <"des"> DET (4)
<"de"|"d'"> DET NOUN (-3)
VERB|AUX|ADP <"de"|"d'"> DET ADJ[Number=Plur] NOUN (3)

; Clitics lean on a verb
PRON[Case=Nom|Acc|Dat|Gen] VERB|AUX[VerbForm=Fin] (4)
PRON[Case=Acc|Dat|Gen] VERB|AUX[VerbForm=Inf] (4)
PRON[Case=Acc|Dat|Gen] NOUN|ADJ|PROPN|DET|NUM|ADP|PUNCT (-5)
PRON[Case=Nom] PRON[Case=Acc|Dat|Gen] (3)
PRON[Case=Nom] NOUN|ADJ|PROPN|NUM (-4)
PRON[Case=Nom Person=$p] VERB|AUX[Person=$p] (2)
ADP PRON[Case=Nom] (-4)
ADP PRON[Case=Acc|Dat|Gen] VERB|AUX[VerbForm=Fin] (-10)
<"je"|"tu"|"il"|"elle"|"on"|"ils"|"elles"> PRON PRON[Case=Acc|Dat] (4)
"ne" ADV PRON[Case=Acc|Dat|Gen] (3)
"ne" ADV VERB|AUX (4)
"ce" PRON PRON[PronType=Rel] (6)
"si" SCONJ <"il"|"ils"> PRON (5)

; Verbs. Être is an auxiliary, and avoir only before a participle.
AUX ADV* VERB|AUX[VerbForm=Part Tense=Past] (5)
AUX PRON[Case=Nom] ADV* VERB|AUX[VerbForm=Part Tense=Past] (6)
"avoir" AUX ADV* DET|NOUN|ADP|NUM|PRON|ADJ (-4)
"être" AUX ADV* ADJ (3)
VERB ADV* VERB|AUX[VerbForm=Inf] (2)
VERB|AUX[VerbForm=Fin] VERB|AUX[VerbForm=Fin] (-4)
NOUN|PROPN|PRON VERB|AUX[VerbForm=Fin Person=3] (1)
"qui" PRON VERB|AUX[VerbForm=Fin] (3)
VERB[VerbForm=Fin] DET (2)
VERB[VerbForm=Part] "par" ADP (3)
"très"|"plus"|"moins"|"trop"|"assez"|"si"|"aussi" ADV ADJ|ADV (2)

; Que is a relative after a noun, and restricts after ne and a verb.
NOUN "que" PRON (2)
"ne" ADV VERB|AUX "que" ADV (4)

; Inside a sentence, a capital marks a name.
ANY PROPN[Capital=Yes] (5)
PROPN PROPN (3)
DET NOUN[Capital=Yes Known=Yes] (2)
DET|ADP|NUM|PRON[Capital=Yes] (4)
