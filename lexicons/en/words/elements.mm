; Clitics and affixes, as parts of words.

@ Lexicon

; dog's, dogs', they'd, isn't
PART "'s" (enclitic) "'" = "'s" (enclitic)
PART[Polarity=Neg] "n't" = "not" (enclitic)
AUX[Fin Ind Pres] "'s" = "be" (enclitic -2) "'m" = "be" (enclitic) "'re" = "be" (enclitic)
                  "'s" = "have" (enclitic -5) "'ve" = "have" (enclitic)
AUX[Fin Ind Past] "'d" = "have" (enclitic -2)
AUX[Fin]          "'d" = "would" (enclitic) "'ll" = "will" (enclitic)

; The classes that 's leans on. Their readings come first: dog's is no verb.
NOUN "'s" (deciding -20)
PROPN "'s" (deciding -20)
PRON "'s" (deciding -20)
ADV "'s" (deciding -20)

; These make a verb of any word: encentre, emplaster.
VERB[Inf] "en" (deciding) "em" (deciding)

; An element of negative weight is an affix: it reads unknown words, and never cuts a known one.
; Prefixes leave the class to the word after them: counterparty, reupload.
PART
  "anti" (first -20) "auto" (first -20) "bio" (first -20) "counter" (first -20) "cyber" (first -20) "de" (first -20)
  "eco" (first -20) "hyper" (first -20) "inter" (first -20) "mega" (first -20) "micro" (first -20) "mini" (first -20)
  "mis" (first -20) "multi" (first -20) "nano" (first -20) "neo" (first -20) "non" (first -20) "out" (first -20)
  "over" (first -20) "post" (first -20) "pre" (first -20) "pseudo" (first -20) "re" (first -20) "semi" (first -20)
  "sub" (first -20) "super" (first -20) "ultra" (first -20) "un" (first -20) "under" (first -20)

; Suffixes that spell a word: friendship is no ship.
X
  "able" (last -20) "ably" (last -20) "ages" (last -20) "ants" (last -20) "hood" (last -20) "hoods" (last -20)
  "ions" (last -20) "isms" (last -20) "less" (last -20) "like" (last -20) "ling" (last -20) "lings" (last -20)
  "ness" (last -20) "ology" (last -20) "ship" (last -20) "ships" (last -20) "some" (last -20) "ward" (last -20)
  "wards" (last -20) "wise" (last -20)
