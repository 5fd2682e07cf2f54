; The features of UD Czech. Each type lists them alphabetically, which is their order in a tag.

@ Attributes
Abbr           : Yes
AdpType        : Prep Voc Comprep
Animacy        : Anim Inan
Aspect         : Imp Perf
Case           : Nom Gen Dat Acc Voc Loc Ins
Degree         : Pos Cmp Sup
Gender         : Masc Fem Neut 'Fem,Masc,Neut'
'Gender[psor]' : Masc Fem 'Masc,Neut'
Mood           : Ind Imp Cnd
NameType       : Geo Giv Nat
Number         : Sing Plur Dual
'Number[psor]' : Sing Plur
NumType        : Card Ord Mult Sets
Person         : 1 2 3
Polarity       : Pos Neg
Poss           : Yes
PrepCase       : Npr Pre
PronType       : Prs Dem 'Int,Rel' Rel Ind Neg Tot Emp
Reflex         : Yes
Style          : Arch Coll
Tense          : Past Pres Fut
Variant        : Short
VerbForm       : Inf Fin Part Conv
Voice          : Act Pass
Words          : 'aby/SCONJ_by/AUX' 'aby/SCONJ_bych/AUX' 'aby/SCONJ_bys/AUX' 'aby/SCONJ_bychom/AUX'
                 'aby/SCONJ_byste/AUX' 'aby/SCONJ_bysme/AUX' 'když/SCONJ_by/AUX' 'když/SCONJ_bych/AUX'
                 'když/SCONJ_bys/AUX' 'když/SCONJ_bychom/AUX' 'když/SCONJ_byste/AUX' 'když/SCONJ_bysme/AUX'
                 'na/ADP_co/PRON' 'o/ADP_co/PRON' 'za/ADP_co/PRON' 'v/ADP_co/PRON' 'na/ADP_něj/PRON' 'o/ADP_něj/PRON'
                 'za/ADP_něj/PRON' 'pro/ADP_něj/PRON' 'do/ADP_něj/PRON' 'se/PRON_jsi/AUX' 'si/PRON_jsi/AUX'
                 'ty/PRON_jsi/AUX'    ; the words of a contraction
passive        : yes no    ; a verb with passive=no lacks the passive participle

@ Types
NOUN  : Abbr Animacy Case Gender Number Style
PROPN : Abbr Animacy Case Gender NameType Number Style
ADJ   : Abbr Animacy Case Degree Gender 'Gender[psor]' Number NumType Polarity Poss Style Tense Variant VerbForm Voice
ADV   : Abbr Degree NumType Polarity PronType Style
VERB  : Animacy Aspect Case Gender Mood Number Person Polarity Style Tense VerbForm Voice | passive
AUX   : Animacy Aspect Case Gender Mood Number Person Polarity Style Tense VerbForm Voice
PRON  : Animacy Case Gender Number Person PrepCase PronType Reflex Style Variant Words
DET   : Animacy Case Gender 'Gender[psor]' Number 'Number[psor]' NumType Person Poss PronType Reflex Style Variant
NUM   : Animacy Case Gender Number NumType Style
ADP   : AdpType Case Style
CCONJ : Abbr Style
SCONJ : Mood Number Person Style Words
PART  : Style
INTJ  :
