; Model-written. Weights for neighbouring readings, over the tags of tags.tsv.

@ Context

; A preposition governs a case, and the locative needs one.
"без"|"для"|"до"|"из"|"из-за"|"из-под"|"от"|"у"|"около"|"после"|"кроме"|"среди"|"против"|"вокруг"|"вместо"|"возле"|"вдоль"|"внутри"|"вне"|"свыше"|"помимо"|"ради"|"вблизи"|"близ"|"путем" ADP
  ADV* ANY[Case=Gen] (7)
"к"|"ко"|"по"|"благодаря"|"согласно"|"вопреки" ADP ADV* ANY[Case=Dat] (7)
"через"|"про"|"сквозь"|"спустя"|"включая" ADP ADV* ANY[Case=Acc] (9)
"над"|"перед"|"между"|"под" ADP ADV* ANY[Case=Ins] (7)
"в"|"во"|"на"|"о"|"об"|"обо"|"при" ADP ADV* ANY[Case=Loc] (7)
"в"|"во"|"на"|"за" ADP ADV* ANY[Case=Acc] (8)
"по"|"под" ADP ADV* ANY[Case=Acc] (6)
"с"|"со" ADP ADV* ANY[Case=Gen|Ins] (7)
"за" ADP ADV* ANY[Case=Ins] (6)
ADP ANY[Case=Nom] (-4)
ADP VERB|AUX[VerbForm=Fin|Inf] (-8)
NOUN|VERB|AUX|ADV|PUNCT ANY[Case=Loc] (-3)
START ANY[Case=Loc] (-5)

; Agreement. A participle agrees as an adjective does.
ADJ|DET|VERB[Case=$c Number=$n Variant!=Short] ADJ|DET|VERB[Case=$c Number=$n Variant!=Short] (5)
ADJ|DET|VERB[Case=$c Number=$n Variant!=Short] NOUN|PROPN[Case=$c Number=$n] (6)
ADJ|DET|VERB[Gender=$g Case=?] ADJ|NOUN|PROPN[Gender=$g] (3)
DET PUNCT|ADP (-4)
DET VERB|AUX[VerbForm=Fin|Inf] (-4)
ADJ[Case=$c] CCONJ|PUNCT ADJ[Case=$c] (3)
NOUN|PROPN[Case=$c] CCONJ ADJ* NOUN|PROPN[Case=$c] (3)
NOUN|PROPN[Case=$c] <","> PUNCT ADJ* NOUN|PROPN[Case=$c] (2)
NOUN[Case=$c Number=$n] <","> PUNCT VERB[VerbForm=Part Case=$c Number=$n] (4)
PROPN[Case=$c Gender=$g] PROPN[Case=$c Gender=$g] (5)
NOUN[Case=$c Animacy=Anim] PROPN[Case=$c Animacy=Anim] (4)

; A noun takes a genitive. So does a numeral, unless it is itself in an oblique case.
NOUN NOUN|PROPN|ADJ|DET[Case=Gen] (3)
NUM[Case=Nom|Acc] NOUN|ADJ[Case=Gen] (5)
NUM[Case=$c] NOUN|ADJ[Case=$c Number=Plur] (5)
"один" NUM[Case=$c] NOUN|ADJ[Case=$c Number=Sing] (6)

; A day or a year is an ordinal.
ADJ[NumType=Ord] "январь"|"февраль"|"март"|"апрель"|"май"|"июнь"|"июль"|"август"|"сентябрь"|"октябрь"|"ноябрь"|"декабрь" NOUN[Case=Gen] (4)
"январь"|"февраль"|"март"|"апрель"|"май"|"июнь"|"июль"|"август"|"сентябрь"|"октябрь"|"ноябрь"|"декабрь" NOUN
  ADJ[NumType=Ord Case=Gen] (4)
ADJ[NumType=Ord] <"год"|"года"|"году"|"годах"|"годов"|"годы"|"г."|"гг."> NOUN (3)

; Subject, object and predicate
NOUN|PROPN|PRON[Case=Nom Number=$n] ADV|PART* VERB|AUX[VerbForm=Fin Number=$n] (3)
START ANY[Case=Nom] (2)
ANY[Case=Acc] (-1)
VERB[Subcat=Tran Voice!=Pass] NOUN|PROPN|ADJ|DET|PRON|NUM[Case=Acc] (6)
VERB|AUX[Subcat=Intr] NOUN|PROPN|ADJ|DET|NUM[Case=Acc] (-2)
VERB|AUX NOUN|PROPN|ADJ|DET[Case=Ins] (2)
VERB[Variant=Short] NOUN|ADJ[Case=Nom] (2)
AUX VERB|ADJ[Variant=Short] (3)
ADV VERB|ADJ (1)
NOUN|PROPN[Case=Nom] ADV* VERB[Variant=Short] (2)
<","> PUNCT SCONJ (2)

; Inside a sentence, a capital marks a name. An unknown one is likeliest in its base form.
PROPN[Known=No Case=Nom] (1)
ANY PROPN[Capital=Yes] (4)
