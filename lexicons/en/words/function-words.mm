; Prepositions, conjunctions, particles and interjections.

@ Lexicon

ADP
  "aboard" "about" "above" "across" "after" "against" "along" "alongside" "amid" "amidst" "among" "amongst" "around"
  "as" "astride" "at" "atop" "before" "behind" "below" "beneath" "beside" "besides" "between" "beyond" "by" "circa"
  "despite" "down" "during" "except" "for" "from" "in" "inside" "into" "like" "minus" "near" "notwithstanding" "of"
  "off" "on" "onto" "out" "outside" "over" "per" "since" "than" "through" "throughout" "till" "to" "toward" "towards"
  "under" "underneath" "unlike" "until" "unto" "up" "upon" "versus" "via" "vis-a-vis" "with" "within" "without"
  ; These are more often something else.
  "but" (-8) "opposite" (-10) "past" (-8) "plus" (-8) "round" (-10) "save" (-12) "worth" (-10)
  "because" (-4) "@" (-10)

CCONJ "and" "or" "but" "nor" "yet" (-7) "plus" (-9) "both" (-2) "either" (-1) "neither" (-1) "&"

SCONJ
  "after" "albeit" "although" "as" "because" "before" "if" "lest" "like" (-3) "once" (-6) "since" "so" (-6) "than"
  "that" (3) "though" "till" "unless" "until" "whereas" "whether" "while" "whilst" "for" (-2) "except" (-2)
  ; A preposition before a clause: for helping, about what to do.
  "about" (-3) "at" (-3) "by" (-3) "despite" (-3) "from" (-3) "in" (-3) "into" (-3) "of" (-3) "on" (-3) "over" (-3)
  "through" (-3) "to" (-3) "upon" (-3) "with" (-3) "without" (-3)

PART "to" (1)
PART[Polarity=Neg] "not"

INTJ[Polarity=Pos] "yes" (5) "yeah" "yep" "yup" "aye"
INTJ[Polarity=Neg] "no" "nope" "nah" "nay"
INTJ
  "ah" "aha" "alas" "amen" "argh" "aw" "bah" "boo" "bravo" "bye" "cheers" "congrats" "damn" "darn" "duh" "eh" "er"
  "gee" "goodbye" "gosh" "ha" "haha" "hello" "hey" "hi" "hm" "hmm" "hooray" "huh" "hurrah" "meh" "oh" "ok" "okay"
  "ooh" "oops" "ouch" "phew" "please" (3) "shh" "ugh" "uh" "um" "welcome" (-3) "like" (-3) "right" (-1) "sorry" (-3) "sure" (-2) "well" "whoa" "whoops" "wow" "yay"
  "yikes" "yo" "yuck" "yum"

; Function words as adverbs: that big, no longer, all right, as good.
adverb "that" (4) "this" (2) "both" (1)

; Every quotation mark has the plain one as its lemma.
PUNCT "<" ">" "“" = "\"" "”" = "\""
SYM "%" "$" "£" "€"
