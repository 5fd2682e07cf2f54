; Adjectives that the package lacks, or whose degrees no rule gives. One listed here hides the package's.

@ Lexicon

irregular
  "alt" $comparative="älter" $superlative="ältest" (8)
  "arg" $comparative="ärger" $superlative="ärgst" (8)
  "arm" $comparative="ärmer" $superlative="ärmst" (8)
  "dumm" $comparative="dümmer" $superlative="dümmst" (8)
  "gesund" $comparative="gesünder" $superlative="gesündest" (8)
  "grob" $comparative="gröber" $superlative="gröbst" (8)
  "groß" $comparative="größer" $superlative="größt" (8)
  "gut" $comparative="besser" $superlative="best" (8)
  "hart" $comparative="härter" $superlative="härtest" (8)
  "jung" $comparative="jünger" $superlative="jüngst" (8)
  "kalt" $comparative="kälter" $superlative="kältest" (8)
  "klug" $comparative="klüger" $superlative="klügst" (8)
  "krank" $comparative="kränker" $superlative="kränkst" (8)
  "kurz" $comparative="kürzer" $superlative="kürzest" (8)
  "lang" $comparative="länger" $superlative="längst" (8)
  "nah" $comparative="näher" $superlative="nächst" (8)
  "scharf" $comparative="schärfer" $superlative="schärfst" (8)
  "schwach" $comparative="schwächer" $superlative="schwächst" (8)
  "schwarz" $comparative="schwärzer" $superlative="schwärzest" (8)
  "stark" $comparative="stärker" $superlative="stärkst" (8)
  "warm" $comparative="wärmer" $superlative="wärmst" (8)
  "hoch" $declined="hoh" $comparative="höher" $superlative="höchst" (8)

adjective "neu" $superlative="neu&+;est" (8) { + Sup "st">declension } "frei" $superlative="frei&+;est" (8)

ungraded "letzt" (8) "weiter" (8) "einzig" (8) "besonder" (8) "sogenannt" (8)

invariant "egal" (8) "klasse" "lila" "online" (8) "offline" "orange" "pleite" "prima" (8) "rosa" "schade" (8) "super" (8)
          "extra" (8) "gratis" (8) "live" (8) "okay" "top" (8)
