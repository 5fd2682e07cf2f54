; Nouns. A paradigm is named after its model word, and states only how it differs from its parent.

@ Paradigms

; Traits, which a paradigm takes as a further parent

alternating : NOUN    ; domek, domku; Zdeněk, Zdeňka; stůl, stolu
  stem "děk" -> "ď&e0;k" | "těk" -> "ť&e0;k" | "něk" -> "ň&e0;k" | "e" Consonant -> "&e0;" Consonant
     | "ů" Consonant -> "&uo;" Consonant

classical : NOUN      ; kosmos, kosmu: the Greek or Latin ending stands in the nominative alone
  stem "us" | "os" | "es" | "és" | "as"
  stem $whole ""
  Nom Sing $whole

plural_only : NOUN
  - Sing
  lemma Nom Plur

vowel_stem : NOUN     ; růže, kuchyně: a hook on the ending belongs to the stem
  stem "dě" -> "ď" | "tě" -> "ť" | "ně" -> "ň" | "ě" | "e"

; Masculine animate

student : NOUN[Anim Masc]
  columns Sing, Plur
  Nom  ""         "i"
  Gen  "a"        "ů"
  Dat  "ovi"|"u"  "ům"
  Acc  "a"        "y"
  Voc  "&eu;"     "i"
  Loc  "ovi"|"u"  "&ei;ch"
  Ins  "em"       "y"

pán : student
  + Nom|Voc Plur "ové"

občan : student
  + Nom|Voc Plur "é"

biolog : student
  Nom|Voc Plur "ové"

dědeček : pán alternating

génius : biolog classical

gigolo : biolog
  stem "o" | "e"
  stem $whole ""
  Nom|Voc Sing $whole

předseda : biolog
  stem "a"
  Nom Sing      "a"
  Gen Sing      "&yi;"
  Dat|Loc Sing  "ovi"
  Acc Sing      "u"
  Voc Sing      "o"
  Ins Sing      "ou"
  Acc|Ins Plur  "&yi;"

turista : předseda
  Nom|Voc Plur "é"|"i"

hráč : student
  Gen|Acc Sing  "e"
  Dat|Loc Sing  "i"|"ovi"
  Voc Sing      "i"
  Acc Plur      "e"
  Loc Plur      "ích"
  Ins Plur      "i"

muž : hráč
  + Nom|Voc Plur "ové"

učitel : hráč
  Nom|Voc Plur "é"

vězeň : muž alternating

chlapec : hráč alternating
  Voc Sing "&soft;e"

soudce : muž
  stem "e"
  Nom|Voc Sing "e"

kuli : NOUN[Anim Masc]    ; a final vowel that cannot drop takes the pronouns' endings
  columns Sing, Plur
  Nom|Voc  ""    "ové"
  Gen      "ho"  "ů"
  Dat      "mu"  "ům"
  Acc      "ho"  "e"
  Loc      "m"   "ích"
  Ins      "m"   "i"

; Masculine inanimate

hrad : NOUN[Inan Masc]
  columns Sing, Plur
  Nom|Acc  ""      "y"
  Gen      "u"     "ů"
  Dat      "u"     "ům"
  Voc      "&eu;"  "y"
  Loc      "u"     "&ei;ch"
  Ins      "em"    "y"

most : hrad
  + Loc Sing "ě"

les : most
  + Gen Sing "a"

rybník : hrad
  + Gen Sing "a"

domek : hrad alternating

dnešek : domek
  + Gen Sing "a"

balíček : domek
  + Loc Plur "ách"

kosmos : hrad classical
  Acc Sing $whole

software : hrad    ; a silent e
  stem "e"
  stem $whole ""
  Nom|Acc Sing $whole

šachy : hrad plural_only
  stem "y"

stroj : hrad
  Gen Sing          "e"
  Dat|Voc|Loc Sing  "i"
  Nom|Acc|Voc Plur  "e"
  Loc Plur          "ích"
  Ins Plur          "i"

konec : stroj alternating

pramen : hrad
  + Gen Sing      "e"
  + Dat|Loc Sing  "i"

; Feminine

žena : NOUN[Fem]
  stem "a"
  columns Sing, Plur
  Nom  "a"     "&yi;"
  Gen  "&yi;"  "&jer;"
  Dat  "ě"     "ám"
  Acc  "u"     "&yi;"
  Voc  "o"     "&yi;"
  Loc  "ě"     "ách"
  Ins  "ou"    "ami"

banka : žena
  Gen Plur ""

kráva : žena
  Gen Plur "&short;"

síla : kráva
  + Ins Sing  "&short;ou"
  + Dat Plur  "&short;ám"
  + Loc Plur  "&short;ách"
  + Ins Plur  "&short;ami"

