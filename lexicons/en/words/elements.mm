; Clitics and prefixes. They are parts of words, and never words on their own.

@ Lexicon

; dog's, dogs', they'd, isn't
PART "'s" (enclitic) "'" (enclitic)
PART[Polarity=Neg] "n't" = "not" (enclitic)
AUX[Fin Ind Pres] "'s" = "be" (enclitic) "'m" = "be" (enclitic) "'re" = "be" (enclitic)
                  "'s" = "have" (enclitic) "'ve" = "have" (enclitic)
AUX[Fin Ind Past] "'d" = "have" (enclitic)
AUX[Fin]          "'d" = "would" (enclitic) "'ll" = "will" (enclitic)

; The classes that 's leans on. Their readings come first: dog's is no verb.
NOUN "'s" (deciding)
PROPN "'s" (deciding)
PRON "'s" (deciding)
ADV "'s" (deciding)

; These make a verb of any word: encentre, emplaster.
VERB[Inf] "en" (deciding) "em" (deciding)

; These leave the class to the word after them: counterparty, reupload.
PART
  "anti" (first) "auto" (first) "bio" (first) "counter" (first) "cyber" (first) "de" (first) "eco" (first)
  "hyper" (first) "inter" (first) "mega" (first) "micro" (first) "mini" (first) "mis" (first) "multi" (first)
  "nano" (first) "neo" (first) "non" (first) "out" (first) "over" (first) "post" (first) "pre" (first)
  "pseudo" (first) "re" (first) "semi" (first) "sub" (first) "super" (first) "ultra" (first) "un" (first)
  "under" (first)
