; Articles, determiners and pronouns.

@ Paradigms

; The endings of dieser.
pronominal : DET
  columns Masc Sing, Fem Sing, Neut Sing, 'Fem,Masc,Neut' Plur
  Nom "er" "e"  "es" "e"
  Acc "en" "e"  "es" "e"
  Dat "em" "er" "em" "en"
  Gen "es" "er" "es" "er"

dieser : pronominal
  stem "er" | "e" | ""

kein : pronominal
  Nom Masc Sing     _
  Nom|Acc Neut Sing _

; kein and its kin without a noun: keiner, keines.
keiner : pronominal PRON
  stem "er"
  + Nom|Acc Neut Sing "s"

; These also decline as adjectives do, and stand bare: viel, vieles, die vielen.
viel : DET
  _
  _>declension

anderer : DET
  stem "er"
  _>declension

; Both halves decline: derselbe, desselben.
derselbe : DET[Dem]
  columns Masc Sing, Fem Sing, Neut Sing, 'Fem,Masc,Neut' Plur
  Nom "der"+_+"e"  "die"+_+"e"  "das"+_+"e"  "die"+_+"en"
  Acc "den"+_+"en" "die"+_+"e"  "das"+_+"e"  "die"+_+"en"
  Dat "dem"+_+"en" "der"+_+"en" "dem"+_+"en" "den"+_+"en"
  Gen "des"+_+"en" "der"+_+"en" "des"+_+"en" "der"+_+"en"

@ Lexicon

DET[Art Definite=Def] "der" (2) {
  columns Masc Sing, Fem Sing, Neut Sing, 'Fem,Masc,Neut' Plur
  Nom "der" "die" "das" "die"
  Acc "den" "die" "das" "die"
  Dat "dem" "der" "dem" "den"
  Gen "des" "der" "des" "der"
}
PRON['Dem,Rel'] "der" {
  columns Masc Sing, Fem Sing, Neut Sing, 'Fem,Masc,Neut' Plur
  Nom "der"    "die"           "das"    "die"
  Acc "den"    "die"           "das"    "die"
  Dat "dem"    "der"           "dem"    "denen"
  Gen "dessen" "deren"|"derer" "dessen" "deren"|"derer"
}

kein[Art Definite=Ind] "ein" (2) [Sing]
kein[PronType=Neg]     "kein"
kein[PronType=Ind]     "irgendein" [Sing]
kein[Prs Poss=Yes]     "mein" [1] "dein" [2] "sein" [3] "ihr" [3] "unser" [1] "Ihr" [2 Form] (-1)
                       "eur" = "euer" [2] { Nom Masc Sing ="euer" / Nom|Acc Neut Sing ="euer" }
keiner[PronType=Neg]   "keiner"
keiner[PronType=Ind]   "einer" (-2) [Sing] "irgendeiner" [Sing]

dieser[Dem]          "dieser" { + Nom|Acc Neut Sing ="dies" / + Gen Masc|Neut Sing "en" } "jener"
dieser['Int,Rel']    "welcher" { + _ }
dieser[Tot]          "jeder" [Sing] { + Gen Masc|Neut Sing "en" } "jeglicher" "alle" { + _ }
anderer[Tot]         "beid" = "beide" "sämtlich" = "sämtlich"
anderer[PronType=Ind] "anderer" "einig" = "einige" "etlich" = "etliche" "mehrer" = "mehrere" "irgendwelcher"
                      "meist" = "meist"
viel[PronType=Ind]   "viel" "wenig" "manch" "solch"
DET[PronType=Ind]    "mehr" (-3) "weniger" "paar" "bisschen" "bißchen" "genug" (-3) "allerlei" "keinerlei" "derlei" "lauter" (-17) "dergleichen" (-4)
anderer[Dem]         "selb" = "selbe" (-4) "ebensolch" = "ebensolch"
derselbe             "selb" = "derselbe" "jenig" = "derjenige"

PRON[Prs 1 Sing]      "ich" { Nom "ich" / Acc "mich" / Dat "mir" / Gen "meiner" (-6) }
PRON[Prs 2 Sing]      "du" { Nom "du" / Acc "dich" / Dat "dir" / Gen "deiner" (-6) }
PRON[Prs 3 Sing Masc] "er" { Nom "er" / Acc "ihn" / Dat "ihm" / Gen "seiner" (-6) }
PRON[Prs 3 Sing Fem]  "sie" { Nom|Acc "sie" / Dat "ihr" / Gen "ihrer" (-6) }
PRON[Prs 3 Sing Neut] "es" { Nom|Acc "es" / Dat "ihm" (-1) }
PRON[Prs 1 Plur]      "wir" { Nom "wir" / Acc|Dat "uns" / Gen "unser" (-6) }
PRON[Prs 2 Plur]      "ihr" (-1) { Nom "ihr" / Acc|Dat "euch" / Gen "euer" (-6) }
PRON[Prs 3 Plur]      "sie" { Nom|Acc "sie" / Dat "ihnen" / Gen "ihrer" (-6) }
PRON[Prs 2 Form]      "Sie" (-1) { Nom|Acc "Sie" / Dat "Ihnen" / Gen "Ihrer" (-6) }
PRON[Prs 3 Reflex=Yes Acc|Dat Sing|Plur] "sich"
PRON[Rcp]             "einander"

PRON['Int,Rel' Sing Masc] "wer" { Nom "wer" / Acc "wen" / Dat "wem" / Gen "wessen" }
PRON[PronType=Ind Sing Masc] "irgendwer" { Nom "irgendwer" / Acc "irgendwen" / Dat "irgendwem" }
PRON['Int,Rel' Sing Neut Nom|Acc] "was"
PRON[PronType=Ind Sing Nom] "man"
PRON[PronType=Ind Sing Masc]
  "jemand" { Nom|Acc|Dat "jemand" / Acc "jemanden" / Dat "jemandem" / Gen "jemandes" }
  "irgendjemand" { Nom|Acc|Dat "irgendjemand" / Acc "irgendjemanden" / Dat "irgendjemandem" }
  "jedermann" { Nom|Acc|Dat "jedermann" / Gen "jedermanns" }
PRON[PronType=Neg Sing Masc] "niemand" { Nom|Acc|Dat "niemand" / Acc "niemanden" / Dat "niemandem" / Gen "niemandes" }
PRON[PronType=Ind Sing Neut Nom|Acc|Dat] "etwas" "irgendetwas" "irgendwas"
PRON[PronType=Neg Sing Neut Nom|Acc|Dat] "nichts" "nix" = "nichts"
