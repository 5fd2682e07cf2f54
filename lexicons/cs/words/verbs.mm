; Verbs that no class describes, and the motion verbs whose future takes po-.

@ Paradigms

mít : verb
  stem "ít"
  Inf        "í">infinitive
  Pres       _>present_a
  Mood=Imp   "ěj">imperative
  Past       "ě">past
  Conv Pres  "aj">transgressive_e

chtít : znít
  stem "chtít" -> "cht"
  stem $present "chtít" -> "chc"
  Fin Pres $present>present_e
  Mood=Imp "ěj">imperative
  - Pres 1 Sing
  - Pres 3 Plur
  with Fin Mood=Ind Pres Act
  1 Sing  $present+"i"
  3 Plur  "ěj"+"í"

colloquial_we : VERB
  Fin Mood=Ind Act 1 Plur Coll "e"+"m"

motion : VERB    ; nesu, ponesu
  + Fut "po"+$present>present_e

ponese : nést motion

@ Lexicon

AUX[Aspect=Imp] "být" {
  Inf       "být"
  Inf Arch  "býti"
  Inf Coll  "bejt"
  with Fin Act Mood=Ind
  columns 1, 2, 3
  Pres Sing       "jsem"    "jsi"     "je"
  Pres Plur       "jsme"    "jste"    "jsou"
  Pres Sing Coll  "sem"(-9) "seš"|"jseš"  -
  Pres Plur Coll  "sme"     "ste"     "sou"
  Pres Sing Arch  -         -         "jest"
  with Fin Cnd
  columns 1, 2, 3
  Sing            "bych"    "bys"     "by"
  Plur            "bychom"  "byste"   "by"
  Plur Coll       "bysme"   -         -
  with
  Fut        ="bud">present_e
  Fut        ="bud">colloquial_we
  Mood=Imp   ="bud">imperative
  Past       ="by">past
  Conv Pres  ="js">transgressive_a
  layer negation
  - Cnd Polarity=Neg
  - Pres Arch|Coll Polarity=Neg
  Fin Act Mood=Ind Pres Sing 3 Polarity=Neg "není"
}

mít[Aspect=Imp]              "mít" (12)
chtít[Aspect=Imp passive=no] "chtít" (9)
moci[Aspect=Imp passive=no]  "moci" (10) {
    - Mood=Imp
    + Pres $present>colloquial_we
    + Part Past Act Masc Sing Coll _
  }
VERB[Fin Mood=Ind Pres Sing 3 Act] "lze" (9) { Polarity=Pos "lze" / Polarity=Neg "nelze" }

jít[Aspect=Imp]  "jít" (9) { + Fut ="půjd">present_e / + Mood=Imp ="pojď">imperative
                             + Pres _>colloquial_we / + Fut ="půjd">colloquial_we }
jít[Perf]        "přijít" (8) { Mood=Imp ="přijď">imperative }
jet[Aspect=Imp passive=no]  "jet" (7) { + Fut "po"+$present>present_e }

ponese[Aspect=Imp] "nést" (7) "vést" (8) "vézt" (5) "lézt" (5) [passive=no] "růst" (6) [passive=no]
  "kvést" (4) [passive=no]
péci[Aspect=Imp passive=no]   "téci" (5) { + Fut "po"+$present>present_e }
brát[Aspect=Imp]              "hnát" (5) { + Fut "po"+$present>present_e }
krýt[Aspect=Imp passive=no]   "plout" (4) { + Fut "po"+_+"j">present_je }
trpět[Aspect=Imp passive=no]  "běžet" (6) { + Fut "po"+_>present_i }  "letět" (6) { + Fut "po"+_>present_i }
dělat[Aspect=Imp passive=no]  "trvat" (7) { + Fut 3 "po"+_>present_a }

nalézt[Perf passive=yes] "nalézt" (6) "vynalézt" (3)

stát[Aspect=Imp]  "stát" (8) "bát" (7)
dostat[Perf]      "stát" (8)
trpět[Aspect=Imp] "vidět" (9) { Mood=Imp ="viz">imperative }
sázet[Aspect=Imp passive=no] "muset" (9) { - Mood=Imp }

mluvit[Aspect=Imp passive=no] "musit" (4) { - Mood=Imp }
mluvit[Perf passive=no] "pospíšit" (4) { Mood=Imp ="pospěš">imperative }
spět[Aspect=Imp passive=no] "dít" (8) {
    + Part Past Act Neut Sing ="dá"+"l"+"o"
    + Part Past Act Masc Inan Plur ="dá"+"l"+"y"
  }
začít[Perf] "vzít" (8) { + Mood=Imp Coll ="vem">imperative }
trpět[Aspect=Imp] "slyšet" (8) { + Mood=Imp "po"+_>imperative }
myslet[Aspect=Imp] "myslet" (8) { + Fin Mood=Ind Pres Act 3 Plur "ej"+"í" }

; Verbs with two presents
mazat[Aspect=Imp passive=no]  "plakat" (5) { + Pres ="plač">present_je }
řezat[Aspect=Imp passive=yes] "kousat" (4) "páchat" (4)  "orat" (3) { + Pres _>present_e }

; Verbs whose aspect their shape belies
znát[Perf passive=yes]     "dát" (9)
nechat[Perf passive=yes]   "nechat" (8)
dělat[Perf passive=no]     "podívat" (7)
mluvit[Perf passive=yes]   "koupit" (6) "půjčit" (5) "střelit" (4) "trefit" (4)
prosit[Perf passive=yes]   "hodit" (6) "chytit" (6)
znát[Aspect=Imp passive=no] "zdát" (7) { Part Past "á">past }
znát[Perf passive=yes]     "udát" (5) { + Past "á">past }

; The o of the prefix and the u of the root are no diphthong, so the imperative does not shorten them.
mluvit[Perf passive=yes] "po&-;uč" = "poučit" (4) "do&-;uč" = "doučit"
