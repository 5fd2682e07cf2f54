; An abbreviation is its own lemma, as in Universal Dependencies. Its full stop ends no sentence.

@ Lexicon

ADV[Abbr=Yes]
  "bzw." "ca." "d.h." "ebd." "etc." "evtl." "ggf." "i.d.R." "inkl." "insb." "insbes." "max." "mind." "o.ä."
  "rd." "s.o." "s.u." "u.a." "u.ä." "u.U." "usf." "usw." "v.a." "vgl." "z.B." "z.T." "z.Zt."
ADP[Abbr=Yes]
  "bzgl." "exkl." "gem." "lt." "vs." "zzgl."
; The first halves of z. B., d. h. and u. a.
ADP[Abbr=Yes] "z." "v." "i."
ADV[Abbr=Yes] "d." "h." "u." "a." "o." "s."
ADJ[Abbr=Yes]
  "allg." "dt." "ehem." "engl." "ev." "franz." "frz." "geb." "gest." "griech." "hl." "ital." "kath." "lat." "russ."
  "sog." "span." "tägl." "urspr."
NOUN[Abbr=Yes]
  "Abb." "Abs." "Abt." "Anm." "Aufl." "Az." "Bd." "Bsp." "Chr." "Co." "Dipl." "Dr." "Fa." "Fr." "Hbf." "Hr." "Hrsg."
  "Ing." "Jh." "Jhd." "Jr." "Kap." "Min." "Mio." "Mrd." "Mr." "Mrs." "MwSt." "Nr." "Pkt." "Prof." "Sek." "St." "Std."
  "Str." "Tel." "Tsd." "Ziff." "Jan." "Feb." "Febr." "Apr." "Aug." "Sep." "Sept." "Okt." "Nov." "Dez." "e.V."

; Units
NOUN[Abbr=Yes]
  "cm" "EUR" "USD" "GB" "ha" (-1) "kg" "km" "km/h" "kW" "kWh" "MB" "mg" "MHz" "ml" "mm" "Mio" "Mrd" "PS" "qm" "Std"
SYM "%" "€" "$" "§"
