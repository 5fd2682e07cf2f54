@ Lexicon

NUM[Card]
  "null" "eins" "zwei" "drei" "vier" "fünf" "sechs" "sieben" "acht" "neun" "zehn" "elf" "zwölf" "dreizehn" "vierzehn"
  "fünfzehn" "sechzehn" "siebzehn" "achtzehn" "neunzehn" "zwanzig" "dreißig" "vierzig" "fünfzig" "sechzig" "siebzig"
  "achtzig" "neunzig" "hundert" "tausend" "anderthalb" "eineinhalb" "zweieinhalb" "dreieinhalb"
  "zweier" = "zwei" "dreier" = "drei"

ordinal
  "erst" "zweit" "dritt" "viert" "fünft"
  "sechst" "siebt" "acht" (-3) "neunt" "zehnt"
  "elft" "zwölft" "zwanzigst" "hundertst"
  "dreizehnt" "vierzehnt" "fünfzehnt" "sechzehnt" "siebzehnt" "achtzehnt" "neunzehnt" "dreißigst" "vierzigst"
  "fünfzigst" "tausendst"

; die siebziger Jahre
invariant
  "zwanziger" "dreißiger" "vierziger" "fünfziger" "sechziger" "siebziger" "achtziger" "neunziger"
