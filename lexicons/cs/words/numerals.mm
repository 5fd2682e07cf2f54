; Numerals. Fractions (pětina) and the names of numbers (pětka, milion) are nouns of the open vocabulary.

@ Paradigms

pět : NUM[Card]
  Nom|Acc|Voc Sing      ""
  Gen|Dat|Loc|Ins Plur  "i"

dvacet : pět    ; takes a unit before it: pětadvacet

jeden : NUM[Card]
  stem "en" -> "n"
  stem $whole ""
  _>ten
  - Nom Masc Sing
  - Acc Masc Inan Sing
  Nom Masc Anim|Inan Sing  $whole
  Acc Masc Inan Sing       $whole

dva : NUM[Card Plur]
  stem "a"
  Nom|Acc|Voc Masc      "a"
  Nom|Acc|Voc Fem|Neut  "ě"
  Gen|Loc               "ou"
  Dat|Ins               "ěma"

římská : NUM[Card]
  _

první : ADJ[Ord]
  stem "í"
  _>soft

pátý : ADJ[Ord]
  stem "ý"
  _>hard

dvojí : první [Mult]

paterý : pátý [Sets]
  + Nom|Acc Short Gender=Neut Number=Sing  "o"
  + Nom|Acc Short Number=Plur              "y"

@ Derivations

with_unit : productive depth 1
  dvacet <- dvacet "jedena"+_|"jedna"+_|"dvaa"+_|"třia"+_|"čtyřia"+_|"pěta"+_|"šesta"+_|"sedma"+_|"osma"+_|"devěta"+_

times : productive
  ADV[Mult] <- pět "krát"

@ Lexicon

jeden "jeden" "nejeden"
dva "dva" "oba"

NUM[Card Plur]
  "tři"   { Nom|Acc|Voc "tři" / Gen "tří"|"třech" / Dat "třem" / Loc "třech" / Ins "třemi" / Ins Coll "třema" }
  "čtyři" {
    Nom|Acc|Voc "čtyři"
    Gen "čtyř"|"čtyřech"
    Dat "čtyřem"
    Loc "čtyřech"
    Ins "čtyřmi"
    Ins Coll "čtyřma"
  }

pět
  "pět" "šest" "sedm" "osm"
  "devět" { Plur ="devíti" }
  "deset" { + Gen|Dat|Loc|Ins Plur ="desíti" }
  "jedenáct" "dvanáct" "třináct" "čtrnáct" "patnáct" "šestnáct" "sedmnáct" "osmnáct" "devatenáct"

dvacet "dvacet" "třicet" "čtyřicet" "padesát" "šedesát" "sedmdesát" "osmdesát" "devadesát"

NUM[Card]
  "sto" { Nom|Gen|Dat|Acc|Loc|Ins Sing "sto" / Gen Sing "sta" / Dat|Loc Sing "stu" / Ins Sing "stem" / Nom|Acc Dual "stě"
          Nom|Acc Plur "sta" / Gen Plur "set" / Dat Plur "stům" / Loc Plur "stech" / Ins Plur "sty" }
  "tisíc" { Nom|Gen|Acc Sing|Plur "tisíc" / Gen Sing "tisíce" / Dat|Loc Sing "tisíci" / Ins Sing "tisícem"
            Nom|Acc Plur "tisíce" / Gen Plur "tisíců" / Dat Plur "tisícům" / Loc Plur "tisících" / Ins Plur "tisíci" }
  "půl"   { Nom|Gen|Dat|Acc|Loc|Ins Sing "půl" }
  "čtvrt" (-4) { Nom|Gen|Dat|Acc|Loc|Ins Sing "čtvrt" }

; Roman numerals. I, V and X are likelier to be a word or a letter.
římská "II" "III" "IV" "VI" "VII" "VIII" "IX" "XI" "XII" "XIII" "XIV" "XV" "XVI" "XVII" "XVIII" "XIX" "XX" "XXI"

první "první" (8) "třetí" (7) "tisící" (2)

pátý
  "prvý" (4) "druhý" (8) [Degree=Pos] "čtvrtý" (6) "pátý" (6) "šestý" (5) "sedmý" (5) "osmý" (5) "devátý" (5)
  "desátý" (5) "jedenáctý" "dvanáctý" "třináctý" "čtrnáctý" "patnáctý" "šestnáctý" "sedmnáctý" "osmnáctý"
  "devatenáctý" "dvacátý" "třicátý" "čtyřicátý" "padesátý" "šedesátý" "sedmdesátý" "osmdesátý" "devadesátý" "stý"
  "miliontý" "nultý" "kolikátý" "několikátý"

dvojí "dvojí" { + Nom|Acc Short Number=Plur "e" }  "obojí" { + Nom|Acc Short Number=Plur "e" }
      "trojí" { + Nom|Acc Short Number=Plur "e" }
paterý "čtverý" "paterý" "šesterý" "sedmerý" "osmerý" "devaterý" "desaterý" "sterý" "tisícerý" "několikerý" "vícerý"

ADV[Mult] "jednou" (12) "jedenkrát" "dvakrát" "třikrát" "čtyřikrát" "stokrát" "tisíckrát" "kolikrát" "tolikrát"
          "několikrát" "mnohokrát"
ADV[Ord]  "poprvé" "podruhé" "potřetí" "počtvrté" "popáté" "pošesté" "posedmé" "poosmé" "podeváté" "podesáté" "zaprvé"
          "zadruhé" "zatřetí"