idea : žena
  + Gen Sing      "je"
  Dat|Loc Sing    "ji"
  Gen Plur        "jí"
  + Nom|Acc Plur  "je"
  + Dat Plur      "jím"
  + Loc Plur      "jích"
  + Ins Plur      "jemi"

artritis : žena
  stem "is" -> "id" | "as" -> "ad"
  stem $whole ""
  Nom Sing $whole

nůžky : žena plural_only
  stem "y"

růže : vowel_stem [Fem]
  columns Sing, Plur
  Nom|Voc  "ě"  "ě"
  Gen      "ě"  "í"
  Dat      "i"  "ím"
  Acc      "i"  "ě"
  Loc      "i"  "ích"
  Ins      "í"  "ěmi"

ulice : růže
  Gen Plur ""

housle : růže plural_only

dlaň : NOUN[Fem]
  columns Sing, Plur
  Nom|Acc  ""   "e"
  Gen      "e"  "í"
  Dat      "i"  "ím"
  Voc      "i"  "e"
  Loc      "i"  "ích"
  Ins      "í"  "emi"

píseň : dlaň alternating

kost : dlaň
  Gen Sing          "i"
  Nom|Acc|Voc Plur  "i"
  Dat Plur          "em"
  Loc Plur          "ech"
  Ins Plur          "mi"

myš : kost
  Dat Plur  "ím"
  Loc Plur  "ích"

vlast : kost
  + Dat Plur  "ím"
  + Loc Plur  "ích"

paměť : myš
  stem $hard "ť" -> "t" | "ď" -> "d"
  + Dat Plur  $hard+"em"
  + Loc Plur  $hard+"ech"
  Ins Plur    "mi"|$hard+"mi"

noc : myš
  Ins Plur "emi"

loď : dlaň
  + Ins Plur          "mi"
  + Gen Sing          "i"
  + Nom|Acc|Voc Plur  "i"

; Neuter

jablko : NOUN[Neut]
  stem "o"
  columns Sing, Plur
  Nom|Acc|Voc  "o"   "a"
  Gen          "a"   "&jer;"
  Dat          "u"   "ům"
  Loc          "u"   "&ea;ch"
  Ins          "em"  "&yi;"

město : jablko
  + Loc Sing "ě"

semeno : město    ; an old stem in -n keeps its soft endings
  + Gen Sing      "e"
  + Dat|Loc Sing  "i"

středisko : jablko
  + Gen Plur  ""
  + Loc Plur  "ích"

záda : jablko plural_only
  stem "a"

centrum : jablko
  stem "um" | "on"
  stem $whole ""
  Nom|Acc|Voc Sing $whole

muzeum : centrum    ; after a vowel the plural is soft
  stem Vowel "um" -> Vowel | Vowel "on" -> Vowel | Vowel "o" -> Vowel
  Gen Plur  "í"
  Dat Plur  "ím"
  Loc Plur  "ích"
  Ins Plur  "i"

téma : jablko
  stem "ma" -> "mat"
  stem $whole ""
  Nom|Acc|Voc Sing  $whole
  Gen Sing          "u"

moře : vowel_stem [Neut]
  columns Sing, Plur
  Nom|Acc|Voc  "ě"   "ě"
  Gen          "ě"   "í"
  Dat          "i"   "ím"
  Loc          "i"   "ích"
  Ins          "ěm"  "i"

letiště : moře
  Gen Plur ""

kafe : NOUN[Neut Sing]    ; soft endings after a hard consonant
  stem "e"
  Nom|Gen|Acc|Voc  "e"
  Dat|Loc          "&hard;i"
  Ins              "em"

kuře : vowel_stem [Neut]
  columns Sing, Plur
  Nom|Acc|Voc  "ě"        "at"+"a"
  Gen          "ět"+"e"   "at"+""
  Dat          "ět"+"i"   "at"+"ům"
  Loc          "ět"+"i"   "at"+"ech"
  Ins          "ět"+"em"  "at"+"y"

stavení : NOUN[Neut]
  stem "í"
  columns Sing, Plur
  Nom|Gen|Acc|Voc  "í"   "í"
  Dat              "í"   "ím"
  Loc              "í"   "ích"
  Ins              "ím"  "ími"

; Nouns with an adjective's endings

vrátný : NOUN[Anim Masc]
  stem "ý"
  Anim Masc _>hard

průvodčí : NOUN[Anim Masc]
  stem "í"
  Anim Masc _>soft

dovolená : NOUN[Fem]
  stem "á"
  Fem _>hard
  - Dual

vstupné : NOUN[Neut]
  stem "é"
  Neut Sing _>hard

; Nouns that do not decline. The word may state another gender.

taxi : NOUN[Neut]
  Nom|Gen|Dat|Acc|Voc|Loc|Ins Sing|Plur _
