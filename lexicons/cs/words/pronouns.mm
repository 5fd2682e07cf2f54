; Pronouns that stand for a noun. As in UD, my belongs to já, vy to ty, and every third person to on.

@ Paradigms

kdo : PRON[Anim Masc]
  stem "do"
  Nom      "do"
  Gen|Acc  "oho"
  Dat      "omu"
  Loc      "om"
  Ins      "ým"

co : PRON[Inan]
  stem "co" -> "c" | "nic" -> "nic"
  Nom|Acc  "o"
  Gen      "&soft;eho"
  Dat      "&soft;emu"
  Loc      "&soft;em"
  Ins      "&soft;ím"

; Particles that follow the ending: kdokoli, kohokoli

koli : PRON
  _+"koli"|_+"koliv"
si : PRON
  _+"si"
s : PRON
  _+"s"
pak : PRON
  _+"pak"
ž : PRON
  _+"ž"
to : PRON
  _+"to"
hle : PRON
  _+"hle"

@ Lexicon

PRON[Person=1 Prs] "já" {
  columns Sing, Plur
  Nom      "já"        "my"
  Gen|Acc  "mě"|"mne"  "nás"
  Dat      "mně"       "nám"
  Loc      "mně"       "nás"
  Ins      "mnou"      "námi"
  Dat Short "mi"       -
  Ins Coll  -          "náma"
}

PRON[Person=2 Prs] "ty" {
  columns Sing, Plur
  Nom|Voc        "ty"    "vy"
  Gen|Acc        "tebe"  "vás"
  Dat            "tobě"  "vám"
  Loc            "tobě"  "vás"
  Ins            "tebou" "vámi"
  Gen|Acc Short  "tě"    -
  Dat Short      "ti"    -
  Ins Coll       -       "váma"
}

PRON[Prs Reflex=Yes] "se" {
  Acc Short  "se"(2)
  Dat Short  "si"
  Gen|Acc    "sebe"
  Dat|Loc    "sobě"
  Ins        "sebou"
}

PRON[Person=3 Prs] "on" {
  with Sing
  columns Masc, Fem, Neut
  Nom            "on"          "ona"  "ono"
  Nom Coll       "von"         "vona" "vono"
  Gen Npr        "jeho"(-1)|"jej"  "jí"   "jeho"(-1)|"jej"
  Dat Npr        "jemu"        "jí"   "jemu"
  Acc Npr        "jeho"(-1)|"jej"  "ji"   "je"|"jej"
  Ins Npr        "jím"         "jí"   "jím"
  Gen Pre        "něho"|"něj"  "ní"   "něho"|"něj"
  Dat Pre        "němu"        "ní"   "němu"
  Acc Pre        "něho"|"něj"  "ni"   "ně"|"něj"
  Loc Pre        "něm"         "ní"   "něm"
  Ins Pre        "ním"         "ní"   "ním"
  Gen|Acc Short  "ho"          -      "ho"
  Dat Short      "mu"          -      "mu"
  with Plur
  columns Masc Anim, Masc Inan, Fem, Neut
  Nom            "oni"         "ony"  "ony"  "ona"
  Nom Coll       "voni"        -      -      -
  with Plur
  columns Npr, Pre
  Gen            "jich"        "nich"
  Dat            "jim"         "nim"
  Acc            "je"          "ně"
  Loc            -             "nich"
  Ins            "jimi"        "nimi"
  Ins Coll       "jima"        "nima"
}

PRON[Rel] "jenž" {
  with Sing
  columns Masc, Fem, Neut
  Nom Npr  "jenž"          "jež"  "jež"
  Gen Npr  "jehož"(-1)|"jejž"  "jíž"  "jehož"(-1)
  Dat Npr  "jemuž"         "jíž"  "jemuž"
  Acc Npr  "jehož"(-1)|"jejž"  "již"(-5)  "jež"
  Ins Npr  "jímž"          "jíž"  "jímž"
  Gen Pre  "něhož"|"nějž"  "níž"  "něhož"|"nějž"
  Dat Pre  "němuž"         "níž"  "němuž"
  Acc Pre  "něhož"|"nějž"  "niž"  "něž"
  Loc Pre  "němž"          "níž"  "němž"
  Ins Pre  "nímž"          "níž"  "nímž"
  with Plur Npr
  columns Masc Anim, Masc Inan, Fem|Neut
  Nom      "již"(-5)       "jež"  "jež"
  with Plur
  columns Npr, Pre
  Gen      "jichž"         "nichž"
  Dat      "jimž"          "nimž"
  Acc      "jež"           "něž"
  Loc      -               "nichž"
  Ins      "jimiž"         "nimiž"
}

kdo['Int,Rel'] "kdo" { + Nom "dož" }  "k" = "kdopak" { layer pak }
kdo[Ind]       "někdo" "leckdo" "ledakdo" "ledaskdo" "kdekdo" "málokdo" "sotvakdo" "bůhvíkdo" "kdovíkdo"
               "k" = "kdokoliv" { layer koli }  "k" = "kdosi" { layer si }
kdo[Neg]       "nikdo"

co['Int,Rel']  "co"  "c" = "copak" { layer pak }
co[Rel]        "c" = "což" { layer ž }
co[Ind]        "něco" "lecco" "ledaco" "ledasco" "kdeco" "máloco" "všelico" "bůhvíco" "kdovíco" "nevímco"
               "c" = "cokoliv" { layer koli }  "c" = "cosi" { layer si }
               "lecc" = "leccos" { layer s }  "ledac" = "ledacos" { layer s }  "všelic" = "všelicos" { layer s }
co[Neg]        "nic" { Nom|Acc "" }  "pranic" { Nom|Acc "" }

; A pronoun fused with its preposition, or with jsi
PRON[Acc 'Int,Rel']
  "nač" ['na/ADP_co/PRON']  "oč" ['o/ADP_co/PRON']  "zač" ['za/ADP_co/PRON']  "več" ['v/ADP_co/PRON']
PRON[Acc Masc Sing Person=3 Prs]
  "naň" ['na/ADP_něj/PRON']  "oň" ['o/ADP_něj/PRON']  "zaň" ['za/ADP_něj/PRON']  "proň" ['pro/ADP_něj/PRON']
  "doň" ['do/ADP_něj/PRON']
PRON[Prs Reflex=Yes Short]   "ses" = "se" [Acc 'se/PRON_jsi/AUX']  "sis" = "se" [Dat 'si/PRON_jsi/AUX']
PRON[Nom Sing Person=2 Prs]  "tys" = "ty" ['ty/PRON_jsi/AUX']
