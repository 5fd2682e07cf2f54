; Verbs whose root changes. A stem line lists the roots of a class by how the infinitive ends,
; so one alternative serves a verb with all its prefixes: "vést" gives vedu, odvedu and předvedu.

@ Paradigms

root_verb : verb
  stem $infinitive "t"
  Inf        $infinitive>infinitive
  Pres       $present>present_e
  Mood=Imp   $present>imperative
  Past       _>past
  Conv Pres  $present>transgressive_a

; Roots that end in a consonant

nést : root_verb
  stem "nést" -> "nes" | "kvést" -> "kvet" | "vést" -> "ved" | "ést" -> "et" | "ézt" -> "ez" | "ást" -> "ad"
     | "říst" -> "řed" | "hníst" -> "hnět" | "růst" -> "rost" | "houst" -> "hud" | "hrýzt" -> "hryz"
  Pass "en">passive

číst : nést
  stem "číst" -> "čt" | "zábst" -> "zeb" | "třást" -> "třes" | "pást" -> "pas" | "mást" -> "mat"
  stem $past "číst" -> "čet" | "zábst" -> "záb" | "mást" -> "mát" | "ást" -> "ás"
  Part Past $past>past

nalézt : nést
  stem "nalézt" -> "nalez" | "krást" -> "krad"
  stem $present "ézt" -> "ezn" | "ást" -> "adn"

péci : nést
  stem "éci" -> "ek" | "ouci" -> "uk" | "íci" -> "ek"
  stem $present "éci" -> "eč" | "ouci" -> "uč" | "íci" -> "eč"
  stem $infinitive "ci"
  Inf        $infinitive+"ci"|$infinitive+"ct"
  Pass       "&soft;en">passive
  Conv Pres  _>transgressive_a
  with Fin Mood=Ind Pres Act Arch    ; peku, pekou
  + 1 Sing  "u"
  + 3 Plur  "ou"

tlouci : péci
  stem $past "ouci" -> "ouk"
  Part Past $past>past

říci : péci
  stem "říci" -> "řek"
  stem $present "říci" -> "řekn"
  - Fin Arch

moci : péci
  stem "moci" -> "moh"
  stem $present "moci" -> "můž"
  stem $imperative "moci" -> "moz"
  - Fin Arch
  with Fin Mood=Ind Pres Act
  + 1 Sing  "u"
  + 3 Plur  "ou"
  with
  Mood=Imp  $imperative>imperative

jít : root_verb
  stem "jít" -> "jd"
  stem $past "jít" -> "š&e0;"
  Part Past $past>past

jet : root_verb
  stem "jet" -> "je"
  stem $present "jet" -> "jed"
  Pass "t">passive

jíst : verb
  stem "íst"
  Inf        "ís">infinitive
  Pres       _>present_athematic
  Mood=Imp   "ěz">imperative
  Past       "ěd">past
  Pass       "ěd"+"en">passive
  Conv Pres  "ěd">transgressive_a

vědět : jíst
  stem "vědět" -> "v"
  Inf        "ěd"+"ě">infinitive
  Part Past  "ěd"+"ě">past
  Pass       "ěz"+"en">passive

present_athematic : present_i
  Fin Mood=Ind Act 3 Plur "ěd"+"í"

; Roots that end in a vowel

krýt : root_verb
  stem "ýt" -> "y" | "ít" -> "i" | "out" -> "u"
  Fin Pres   "j">present_je
  Mood=Imp   "j">imperative
  Pass       "t">passive
  Conv Pres  "j">transgressive_e
  Conv Past  _>transgressive_v

lít : krýt
  stem "lít" -> "li"
  stem $present "lít" -> "lej"
  + Pres      $present>present_je
  + Mood=Imp  $present>imperative

spět : krýt
  stem "ět" -> "ě" | "et" -> "e" | "dít" -> "dě" | "ít" -> "e"

hrát : krýt
  stem "át"
  stem $present "rát" -> "raj" | "át" -> "aj"
  Fin Pres   $present>present_je
  Mood=Imp   $present>imperative
  Part Past  "á">past
  Pass       "á"+"n">passive
  Conv Pres  $present>transgressive_e
  Conv Past  "á">transgressive_v

hřát : hrát
  stem $present "řát" -> "řej" | "át" -> "ěj"
  Pass "á"+"t">passive

sát : hrát
  Pass "á"+"t">passive

dobýt : root_verb
  stem "být" -> "by"
  stem $present "být" -> "bud"
  + Pres     "d">present_e
  Pass       "t">passive
  Conv Past  _>transgressive_v

dostat : root_verb
  stem "stat" -> "sta" | "stát" -> "sta"
  Fin Pres   _>present_ne
  Mood=Imp   "n">imperative
  - Conv
  Conv Past  _>transgressive_v

přistát : dostat
  stem $past "stát" -> "stá"
  Part Past $past>past

stát : root_verb
  stem "stát" -> "stá" | "bát" -> "bá"
  stem $present "át" -> "oj"
  stem $imperative "stát" -> "stůj" | "bát" -> "boj"
  Fin Pres   $present>present_i
  Mood=Imp   $imperative>imperative
  Conv Pres  $present>transgressive_e

; Roots that take a vowel outside the present

brát : root_verb
  stem "át" | "at"
  stem $present "rát" -> "er" | "rat" -> "er" | "hnát" -> "žen" | "hnat" -> "žen" | "stlát" -> "stel"
     | "stlat" -> "stel" | "slat" -> "šl" | "lhát" -> "lž" | "lhat" -> "lž" | "stonat" -> "stůň"
  Part Past  "a">past
  Pass       "á"+"n">passive
  Conv Past  "a">transgressive_v

plavat : brát
  + Mood=Imp "ej">imperative

psát : brát
  stem $present "psát" -> "píš" | "psat" -> "píš"
  Fin Pres   $present>present_je
  Conv Pres  $present>transgressive_e

spát : brát
  stem "spát" -> "sp" | "spat" -> "sp"
  Fin Pres   _>present_i
  Conv Pres  _>transgressive_e

třít : root_verb
  stem "řít" -> "ř"
  Part Past  "e">past
  Pass       "en">passive
  Conv Past  "e">transgressive_v

mlít : třít
  stem "mlít" -> "ml"
  stem $present "mlít" -> "mel"
  Pass "e"+"t">passive

začít : root_verb
  stem "čít" -> "č" | "vzít" -> "vz" | "tít" -> "ť" | "žít" -> "ž"
  stem $present "vzít" -> "vezm" | "ít" -> "n"
  Part Past  "a">past
  Pass       "a"+"t">passive
  Conv Past  "a">transgressive_v

přijmout : začít
  stem "sejmout" -> "sň" | "odejmout" -> "odň" | "vyjmout" -> "vyň" | "obejmout" -> "obj" | "jmout" -> "j"
  stem $present "out"
  + Past  $present+"u">past
  + Pass  $present+"u"+"t">passive

; Verbs in -nout with an older past

zapomenout : minout
  stem $past "menout" -> "mně"
  + Past $past>past

napnout : minout
  stem $past "pnout" -> "pj" | "tnout" -> "ť" | "žnout" -> "ž"
  + Past  $past+"a">past
  + Pass  $past+"a"+"t">passive
