; Verbs with a stem suffix: děl-a-t, pros-i-t, kup-ova-t. The stem here is what stands before that suffix.
; A word's Aspect picks its transgressive: present for Imp, past for Perf. One that states no Aspect has both.

@ Paradigms

; Endings

present_a : VERB
  with Fin Mood=Ind Act
  columns 1, 2, 3
  Sing  "á"+"m"   "á"+"š"   "á"
  Plur  "á"+"me"  "á"+"te"  "aj"+"í"

present_i : VERB
  with Fin Mood=Ind Act
  columns 1, 2, 3
  Sing  "í"+"m"   "í"+"š"   "í"
  Plur  "í"+"me"  "í"+"te"  "í"

present_e : VERB
  with Fin Mood=Ind Act
  columns 1, 2, 3
  Sing  "u"       "e"+"š"   "e"
  Plur  "e"+"me"  "e"+"te"  "ou"

present_je : present_e    ; after a soft consonant, -i and -í stand beside -u and -ou
  with Fin Mood=Ind Act
  + 1 Sing  "i"
  + 3 Plur  "í"

present_uje : VERB
  with Fin Mood=Ind Act
  columns 1, 2, 3
  Sing  "uj"+"u"|"uj"+"i"  "uje"+"š"   "uje"
  Plur  "uje"+"me"         "uje"+"te"  "uj"+"ou"|"uj"+"í"

present_ne : VERB
  with Fin Mood=Ind Act
  columns 1, 2, 3
  Sing  "n"+"u"    "ne"+"š"   "ne"
  Plur  "ne"+"me"  "ne"+"te"  "n"+"ou"

imperative : VERB
  columns 2 Sing, 1 Plur, 2 Plur
  Fin  "&imp;i"  "&imp;ě"+"me"  "&imp;ě"+"te"

infinitive : VERB
  Inf       "t"
  Inf Arch  "ti"

past : VERB
  Part Act "l">predicative

passive : VERB
  passive=yes Part               _>predicative
  passive=yes Part Acc Fem Sing  "u"

transgressive_e : VERB
  columns Masc Sing, Fem|Neut Sing, Plur
  Aspect=Imp Act  "ě"  "íc"  "íce"

transgressive_a : VERB
  columns Masc Sing, Fem|Neut Sing, Plur
  Aspect=Imp Act  "a"  "ouc"  "ouce"

transgressive_v : VERB
  columns Masc Sing, Fem|Neut Sing, Plur
  Perf Act  "v"  "vši"  "vše"

verb : VERB
  lemma Inf
  layer negation
  - Conv Neg

; Present in -á-

dělat : verb
  stem "at"
  Inf        "a">infinitive
  Pres       _>present_a
  Mood=Imp   "ej">imperative
  Past       "a">past
  Pass       "á"+"n">passive
  Conv Pres  "aj">transgressive_e
  Conv Past  "a">transgressive_v

znát : dělat
  stem "át"
  Inf        "á">infinitive
  + Inf Neg  "ne"+_+"a"+"t"

nechat : dělat    ; nechej and nech
  + Mood=Imp _>imperative

kopat : dělat     ; kopám and kopu
  + Pres _>present_e

sypat : kopat nechat

; Present in -í-

mluvit : verb
  stem "it"
  Inf        "i">infinitive
  Pres       _>present_i
  Mood=Imp   _>imperative
  Past       "i">past
  Pass       "&soft;en">passive
  Conv Pres  _>transgressive_e
  Conv Past  "i">transgressive_v

prosit : mluvit
  Pass "&iot;en">passive

toužit : mluvit    ; the imperative may keep its vowel: tuž, touži
  columns 2 Sing, 1 Plur, 2 Plur
  + Fin Mood=Imp  "i"  "ě"+"me"  "ě"+"te"

short_imperative : VERB    ; čisť beside čisti
  stem $short "ístit" -> "isť" | "stit" -> "sť"
  + Mood=Imp $short>imperative

umístit : mluvit short_imperative

čistit : prosit short_imperative

ctít : mluvit
  stem "ít"
  Inf "í">infinitive

trpět : mluvit
  stem "ět" | "et"
  Inf        "ě">infinitive
  Part Past  "ě">past
  Pass       "ě"+"n">passive
  Conv Past  "ě">transgressive_v

myslet : trpět
  Pass "&iot;en">passive

bydlet : trpět
  + Fin Mood=Ind Pres Act 3 Plur "ěj"+"í"

sázet : bydlet
  Mood=Imp   "ěj">imperative
  Conv Pres  "ěj">transgressive_e

znít : sázet
  stem "ít"
  Inf       "í">infinitive
  Mood=Imp  _>imperative

; Present in -uje-

kupovat : verb
  stem "ovat"
  Inf        "ova">infinitive
  Pres       _>present_uje
  Mood=Imp   "uj">imperative
  Past       "ova">past
  Pass       "ová"+"n">passive
  Conv Pres  "uj">transgressive_e
  Conv Past  "ova">transgressive_v

; Present in -ne-

minout : verb
  stem "nout"
  Inf        "nou">infinitive
  Pres       _>present_ne
  Mood=Imp   "n">imperative
  Past       "nu">past
  Pass       "nu"+"t">passive
  Conv Pres  "n">transgressive_a
  Conv Past  "nu">transgressive_v

klepnout : minout    ; klepnul and klepl
  + Past _>past

padnout : minout    ; -nu- stays in the masculine alone: padl, padnul, padla
  Part Past                  _>past
  Part Past Act Masc Sing    "nu"+"l"+""

tisknout : padnout    ; tisknut and tištěn
  + Pass "&iot;&short;en">passive

; Present in -e-, infinitive in -at

mazat : dělat
  stem $present "zat" -> "ž" | "sat" -> "š" | "akat" -> "áč" | "kat" -> "č" | "rat" -> "ř" | "chat" -> "š"
  Fin Pres   $present>present_je
  Mood=Imp   $present>imperative
  Conv Pres  $present>transgressive_e

řezat : mazat    ; řežu and řezám
  + Pres      _>present_a
  + Mood=Imp  "ej">imperative
