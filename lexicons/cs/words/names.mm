; Names that decline irregularly, or whose class their shape does not tell.

@ Lexicon

Jana[Geo]      "Praha" (7) "Kanada" (5) "Evropa" (7) "Amerika" (6) "Morava" (6) "Moskva" (5) "Ostrava" (5) "Čína" (6)
Čechy[Geo]     "Čechy" (6)
Pardubice      "Vánoce" (5) { Dat Plur "ům" / Ins Plur "emi"|"i" }
               "Velikonoce" (3) { Dat Plur "ům" / Ins Plur "emi"|"i" }
Pražan         "Kanaďan" (3)
Jiří[Giv]      "Jiří" (6)
Novák          "Krist" = "Kristus" (5) { Nom Sing ="Kristus" }
Peru[Geo]      "Peru" "Chile" "Mali" "Haiti" "Tahiti" "Dillí" "Miami" "Sydney" "Tbilisi" "Zimbabwe" "Los" "Angeles"
               "San" "New" "Las" "Buenos" "Aires"

; Nations whose plural in -ové looks like a form of a woman's surname
Novák[Nat]
  "Rus" (5) "Švéd" (4) "Ital" (4) "Brit" (4) "Rom" (4) "Řek" (4) "Dán" (3) "Nor" (3) "Fin" (3) "Ir" (3) "Skot" (3)
  "Srb" (4) "Arab" (4) "Ind" (3)
  "Kurd" (3) "Hun" (3) "Kelt" (3) "Gal" (3) "Gót" (3) "Mongol" (3) "Rumun" (3) { + Nom Plur "i" }
Pražan "Španěl" (4) "Žid" (5) { + Nom Plur "ové" }

; The commonest given names, which would otherwise tie with rare surnames: Honzovi is not a form of Honz.
Svoboda[Giv]  "Honza" (5) "Jirka" (5) "Pepa" (4) "Franta" (4) "Kuba" (3) "Ondra" (4) "Vojta" (4) "Standa" (4)
              "Tonda" (4) "Jarda" (4) "Láďa" (4) "Míra" (2)
Novák[Giv]    "Jan" (7) "Petr" (7) "Josef" (7) "Martin" (6) "Václav" (6) "Jaroslav" (6) "Miroslav" (6) "Michal" (6)
              "David" (6) "John" (6) "Robert" (6)
              "Daniel" (5) { + Gen|Acc Sing "e" / + Dat|Voc|Loc Sing "i" }  "Michael" (6) { + Voc Sing "i" }
Jana[Giv]     "Jana" (6) "Anna" (6) "Eva" (5) "Hana" (5) "Alena" (4) "Lenka" (4) "Věra" (5) "Helena" (4) "Zuzana" (4)
              "Kateřina" (5) "Tereza" (4)
Marie[Giv]    "Marie" (6) "Lucie" (5) "Julie" (4)
Peru[Giv Fem] "Dagmar" (4) "Ester" (3) "Ingrid" (3) "Miriam" (3) "Rút" (2) "Mary" (4) "Jane" (4) "Elizabeth" (3)
              "Margaret" (3)
