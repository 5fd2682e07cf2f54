; Adjectives that the package lacks, or whose degrees no rule gives. One listed here hides the package's.

@ Lexicon

irregular
  "alt" $comparative="älter" $superlative="ältest"
  "arg" $comparative="ärger" $superlative="ärgst"
  "arm" $comparative="ärmer" $superlative="ärmst"
  "dumm" $comparative="dümmer" $superlative="dümmst"
  "gesund" $comparative="gesünder" $superlative="gesündest"
  "grob" $comparative="gröber" $superlative="gröbst"
  "groß" $comparative="größer" $superlative="größt"
  "gut" $comparative="besser" $superlative="best"
  "hart" $comparative="härter" $superlative="härtest"
  "jung" $comparative="jünger" $superlative="jüngst"
  "kalt" $comparative="kälter" $superlative="kältest"
  "klug" $comparative="klüger" $superlative="klügst"
  "krank" $comparative="kränker" $superlative="kränkst"
  "kurz" $comparative="kürzer" $superlative="kürzest"
  "lang" $comparative="länger" $superlative="längst"
  "nah" $comparative="näher" $superlative="nächst"
  "scharf" $comparative="schärfer" $superlative="schärfst"
  "schwach" $comparative="schwächer" $superlative="schwächst"
  "schwarz" $comparative="schwärzer" $superlative="schwärzest"
  "stark" $comparative="stärker" $superlative="stärkst"
  "warm" $comparative="wärmer" $superlative="wärmst"
  "hoch" $declined="hoh" $comparative="höher" $superlative="höchst"

adjective "neu" $superlative="neu&+;est" { + Sup "st">declension } "frei" $superlative="frei&+;est"

ungraded "letzt" "einzig" "besonder" "sogenannt" "gesamt" "zweitgrößt" "drittgrößt" "zweithöchst" "zweitbest"
; These are degrees of weit and nah first.
ungraded "weiter" (-6) "nächst" (-6) "letzter" (-9)

invariant "egal" "klasse" "lila" "online" "offline" "orange" "pleite" "prima" "rosa" "schade" "super"
          "extra" "gratis" "live" "okay" "top"

adjective
  "achtsam" "adrett" "aktuell" "ambulant" "aromatisch" "bewaldet" "brillant" "charmant" "dezent" "diskret" "effizient"
  "eloquent" "exzellent" "fundiert" "gehoben" "genial" "gepflegt" "herzhaft" "horrend" "indigen" "innovativ" "kompetent"
  "kulant" "kurios" "lecker" "liiert" "makellos" "nachhaltig" "oval" "preiswert" "rasant" "renommiert" "robust"
  "rustikal" "salopp" "seriös" "skurril" "souverän" "spontan" "suspekt" "transparent" "unverbindlich"
  "urban" "verhasst" "versiert" "verwundet" "virtuell" "zeitnah" "zuvorkommend"
