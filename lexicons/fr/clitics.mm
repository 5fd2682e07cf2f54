; Clitics, under Lefff's categories. The word beside one keeps its lemma and tag: l'homme is a form of homme.
; Each ' also matches ’.

@ Types
v     :
nc    :
det   :
prep  :
csu   :
adv   :
clneg :
cln   :  ; subject
cla   :  ; direct object
cld   :  ; indirect object
clr   :  ; reflexive
clg   :  ; en
cll   :  ; y

@ Lexicon

det   "l'" = "le" (proclitic)
prep  "d'" = "de" (proclitic) "jusqu'" = "jusque" (proclitic)
csu   "qu'" = "que" (proclitic) "lorsqu'" = "lorsque" (proclitic) "puisqu'" = "puisque" (proclitic)
      "quoiqu'" = "quoique" (proclitic) "s'" = "si" (proclitic)
clneg "n'" = "ne" (proclitic)
cln   "j'" = "je" (proclitic) "c'" = "ce" (proclitic) "ç'" = "ça" (proclitic)
cla   "l'" = "le" (proclitic) "m'" = "me" (proclitic) "t'" = "te" (proclitic)
clr   "s'" = "se" (proclitic)

; dit-il, a-t-elle
cln   "-je" = "je" (enclitic) "-tu" = "tu" (enclitic) "-il" = "il" (enclitic) "-elle" = "elle" (enclitic)
      "-on" = "on" (enclitic) "-nous" = "nous" (enclitic) "-vous" = "vous" (enclitic) "-ils" = "ils" (enclitic)
      "-elles" = "elles" (enclitic) "-ce" = "ce" (enclitic)
      "-t-il" = "il" (enclitic) "-t-elle" = "elle" (enclitic) "-t-on" = "on" (enclitic)

; donne-le, donne-le-moi, va-t'en
cla   "-le" = "le" (enclitic) "-la" = "la" (enclitic) "-les" = "les" (enclitic)
cld   "-moi" = "moi" (enclitic) "-toi" = "toi" (enclitic) "-lui" = "lui" (enclitic) "-leur" = "leur" (enclitic)
clg   "-en" = "en" (enclitic) "-m'en" = "en" (enclitic) "-t'en" = "en" (enclitic) "-l'en" = "en" (enclitic)
cll   "-y" = "y" (enclitic) "-m'y" = "y" (enclitic) "-t'y" = "y" (enclitic) "-l'y" = "y" (enclitic)

; ce livre-ci, ces jours-là
adv   "-ci" = "ci" (enclitic) "-là" = "là" (enclitic)

; The class that a clitic leans on. Its readings come first: donne-le is a verb, and livre-ci a noun.
v     "j'" (deciding) "n'" (deciding) "m'" (deciding) "t'" (deciding) "s'" (deciding) "c'" (deciding)
      "-je" (deciding) "-tu" (deciding) "-il" (deciding) "-elle" (deciding) "-on" (deciding) "-nous" (deciding)
      "-vous" (deciding) "-ils" (deciding) "-elles" (deciding) "-ce" (deciding)
      "-t-il" (deciding) "-t-elle" (deciding) "-t-on" (deciding)
      "-le" (deciding) "-la" (deciding) "-les" (deciding) "-moi" (deciding) "-toi" (deciding) "-lui" (deciding)
      "-leur" (deciding) "-en" (deciding) "-m'en" (deciding) "-t'en" (deciding) "-l'en" (deciding)
      "-y" (deciding) "-m'y" (deciding) "-t'y" (deciding) "-l'y" (deciding)
nc    "-ci" (deciding) "-là" (deciding)
