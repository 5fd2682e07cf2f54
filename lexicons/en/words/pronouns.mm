; Pronouns, determiners and pronominal adverbs.

@ Paradigms

personal : PRON[Prs]
  Nom _
  Acc $object

possessive : PRON[Prs Poss=Yes]
  Gen _

@ Lexicon

personal[1 Sing]      "I" $object="me" { + Nom Typo=Yes ="i" }
personal[2]           "you"
personal[3 Sing Masc] "he" $object="him"
personal[3 Sing Fem]  "she" $object="her"
personal[3 Sing Neut] "it"
personal[1 Plur]      "we" $object="us"
personal[3 Plur]      "they" $object="them"
personal[2 Sing Arch] "thou" $object="thee"
personal[2 Plur Arch] "ye"
personal[2 Plur Coll] "y'all"

possessive[1 Sing]      "my"
possessive[2]           "your"
possessive[3 Sing Masc] "his"
possessive[3 Sing Fem]  "her" (1)
possessive[3 Sing Neut] "its"
possessive[1 Plur]      "our"
possessive[3 Plur]      "their"
possessive[2 Sing Arch] "thy"

PRON[Prs Poss=Yes 1 Sing]      "mine" = "my" (-8)
PRON[Prs Poss=Yes 2]           "yours" = "your"
PRON[Prs Poss=Yes 3 Sing Masc] "his" (-6)
PRON[Prs Poss=Yes 3 Sing Fem]  "hers" = "her"
PRON[Prs Poss=Yes 1 Plur]      "ours" = "our"
PRON[Prs Poss=Yes 3 Plur]      "theirs" = "their"
PRON[Prs Poss=Yes 2 Sing Arch] "thine" = "thy"

PRON[Prs Reflex=Yes Acc 1 Sing]      "myself"
PRON[Prs Reflex=Yes Acc 2 Sing]      "yourself"
PRON[Prs Reflex=Yes Acc 3 Sing Masc] "himself"
PRON[Prs Reflex=Yes Acc 3 Sing Fem]  "herself"
PRON[Prs Reflex=Yes Acc 3 Sing Neut] "itself"
PRON[Prs Reflex=Yes Acc 3 Sing]      "oneself" "themself"
PRON[Prs Reflex=Yes Acc 1 Plur]      "ourselves"
PRON[Prs Reflex=Yes Acc 2 Plur]      "yourselves"
PRON[Prs Reflex=Yes Acc 3 Plur]      "themselves"
PRON[Prs Reflex=Yes Acc 2 Sing Arch] "thyself"

PRON[Prs 3 Sing]         "one" (-5)
PRON                     "there"
PRON[Dem Sing]           "this" (-1) "that"
PRON[Dem Plur]           "these" = "this" (-1) "those" = "that" (-1)
PRON[Rel]                "that"
PRON['Int,Rel']          "who" "whom" "what" "which" "whoever" "whomever" "whatever" "whichever" "whosoever"
PRON['Int,Rel' Poss=Yes] "whose"
PRON[PronType=Ind Sing]  "someone" "somebody" "something" "anyone" "anybody" "anything"
PRON[Tot Sing]           "everyone" "everybody" "everything"
PRON[Neg Sing]           "nobody" "no-one" "nothing" "naught" (-10)
PRON[Neg]                "none"

DET[Art Definite=Def] "the"
DET[Art Definite=Ind] "a" "an" = "a"
DET[Dem Sing]         "this" "that" (-1)
DET[Dem Plur]         "these" = "this" "those" = "that"
DET[Dem]              "yonder" (-12)
DET[Tot]              "all" "both" "each" "every"
DET[PronType=Ind]     "some" "any" "either" "another" "such" (-6) "half" (-9) "quite" (-10)
DET[Neg]              "no" "neither"
DET[Rcp]              "each" (-3)
DET['Int,Rel']        "what" (-2) "which" (-2) "whatever" (-2) "whichever"

ADV[Dem]          "here" (11) "there" (11) "now" (11) "then" (11) "hence" (6) "thence" (2) "hither" "thither"
ADV['Int,Rel']    "when" (12) "where" (11) "why" (11) "how" (11) "whence" "whither" "whenever" "wherever" "however"
                  "whereby" "wherein" "whereof" "whereupon" "wherefore"
ADV[PronType=Ind] "somewhere" "somehow" "sometime" "sometimes" "someplace" "anywhere" "anyhow" "anytime" "anyplace"
                  "ever" "either"
ADV[Tot]          "always" "everywhere"
ADV[Neg]          "never" "nowhere" "neither"
ADV               "else" { _ }
