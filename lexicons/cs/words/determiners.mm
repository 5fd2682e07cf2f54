; Pronouns that agree with a noun. As in UD, náš belongs to můj, váš to tvůj, and její and jejich to jeho.

@ Paradigms

ten : DET[Dem]
  stem "en"
  with Number=Sing
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom      "en"   "en"   "a"    "o"
  Gen      "oho"  "oho"  "é"    "oho"
  Dat      "omu"  "omu"  "é"    "omu"
  Acc      "oho"  "en"   "u"    "o"
  Loc      "om"   "om"   "é"    "om"
  Ins      "ím"   "ím"   "ou"   "ím"
  with Number=Plur
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom      "i"    "y"    "y"    "a"
  Gen|Loc  "ěch"  "ěch"  "ěch"  "ěch"
  Dat      "ěm"   "ěm"   "ěm"   "ěm"
  Acc      "y"    "y"    "y"    "a"
  Ins      "ěmi"  "ěmi"  "ěmi"  "ěmi"
  with Number=Dual Gender=Fem
  Ins      "ěma"

náš : DET
  with Number=Sing
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc      ""            ""            "&short;e"    "&short;e"
  Gen          "&short;eho"  "&short;eho"  "&short;í"    "&short;eho"
  Dat          "&short;emu"  "&short;emu"  "&short;í"    "&short;emu"
  Acc          "&short;eho"  ""            "&short;i"    "&short;e"
  Loc          "&short;em"   "&short;em"   "&short;í"    "&short;em"
  Ins          "&short;ím"   "&short;ím"   "&short;í"    "&short;ím"
  with Number=Plur
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom|Voc      "&short;i"    "&short;e"    "&short;e"    "&short;e"
  Gen|Loc      "&short;ich"  "&short;ich"  "&short;ich"  "&short;ich"
  Dat          "&short;im"   "&short;im"   "&short;im"   "&short;im"
  Acc          "&short;e"    "&short;e"    "&short;e"    "&short;e"
  Ins          "&short;imi"  "&short;imi"  "&short;imi"  "&short;imi"
  with Number=Dual Gender=Fem
  Ins          "&short;ima"

který : DET
  stem "ý"
  _>hard
  - Voc
  _>colloquial

čí : DET
  stem "í"
  _>soft
  - Voc

můj : hard DET[Poss=Yes Prs]
  stem "ůj"
  with Number=Sing
  Nom|Voc Gender=Masc Anim|Inan     "ůj"
  Acc Gender=Masc Inan              "ůj"
  + Nom|Voc Gender=Fem|Neut         "oj"+"e"
  + Acc Gender=Neut                 "oj"+"e"
  + Acc Gender=Fem                  "oj"+"i"
  + Gen|Dat|Loc|Ins Gender=Fem      "oj"+"í"
  + Gen|Acc Gender=Masc Coll        "ýho"
  + Dat Gender=Masc|Neut Coll       "ýmu"
  + Gen|Dat|Loc Gender=Fem Coll     "ý"
  with Number=Plur
  + Nom|Voc Gender=Masc Anim        "oj"+"i"
  + Nom|Voc Gender=Masc Inan        "oj"+"e"
  + Nom|Voc Gender=Fem|Neut         "oj"+"e"
  + Acc Gender=Masc|Fem|Neut        "oj"+"e"

všechen : ten [Tot]
  stem "echen"
  with Number=Sing
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom  "echen"|"ecek"  "echen"|"ecek"  "echna"|"ecka"  "echno"|"ecko"|"e"
  Gen  "eho"           "eho"           "í"             "eho"
  Dat  "emu"           "emu"           "í"             "emu"
  Acc  "eho"           "echen"|"ecek"  "echnu"|"ecku"  "echno"|"ecko"|"e"
  Loc  "em"            "em"            "í"             "em"
  Ins  "ím"            "ím"            "í"             "ím"
  with Number=Plur
  columns Gender=Masc Anim, Gender=Masc Inan, Gender=Fem, Gender=Neut
  Nom  "ichni"|"icci"  "echny"|"ecky"  "echny"|"ecky"  "echna"|"ecka"
  Acc  "echny"|"ecky"  "echny"|"ecky"  "echny"|"ecky"  "echna"|"ecka"

sám : DET[Emp Short]
  stem "ám" -> "am" | "amý" -> "am"
  Nom _>predicative
  - Nom Gender=Masc Number=Sing
  Nom Gender=Masc Number=Sing  ="sám"
  with Acc
  columns Number=Sing, Number=Plur
  Gender=Masc Anim  "a"     "y"
  Gender=Masc Inan  ="sám"  "y"
  Gender=Fem        "u"     "y"
  Gender=Neut       "o"     "a"

