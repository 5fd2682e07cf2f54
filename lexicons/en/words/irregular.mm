; Irregular words that the packages lack or get wrong. A word listed here hides WordNet's of the same class.

@ Paradigms

good : adjective
  Cmp $comparative (-2)
  Sup $superlative (-2)

well : graded_adverb
  Cmp $comparative (-3)
  Sup $superlative (-4)

; A regular past beside an irregular one, which is the stem unless the word gives it.
past_too : verb
  + Fin Ind Past 'Plur,Sing' '1,2,3' $past (-2)
  + Part Past $participle (-2)

@ Lexicon

good "good" $comparative="better" $superlative="best" (9)
     "bad" $comparative="worse" $superlative="worst" (7)
     "far" $comparative="farther" $superlative="farthest" (5) { + Cmp ="further" / + Sup ="furthest" }
graded "old" (9) { + Cmp ="elder" (-8) / + Sup ="eldest" (-6) }
well "well" $comparative="better" $superlative="best" (9)
     "badly" $comparative="worse" $superlative="worst" (4)
     "far" $comparative="farther" $superlative="farthest" (7) { + Cmp ="further" (-2) / + Sup ="furthest" (-4) }
graded_adverb "soon" (7) "early" (6) "late" (6) "fast" (5) "hard" (5) "long" (7) "close" (5) "near" (4) "high" (4)
              "low" (2) "deep" (3) "loud" (2) "quick" (1) "slow" (1)

; Universal Dependencies makes these their own lemmas.
ADJ[Cmp] "more" (10) "less" (6) "lesser" (3)
ADJ[Sup] "most" (8) "least" (6)
ADV[Cmp] "more" (10) "less" (7)
ADV[Sup] "most" (9) "least" (6)

mouse "child" $plural="children" (9) "foot" $plural="feet" (9) "tooth" $plural="teeth" (6) "goose" $plural="geese" (2)
      "mouse" $plural="mice" (4) "louse" $plural="lice" "ox" $plural="oxen" (2) "genus" $plural="genera" (2)
      "quiz" $plural="quizzes" (2)
cactus "person" $plural="people" (7) "die" $plural="dice" "bus" $plural="busses" (4)
plural "people" (9) "police" (6) "cattle" (5) "personnel" (5) "vermin" "others" = "other" (7)
plurale_tantum "clothes" (6) "thanks" (7)
knife "life" (9) "wife" (8) "knife" (5) "half" (6) "self" (5) "leaf" (5) "shelf" (4) "wolf" (3) "calf" (3) "loaf" (2)
      "thief" (3) "elf" "sheaf"
sheep "sheep" (4) "deer" (3) "moose" "swine" "bison" "salmon" (2) "trout" (2) "cod" "offspring" (2) "aircraft" (5)
      "spacecraft" (2) "series" (6) "species" (5) "means" (5) "headquarters" (4) "crossroads" "barracks" "corps" (3)
      "chassis"
cactus "fish" (5)
sheep "data" (7)
singular "news" (6) "yes"
noun "lens" (3) "summons"

; The ch of these is a k, so they take a plain -s.
noun "stomach&keep;" (5) "epoch&keep;" (2) "monarch&keep;" (2) "patriarch&keep;" (1) "matriarch&keep;" "oligarch&keep;"
     "eunuch&keep;" "loch&keep;" "tech&keep;" (2) "triptych&keep;"
verb "stomach&keep;"

; The package of irregular verbs gives these one past where they have two, or lacks them.
past_too "lie" $past="lay" $participle="lain" (8) "hang" $past="hung" $participle="hung" (6)
         "relay" $past="relaid" $participle="relaid" (2) "abide" $past="abode" $participle="abode" (1)
         "cleave" $past="clove" $participle="cloven" "beseech" $past="besought" $participle="besought"
         "thrive" $past="throve" $participle="thriven" (3) "smite" $past="smote" $participle="smitten" (1)
         "bet" (4) "fit" (6) "knit" (3) "slit" (2) "wet" (3) "input&stress;" $past="input" $participle="input"
verb "demean"

; The e stays where dropping it would spell another verb, or change the sound.
verb "singe" { Part Pres ="singeing" / Ger ="singeing" }
     "age" (4) { + Part Pres ="ageing" (-3) / + Ger ="ageing" (-4) }
     "quiz" { Fin Ind Pres Sing 3 ="quizzes" }
