; Names that decline irregularly, or whose class their shape does not tell.

@ Lexicon

Jana[Geo]      "Praha" (7) "Kanada" (5) "Evropa" (7) "Amerika" (6) "Morava" (6) "Moskva" (5) "Ostrava" (5) "Čína" (6)
Čechy[Geo]     "Čechy" (6)
Pardubice      "Vánoce" (5) { Dat Plur "ům" / Ins Plur "emi"|"i" }  "Velikonoce" (3) { Dat Plur "ům" / Ins Plur "emi"|"i" }
Pražan         "Kanaďan" (3)
Jiří[Giv]      "Jiří" (6)
Novák          "Krist" = "Kristus" (5) { Nom Sing ="Kristus" }
Peru[Geo]      "Peru" "Chile" "Mali" "Haiti" "Tahiti" "Dillí" "Miami" "Sydney" "Tbilisi" "Zimbabwe" "Los" "Angeles" "San" "New" "Las" "Buenos" "Aires"