kolik : DET[Card]
  stem "o" | ""
  stem $whole ""
  Nom|Acc          $whole
  Gen|Dat|Loc|Ins  "a"

@ Lexicon

ten "ten" { + Gen|Dat|Loc Gender=Fem Number=Sing Coll "ý" }  "onen" (-3)  "tamten"  "t" = "tento" { layer to }
    "t" = "tenhle" { layer hle }  "tamhleten"
který[Dem] "takový"  "onaký"  "takov" = "takovýto" { layer to }  "takov" = "takovýhle" { layer hle }

DET[Dem] "týž" {
  with Number=Sing
  columns Gender=Masc, Gender=Fem, Gender=Neut
  Nom      "týž"|"tentýž"           "táž"|"tatáž"    "totéž"
  Gen      "téhož"                  "téže"           "téhož"
  Dat      "témuž"|"tomutéž"        "téže"           "témuž"|"tomutéž"
  Acc      "téhož"|"týž"|"tentýž"   "touž"|"tutéž"   "totéž"
  Loc      "témž"|"témže"|"tomtéž"  "téže"           "témž"|"témže"|"tomtéž"
  Ins      "týmž"|"tímtéž"|"tímž"   "touž"|"toutéž"  "týmž"|"tímtéž"|"tímž"
  with Number=Plur
  columns Gender=Masc, Gender=Fem, Gender=Neut
  Nom      "tíž"|"titíž"|"tytéž"    "tytéž"          "táž"|"tatáž"
  Gen|Loc  "týchž"                  "týchž"          "týchž"
  Dat      "týmž"                   "týmž"           "týmž"
  Acc      "tytéž"                  "tytéž"          "táž"|"tatáž"
  Ins      "týmiž"                  "týmiž"          "týmiž"
}

můj[Person=1 'Number[psor]'=Sing]  "můj" (-2)
můj[Person=2 'Number[psor]'=Sing]  "tvůj"
můj[Reflex=Yes]                    "svůj"
náš[Person=1 'Number[psor]'=Plur Poss=Yes Prs]  "náš" = "můj"
náš[Person=2 'Number[psor]'=Plur Poss=Yes Prs]  "váš" = "tvůj"

DET[Person=3 Poss=Yes Prs]  "jeho" ['Gender[psor]'='Masc,Neut' 'Number[psor]'=Sing]  "jejich" = "jeho" ['Number[psor]'=Plur]
čí[Person=3 Poss=Yes Prs 'Gender[psor]'=Fem 'Number[psor]'=Sing]  "jej" = "jeho"
DET[Person=3 Poss=Yes Rel]  "jehož" ['Gender[psor]'='Masc,Neut' 'Number[psor]'=Sing]  "jejichž" ['Number[psor]'=Plur]
čí[Person=3 Poss=Yes Rel 'Gender[psor]'=Fem 'Number[psor]'=Sing]  "jej" = "jejíž" { layer ž }

který['Int,Rel']
  "který"  "kter" = "kterýž" { layer ž }  "kter" = "kterýpak" { layer pak }  "kter" = "kterýžto" { layer ž / layer to }
  "jaký"  "jak" = "jakýpak" { layer pak }
který[Ind]
  "některý" "nějaký" "leckterý" "lecjaký" "ledajaký" "všelijaký" "kdejaký" "kdekterý" "málokterý" "bůhvíjaký"
  "kdovíjaký"
  "kter" = "kterýkoliv" { layer koli }  "kter" = "kterýsi" { layer si }
  "jak" = "jakýkoliv" { layer koli }    "jak" = "jakýsi" { layer si }
který[Neg]  "žádný" "nijaký"
který[Tot]  "každý" "veškerý"
který[Emp]  "samý"

čí[Poss=Yes 'Int,Rel']  "čí"
čí[Poss=Yes Ind]        "něčí"  "č" = "číkoliv" { layer koli }  "č" = "čísi" { layer si }
čí[Poss=Yes Neg]        "ničí"

; The UD treebanks differ on these two lemmas, so both are given.
všechen  "všechen"  "vš" = "všechno" (-1)
sám      "samý"     "sám" (-1)

kolik['Int,Rel']  "kolik"
kolik[Dem]        "tolik"
kolik[Ind]        "několik"  "mnoho"  "nemnoho"  "přemnoho"  "bůhvíkolik"  "kdovíkolik"
DET[Card Ind]     "málo" { Nom|Acc "málo"|"nemálo" / Gen|Dat|Loc|Ins "mála" / Dat|Loc "málu" }
                  "pár" (-3) { Nom|Gen|Dat|Acc|Loc|Ins "pár" }
