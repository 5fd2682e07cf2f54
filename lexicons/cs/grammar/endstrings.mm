; Endings that tell an unknown word's class more surely than the listed words do.

@ Endstrings
kosmos                "ismus"
turista               "ista"
biolog                "olog"
růže                  "ologie" "fobie" "izace"
kost                  "ovost"
kupovat[Aspect=Imp]   "izovat"
nový[Degree=Pos Polarity=Pos] "istický" "ovský"

Nováková              "ová"
Ivo                   "enko"
Purkyně               "švili" "adze"
Tomáš                 "ovič" "evič"
Madrid[NameType=Geo]  "ábád" "burg" "grad" "stán"
