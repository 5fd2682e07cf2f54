@ Lexicon

NUM[Card]
  "null" "eins" "zwei" "drei" "vier" "fünf" "sechs" "sieben" "acht" "neun" "zehn" "elf" "zwölf" "dreizehn" "vierzehn"
  "fünfzehn" "sechzehn" "siebzehn" "achtzehn" "neunzehn" "zwanzig" "dreißig" "vierzig" "fünfzig" "sechzig" "siebzig"
  "achtzig" "neunzig" "hundert" "tausend" "anderthalb" "eineinhalb" "zweieinhalb" "dreieinhalb"
  "zweier" = "zwei" "dreier" = "drei"

ordinal
  "erst" (9) "zweit" (9) "dritt" (9) "viert" (9) "fünft" (9)
  "sechst" (9) "siebt" (9) "acht" (2) "neunt" (9) "zehnt" (9)
  "elft" (9) "zwölft" (9) "zwanzigst" (9) "hundertst" (9)
