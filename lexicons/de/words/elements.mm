; Elements that no rule of compounding.tsv makes.

@ Lexicon

; Prefixes and combining forms: Unwetter, Ex-Minister, Biogas.
PART
  "un" (first) "ur" (first) "miss" (first) "miß" (first) "erz" (first) "ex" (first) "vize" (first) "nicht" (first)
  "anti" (first) "bio" (first) "elektro" (first) "euro" (first) "geo" (first) "hydro" (first) "hyper" (first)
  "inter" (first) "makro" (first) "mega" (first) "mikro" (first) "mini" (first) "multi" (first) "neo" (first)
  "öko" (first) "pseudo" (first) "psycho" (first) "sub" (first) "tele" (first) "thermo" (first) "ultra" (first)

; Bound forms of words: Sonderfall, Rückweg, Nordsee.
PART
  "sonder" (first middle) "rück" (first middle) "ober" (first middle) "vorder" (first middle) "einzel" (first middle)
  "doppel" (first middle) "binnen" (first middle) "mindest" (first middle) "höchst" (first middle)
  "best" (first middle) "lieblings" (first middle) "schwieger" (first middle) "stief" (first middle)
  "nord" (first middle) "süd" (first middle) "ost" (first middle) "west" (first middle) "mehr" (first middle)

; Particles too short to be parts as words: Abluft, Umweg.
PART "ab" (first middle) "an" (first middle) "um" (first middle) "zu" (first middle)

; Units before tens: einundzwanzig, hundertdreiundvierzig.
NUM
  "einund" (first middle) "zweiund" (first middle) "dreiund" (first middle) "vierund" (first middle)
  "fünfund" (first middle) "sechsund" (first middle) "siebenund" (first middle) "achtund" (first middle)
  "neunund" (first middle)

; geht's
PRON[Prs 3 Sing Neut] "'s" = "es" (enclitic)
