; These link listed words and give them their morphemes. They add no word.
; vocabulary/derivations.js exempts a word when WordNet does not relate the two: corn gives no corner.

@ Derivations

er : attested
  noun <- VERB "er"

ment : attested
  noun <- VERB "ment"

able : attested
  adjective <- VERB "able"

ness : attested
  noun <- ADJ "ness"

ly : attested
  adverb <- ADJ ends "ic" "ally"|"ly"
  adverb <- ADJ ends "ble"|"ple"|"tle" cut "le" "ly"
  adverb <- ADJ "ly"

ful : attested
  adjective <- NOUN "ful"

less : attested
  adjective <- NOUN "less"

ship : attested
  noun <- NOUN "ship"

hood : attested
  noun <- NOUN "hood"

un : attested
  _ <- ADJ|VERB|ADV "un"+_
