; Prepositions, conjunctions, particles and interjections.

@ Lexicon

ADP
  "ab" "abseits" "abzüglich" "an" "angesichts" "anhand" "anlässlich" "anläßlich" "anstatt" "anstelle" "auf" "aufgrund"
  "aus" "außer" "außerhalb" "bei" "beiderseits" "bezüglich" "binnen" "bis" "diesseits" "durch" "einschließlich"
  "entgegen" "entlang" "für" "gegen" "gegenüber" "gemäß" "gen" "halber" "hinsichtlich" "hinter" "in" "infolge"
  "inklusive" "inmitten" "innerhalb" "je" "jenseits" "mit" "mithilfe" "mitsamt" "mittels" "nach" "neben" "nebst"
  "oberhalb" "ohne" "per" "pro" "seit" "seitens" "statt" "trotz" "über" "um" "ungeachtet" "unter" "unterhalb" "unweit"
  "via" "von" "vor" "während" "wegen" "wider" "zu" "zufolge" "zugunsten" "zuliebe" "zuzüglich" "zwecks" "zwischen"
  ; With a capital these are nouns.
  "dank" (-14) "kraft" (-14) "laut" (-8) "mangels" (-8) "namens" (-14) "samt" (-8)
  ; The particle of a separable verb: er fängt an, er tritt ein. The others are prepositions or adverbs too.
  "ein" (-2) "dar" "inne" "statt" "teil" (-14) "preis" (-14)

; A preposition fused with the article.
ADP[Art Dat 'Masc,Neut' Sing]
  "am" = "an" "beim" = "bei" "im" = "in" "vom" = "von" "zum" = "zu" "hinterm" = "hinter" "überm" = "über"
  "unterm" = "unter" "vorm" = "vor"
ADP[Art Dat Fem Sing] "zur" = "zu"
ADP[Art Acc Neut Sing]
  "ans" = "an" "aufs" = "auf" "durchs" = "durch" "fürs" = "für" "hinters" = "hinter" "ins" = "in" "übers" = "über"
  "ums" = "um" "unters" = "unter" "vors" = "vor"

CCONJ "aber" "als" "beziehungsweise" "bzw." "denn" "doch" "entweder" "jedoch" "oder" "sondern" "sowie" "sowohl" "und"
      "weder" "wie" "noch" (-8)

SCONJ
  "als" "bevor" "bis" "da" "damit" "dass" "daß" "ehe" (-14) "falls" "indem" "nachdem" "ob" "obgleich"
  "obschon" "obwohl" "seit" "seitdem" "sobald" "sodass" "sofern" "solange" "sooft" "soweit" "während" "weil" "wenn"
  "wenngleich" "wie" "wohingegen" "zumal"

PART "zu"
PART[Polarity=Neg] "nicht"

INTJ "ach" "aha" "au" "bitte" (8) "danke" (8) "hallo" "hm" "hurra" "ja" "na" "naja" "nein" (8) "oh" "okay" "tja" "tschüss"
