; Clitics, under Lefff's categories. The word beside one keeps its lemma and tag: l'homme is a form of homme.
; Each ' also matches ’.

@ Types
v     :
auxAvoir :
auxEtre  :
nc    :
det   :
prep  :
csu   :
adv   :
prel  :
que_restr :
clneg :
cln   :  ; subject
cla   :  ; direct object
cld   :  ; indirect object
clr   :  ; reflexive
clg   :  ; en
cll   :  ; y

@ Lexicon

; Lemmas and weights are those that the same forms have as words.
det   "l'" = "le" (proclitic 14) "d'" = "un" (proclitic 10)
prep  "d'" = "de" (proclitic 14) "jusqu'" = "jusque" (proclitic 12)
csu   "qu'" = "que" (proclitic 12) "lorsqu'" = "lorsque" (proclitic 12) "puisqu'" = "puisque" (proclitic 12)
      "quoiqu'" = "quoique" (proclitic 12) "s'" = "si" (proclitic 11)
prel  "qu'" = "que" (proclitic 11)
que_restr "qu'" = "que" (proclitic 10)
clneg "n'" = "ne" (proclitic 13)
cln   "j'" = "moi" (proclitic 13) "c'" = "ce" (proclitic 11) "ç'" = "ça" (proclitic 11)
cla   "l'" = "lui" (proclitic 11) "m'" = "moi" (proclitic 11) "t'" = "toi" (proclitic 11)
clr   "s'" = "soi" (proclitic 12)

; dit-il, a-t-elle
cln   "-je" = "moi" (enclitic) "-tu" = "toi" (enclitic) "-il" = "lui" (enclitic) "-elle" = "lui" (enclitic)
      "-on" = "on" (enclitic) "-nous" = "nous" (enclitic) "-vous" = "vous" (enclitic) "-ils" = "eux" (enclitic)
      "-elles" = "eux" (enclitic) "-ce" = "ce" (enclitic)
      "-t-il" = "lui" (enclitic) "-t-elle" = "lui" (enclitic) "-t-on" = "on" (enclitic)

; donne-le, donne-le-moi, va-t'en
cla   "-le" = "lui" (enclitic) "-la" = "lui" (enclitic) "-les" = "eux" (enclitic)
cld   "-moi" = "moi" (enclitic) "-toi" = "toi" (enclitic) "-lui" = "lui" (enclitic) "-leur" = "eux" (enclitic)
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
auxAvoir "j'" (deciding) "n'" (deciding) "m'" (deciding) "t'" (deciding) "s'" (deciding) "c'" (deciding)
      "-je" (deciding) "-tu" (deciding) "-il" (deciding) "-elle" (deciding) "-on" (deciding) "-nous" (deciding)
      "-vous" (deciding) "-ils" (deciding) "-elles" (deciding) "-ce" (deciding)
      "-t-il" (deciding) "-t-elle" (deciding) "-t-on" (deciding)
auxEtre "j'" (deciding) "n'" (deciding) "m'" (deciding) "t'" (deciding) "s'" (deciding) "c'" (deciding)
      "-je" (deciding) "-tu" (deciding) "-il" (deciding) "-elle" (deciding) "-on" (deciding) "-nous" (deciding)
      "-vous" (deciding) "-ils" (deciding) "-elles" (deciding) "-ce" (deciding)
      "-t-il" (deciding) "-t-elle" (deciding) "-t-on" (deciding)
nc    "-ci" (deciding) "-là" (deciding)
