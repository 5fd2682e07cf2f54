; Abbreviations, without their full stop. A shortened word belongs to the full one; a symbol is its own lemma.

@ Lexicon

ADV[Abbr=Yes]    "např" = "například" "kupř" = "kupříkladu" "popř" = "popřípadě" "příp" = "případně"
                 "zejm" = "zejména" "event" = "eventuálně"
                 "atd" "apod" "ap" "aj" "mj" "atp" "tzn" "etc" "tč" "max" = "maximálně" (-1) "přibl" = "přibližně" "pravděp" = "pravděpodobně"
CCONJ[Abbr=Yes]  "resp" = "respektive" "tj" "vs" = "versus"
ADJ[Abbr=Yes]    "tzv" = "takzvaný" "sv" = "svatý" "čs" = "československý" "čsl" = "československý" "býv" = "bývalý"
                 "angl" = "anglický" "něm" = "německý" (-3) "lat" = "latinský" (-3) "fr" = "francouzský"
                 "řec" = "řecký" "ml" = "mladý" (-1) "st" = "starý" (-1) "nar" = "narozený" "akad" = "akademický"

NOUN[Abbr=Yes Anim Masc]
  "dr" = "doktor" "ing" = "inženýr" "prof" = "profesor" "doc" = "docent" "mgr" = "magistr" "p" = "pan"
  "gen" = "generál" (-2) "plk" = "plukovník" "pplk" = "podplukovník" "mjr" = "major" "kpt" = "kapitán"
  "por" = "poručík" "MUDr" "JUDr" "PhDr" "RNDr" "CSc" "DrSc" "PhD" "Bc" "MVDr" "ThDr" "PaedDr" "DiS" "MBA"
  "npor" = "nadporučík" "mons" = "monsignore" "jr" = "junior" "red" = "redaktor" "ed" = "editor"
NOUN[Abbr=Yes Inan Masc]
  "r" = "rok" "odst" = "odstavec" "čl" = "článek" "obr" = "obrázek" (-2) "tel" = "telefon" "roč" = "ročník"
  "mil" = "milión" "tis" = "tisíc" "ks" = "kus" "mm" "cm" "dm" "m" "km" "mg" "g" "dkg" "kg" "ml" "dl" "l" "hl" "ha"
  "kW" "MW" "kWh" "kV" "Hz" "kHz" "MHz" "GHz" "kB" "MB" "GB" "dB" "kJ" "kPa" "MPa" "GW" "MWh" "TB" "Mb" "nm" "mA"
  "zák" = "zákon" "odd" = "oddíl" "par" = "paragraf" (-2) "okr" = "okres" "stř" = "střed" "př" = "příklad"
NOUN[Abbr=Yes Fem]
  "str" = "strana" "tab" = "tabulka" "kap" = "kapitola" "pozn" = "poznámka" "ul" = "ulice" "hod" = "hodina" (-2)
  "min" = "minuta" "mld" = "miliarda" "spol" = "společnost" "sb" = "sbírka" "Kč" "Kčs" "t" "h"
  "vyhl" = "vyhláška" "tř" = "třída" "pí" = "paní" (-1) "fa" = "firma" (-1)
NOUN[Abbr=Yes Neut]
  "č" = "číslo" "stol" = "století" "nám" = "náměstí" "písm" = "písmeno" "vyd" = "vydání" "nábř" = "nábřeží"
