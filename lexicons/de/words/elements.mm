; Elements that no rule of compounding.tsv makes.

@ Lexicon

; An element of negative weight is an affix: it reads unknown words, and never cuts a known one.

; Prefixes and particles: Unwetter, Umweg.
PART
  "un" (first -9) "ur" (first -9) "miss" (first -9) "miß" (first -9) "erz" (first -9) "ex" (first -9) "nicht" (first -9)
  "be" (first -9) "er" (first -9) "ge" (first -9) "ent" (first -9) "ver" (first -9) "zer" (first -9) "inter" (first -9) "sub" (first -9) "kon" (first -9)
  "pro" (first -9)
  "ab" (first middle -9) "an" (first middle -9) "auf" (first middle -9) "aus" (first middle -9) "bei" (first middle -9)
  "durch" (first middle -9) "ein" (first middle -9) "für" (first middle -9) "gegen" (first middle -9)
  "hinter" (first middle -9) "mit" (first middle -9) "nach" (first middle -9) "neben" (first middle -9)
  "über" (first middle -9) "um" (first middle -9) "unter" (first middle -9) "vor" (first middle -9)
  "wider" (first middle -9) "zu" (first middle -9) "zwischen" (first middle -9)

; Suffixes that spell a word: Leser-schaft has no shaft.
Frau "Schaft" (last -9)
adjective_suffix "bar" (last -9)
adjective "los" (last -9) "haft" (last -9)

; Combining forms: Vizekanzler, Biogas.
PART
  "vize" (first 3) "anti" (first 3) "bio" (first 3) "elektro" (first 3) "euro" (first 3) "geo" (first 3) "hydro" (first 3)
  "hyper" (first 3) "makro" (first 3) "mega" (first 3) "mikro" (first 3) "mini" (first 3) "multi" (first 3) "neo" (first 3)
  "öko" (first 3) "pseudo" (first 3) "psycho" (first 3) "tele" (first 3) "thermo" (first 3) "ultra" (first 3)

; Bound forms of words: Sonderfall, Rückweg, Nordsee.
PART
  "sonder" (first middle 5) "haupt" (first middle 7) "kilo" (first 7) "rück" (first middle 5) "ober" (first middle 5) "vorder" (first middle 5)
  "einzel" (first middle 5) "doppel" (first middle 5) "binnen" (first middle 5) "mindest" (first middle 5)
  "höchst" (first middle 5) "best" (first middle 2) "lieblings" (first middle 5) "schwieger" (first middle 5)
  "stief" (first middle 5) "nord" (first middle 5) "süd" (first middle 5) "ost" (first middle 5) "west" (first middle 5)
  "mehr" (first middle 5) "pfarr" (first middle 5) "fernseh" (first middle 5) "innen" (first middle 5)
  "außen" (first middle 5) "brutto" (first 3) "netto" (first 3)

; Units before tens: einundzwanzig, hundertdreiundvierzig.
NUM
  "einund" (first middle) "zweiund" (first middle) "dreiund" (first middle) "vierund" (first middle)
  "fünfund" (first middle) "sechsund" (first middle) "siebenund" (first middle) "achtund" (first middle)
  "neunund" (first middle)

; geht's
PRON[Prs 3 Sing Neut] "'s" = "es" (enclitic)
