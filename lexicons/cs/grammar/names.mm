; Proper names decline as common nouns do. People's names take -ové in the plural; most places have one number.

@ Paradigms

name : PROPN

person : name
  Nom|Voc Plur "ové"

place : name
  - Plur

; Men
Novák     : student person
Pavel     : dědeček person
Svoboda   : předseda person
Ivo       : gigolo person
Sokrates  : génius person
Tomáš     : muž person
Moravec   : chlapec person
Purkyně   : kuli person
  - Plur
Novotný   : vrátný name
Tolstoj  : Novotný
  stem "ij" | "oj" | "yj"
  stem $whole ""
  Nom|Voc Sing $whole
Jiří      : průvodčí name

; Nations and inhabitants
Čech      : pán name [NameType=Nat]
Pražan    : občan name [NameType=Nat]
Francouz  : pán name
  + Gen|Acc Sing      "e"
  + Dat|Voc|Loc Sing  "i"
  + Acc Plur          "e"
  + Loc Plur          "ích"
Němec     : chlapec name [NameType=Nat]
Turek     : dědeček name

; Women, and feminine places
Jana      : žena name
Marie     : růže name
Nováková  : dovolená name
Sofia     : růže place
  stem "a"
  Nom Sing    "a"
  + Acc Sing  "u"
  Voc Sing    "o"
Korea     : idea place
Olomouc   : dlaň place
Plzeň     : píseň place
Boleslav  : kost place

; Masculine and neuter places
Irák      : hrad place
Madrid    : most place
Berlín    : les place
Mělník    : rybník place
Písek     : domek place
Rhodos    : kosmos place
Seattle   : software place
Izrael    : stroj place
Liberec   : konec place
Polsko    : jablko place
Brno      : město place
Tokio     : muzeum place
Labe      : kafe name
Dvořiště  : moře place
Karolinum : centrum place
Jílové    : vstupné name
Polabí    : stavení place

; Places with a plural name
Čechy     : nůžky name
Pardubice : ulice plural_only name
  stem "e"
Diváky    : šachy name
Rokycany  : Diváky
  Gen Plur "&jer;"

; Foreign names, which may be a man's or a place's. A woman's does not decline, and has the form of the nominative.
Lincoln : PROPN[Masc Sing] (-1)
  columns Anim, Inan
  Nom      ""     ""
  Gen      "a"    "u"
  Dat|Loc  "ovi"  "u"
  Acc      "a"    ""
  Ins      "em"   "em"

Wales : Lincoln    ; ends in a soft sound, however it is spelled
  + Gen|Acc Anim  "e"
  + Gen Inan      "e"
  + Dat|Loc Inan  "i"

Blake : Lincoln    ; the silent e may stay: Blakea, Blakeovi, but Blakem
  Ins Anim|Inan "m"

Casey : PROPN[Anim Masc Sing] (-1)
  Nom      ""
  Gen|Acc  "ho"
  Dat      "mu"
  Loc|Ins  "m"

Orlando : PROPN[Sing] (-1)
  stem "o"
  columns Anim Masc, Neut
  Nom      "o"    "o"
  Gen      "a"    "a"
  Dat|Loc  "ovi"  "u"
  Acc      "a"    "o"
  Ins      "em"   "em"

Atlanta : PROPN[Sing] (-1)
  stem "a"
  Fem Sing _>žena
  Anim Masc Sing _>předseda
  - Voc

; Names that do not decline, and whose gender their shape does not tell
Peru : PROPN[Gender='Fem,Masc,Neut']
  Nom|Gen|Dat|Acc|Loc|Ins Sing _

OSN       : PROPN[Abbr=Yes Gender='Fem,Masc,Neut']
  _
