; Prepositions, conjunctions, particles and interjections.

@ Lexicon

ADP
  "ab" "abseits" "abzüglich" "an" "angesichts" "anhand" "anlässlich" "anläßlich" "anstatt" "anstelle" "auf" "aufgrund"
  "aus" "außer" "außerhalb" "bei" "beiderseits" "bezüglich" "binnen" "bis" "diesseits" "durch" "einschließlich"
  "entgegen" "entlang" "für" "gegen" "gegenüber" "gemäß" "gen" "halber" "hinsichtlich" "hinter" "in" "infolge"
  "inklusive" "inmitten" "innerhalb" "je" "jenseits" "mit" "mithilfe" "mitsamt" "mittels" "nach" "neben" "nebst"
  "oberhalb" "ohne" "per" "pro" "seit" "seitens" "statt" "trotz" "über" "um" "ungeachtet" "unter" "unterhalb" "unweit"
  "via" "von" "vor" "während" "wegen" "wider" "zu" "zufolge" "zugunsten" "zuliebe" "zuzüglich" "zwecks" "zwischen"
  "alias" "ausgenommen" "ausweislich" "betreffs" "contra" "eingangs" "exklusive" "fernab" "kontra" "längs" "seitlich"
  "unbeschadet" "vorbehaltlich" "zulasten" "zuungunsten"
  ; These are more often something else.
  "als" (-1) "wie" (-4) "entsprechend" (-14) "nahe" (-14)
  ; With a capital these are nouns.
  "dank" (-18) "kraft" (-15) "laut" (-12) "mangels" (-13) "namens" (-15) "samt" (-13)
  ; The particle of a separable verb: er fängt an, er tritt ein. The others are prepositions or adverbs too.
  "ein" (-4) "dar" "inne" "statt" "teil" (-15) "preis" (-15)

; A preposition fused with the article.
ADP[Art Dat 'Masc,Neut' Sing]
  "am" = "an" ['an/ADP_dem/DET'] "beim" = "bei" ['bei/ADP_dem/DET'] "im" = "in" ['in/ADP_dem/DET']
  "vom" = "von" ['von/ADP_dem/DET'] "zum" = "zu" ['zu/ADP_dem/DET'] "hinterm" = "hinter" ['hinter/ADP_dem/DET']
  "überm" = "über" ['über/ADP_dem/DET'] "unterm" = "unter" ['unter/ADP_dem/DET'] "vorm" = "vor" ['vor/ADP_dem/DET']
ADP[Art Dat Fem Sing]
  "zur" = "zu" ['zu/ADP_der/DET']
ADP[Art Acc Neut Sing]
  "ans" = "an" ['an/ADP_das/DET'] "aufs" = "auf" ['auf/ADP_das/DET'] "durchs" = "durch" ['durch/ADP_das/DET']
  "fürs" = "für" ['für/ADP_das/DET'] "hinters" = "hinter" ['hinter/ADP_das/DET'] "ins" = "in" ['in/ADP_das/DET']
  "übers" = "über" ['über/ADP_das/DET'] "ums" = "um" ['um/ADP_das/DET'] "unters" = "unter" ['unter/ADP_das/DET']
  "vors" = "vor" ['vor/ADP_das/DET']

CCONJ "aber" (-1) "als" (-1) "beziehungsweise" "bzw." "bzw" "denn" (-2) "doch" (-3) "entweder" "jedoch" (-5) "oder"
      "respektive" "sondern" "sowie" "sowohl" "und" "weder" "wie" (-1) "noch" (-7) "&"

SCONJ
  "als" (-2) "bevor" "bis" (-3) "da" (-3) "damit" (-3) "dass" "daß" "ehe" (-14) "falls" "indem" "nachdem" "ob" "obgleich"
  "obschon" "obwohl" "seit" (-3) "seitdem" (-3) "sobald" "sodass" "sodaß" "sofern" "solange" "sooft" "soweit" (-2)
  "während" (-1) "weil" "wenn" "wenngleich" "wie" (-1) "wohingegen" "zumal"

PART "zu" (12)
PART[Polarity=Neg] "nicht" (13)

INTJ "ach" "aha" "au" "bitte" (5) "danke" (5) "hallo" "hey" "hm" "hurra" "ja" "na" "naja" "nein" (5) "oh" "ok" "okay" "tja"
     "tschüs" "tschüss" "wow"
