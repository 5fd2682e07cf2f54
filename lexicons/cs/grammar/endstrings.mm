; Endings that tell an unknown word's class more surely than the listed words do.

@ Endstrings
kosmos                "ismus"
turista               "ista"
biolog                "olog"
růže                  "ologie" "fobie" "izace"
kost                  "ovost"
kupovat[Aspect=Imp]   "izovat"
nový[Degree=Pos Polarity=Pos] "istický" "ovský"

; Common Czech
ADJ[Degree=Pos Polarity=Pos Coll] "ý" {
    Gen|Acc Gender=Masc Number=Sing "ýho"
    Dat Gender=Masc Number=Sing "ýmu"
    Gen|Loc Number=Plur "ejch"
  }
ADJ[Degree=Pos Polarity=Pos Coll Nom Gender=Masc Number=Sing] "ovej" = "ový" "skej" = "ský" "ckej" = "cký"
  "anej" = "aný" "enej" = "ený"
VERB[Fin Mood=Ind Pres Act 1 Plur Coll Polarity=Pos] "ujem" = "ovat"

Ivo                   "enko"
Purkyně               "švili" "adze"
Tomáš                 "ovič" "evič"
Madrid[NameType=Geo]  "ábád" "burg" "grad" "stán"
