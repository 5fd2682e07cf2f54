; Adjectives that are graded irregularly, have irregular short forms, or do not decline.

@ Lexicon

mladý
  "dobrý"    $comparative="lep"  (9)
  "špatný"   $comparative="hor"  (7)
  "zlý"      $comparative="hor"  (5)
  "velký"    $comparative="vět"  (9)
  "malý"     $comparative="men"  (8)
  "dlouhý"   $comparative="del"  (7)
  "krátký"   $comparative="krat" (6)
  "vysoký"   $comparative="vyš"  (8)
  "nízký"    $comparative="niž"  (6)
  "blízký"   $comparative="bliž" (6)
  "úzký"     $comparative="už"   (5)
  "široký"   $comparative="šir"  (6)
  "hluboký"  $comparative="hlub" (6)
  "těžký"    $comparative="těž"  (7)
  "sladký"   $comparative="slad" (5)
  "hladký"   $comparative="hlad" (4)
  "prudký"   $comparative="prud" (5)
  "řídký"    $comparative="řid"  (4)
  "snadný"   $comparative="snaz" (6) { + Cmp "ějš">soft }
  "mladý"    (7) { + Degree=Pos Short ="mlád">predicative }
  "starý"    (8) { + Degree=Pos Short ="stár">predicative }
  "slabý"    (6) { + Degree=Pos Short ="sláb">predicative }
  "čistý"    (6) { + Cmp "ějš">soft / + Degree=Pos Short _>predicative }
  "hustý"    (5) { + Cmp "ějš">soft }
  "tlustý"   (5) { + Cmp "ějš">soft }
  "prostý"   (6) { + Cmp "ějš">soft / + Degree=Pos Short _>predicative }
  "bohatý"   (6) { + Degree=Pos Short _>predicative }
  "tvrdý" (6) "chudý" (5) "bledý" (5) "hrubý" (5) "drahý" (6) "tichý" (5) "suchý" (5) "tuhý" (4) "hluchý" (4)
  "plachý" (3) "plochý" (4)
  "jednoduchý" (6) "strohý" (3) "tmavý" (5) { + Cmp "ějš">soft }

hezký "hezký" (6) "lehký" (6) "měkký" (5) "tenký" (5) "vlhký" (4) "křehký" (4) "trpký" (3) "hebký" (2)

; Everyday adjectives, which speech gives Common Czech endings
celý
  "nový" (9) "krásný" (7) "pěkný" (6) "divný" (6) "blbý" (5) "pitomý" (4) "hloupý" (5) "chytrý" (5) "skvělý" (6)
  "hrozný" (6) "strašný" (5) "silný" (7) "důležitý" (7) "zajímavý" (6) "správný" (7) "ošklivý" (4) "veselý" (5)
  "černý" (7) "bílý" (7) "červený" (6) "modrý" (6) "zelený" (6) "žlutý" (5) "studený" (5) "teplý" (5) "prázdný" (6)
  "opilý" (4) "slušný" (5) "pořádný" (5) "milý" (6)
celý[Degree=Pos Polarity=Pos] "jiný" (9) "jediný" (7) "zatracený" (4)
celý[Degree=Pos]              "celý" (9) "stejný" (8)

celý
  "jistý" (7) { + Degree=Pos Short _>predicative }  "živý" (6) { + Degree=Pos Short _>predicative }
  "hotový" (6) { + Degree=Pos Short _>predicative }
  "zdravý" (6) { + Degree=Pos Short ="zdráv">predicative }

ADJ[Degree=Pos Short]
  "rád"     (9) { Polarity=Pos ="rád">predicative / Polarity=Neg ="nerad">predicative }
  "jakživ"  { ="jakživ">predicative }

; Comparatives in shape, positives in use
jarní[Degree=Pos Polarity=Pos] "další" (9)

jarní[Degree=Pos Polarity=Pos] "budoucí" (6)

khaki "khaki" "blond" "bordó" "lila" "fér" "nóbl" "fit" "mini" "maxi" "profi" "retro" "sexy" "brutto" "netto" "prima"
      "bezva" "super" "fajn"
