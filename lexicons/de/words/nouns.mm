; The package holds one noun for each spelling, so an infinitive or a homograph has displaced these.
; They stand beside the package's entry.

@ Lexicon

Tag[Masc]
  "Tag" (14) "Teil" (14) "Bund" $plural="Bünd" (12) "Band" $plural="Bänd" (10) "Stift" (11) "Erlass" (10) "Reim" (10)
  "Stiel" (10) "Schlitz" (10) "Verdienst" (10) "Gehalt" (9) "Schild" (9) "Moment" (11) "Tor" (8)
Tag[Neut] "Tor" (11) "Verdienst" (10)
Band[Neut] "Gehalt" $plural="Gehält" (11) "Schild" (11)
Wagen[Masc]
  "Wagen" (12) "Rahmen" (12) "Regen" (11) "Rücken" (11) "Ballen" (10) "Barren" (10) "Bolzen" (10) "Braten" (10)
  "Fetzen" (10) "Flecken" (10) "Funken" (10) "Haken" (10) "Husten" (10) "Karren" (10) "Knoten" (10) "Korken" (10)
  "Lappen" (10) "Norden" (12) "Nutzen" (11) "Rasen" (10) "Samen" (10) "Schatten" (11) "Streifen" (11) "Reifen" (11)
  "Tropfen" (10) "Zapfen" (10) "Gefallen" (10) "Liter" (11) "Meter" (12) "Gangster" (10) "Krümel" (10)
  "Schaden" $plural="Schäden" $dative="Schäden" (12) "Laden" $plural="Läden" $dative="Läden" (12)
  "Graben" $plural="Gräben" $dative="Gräben" (10)
Junge "Junge" (11) "Erbe" (10) "Bote" (10) "Bürge" (10)
Wagen[Neut] "Erbe" (11) [Sing]
Steuer "Steuer" (12) "Leiter" (9) "Kiefer" (9) "Geißel" (10) "Rassel" (10)
feminine "Mark" (12) "Kunde" (8)
Auto[Neut] "Modem" (10)
feminine "Band" (11) { + Nom|Acc|Dat|Gen Plur "s" }
Frau
  "Antike" (10) "Breite" (11) "Dichte" (10) "Dicke" (10) "Dürre" (10) "Ebene" (12) "Enge" (10) "Ferne" (10) "Flotte" (11)
  "Frische" (10) "Gerade" (10) "Kühle" (10) "Liebe" (12) "Linke" (10) "Matte" (10) "Milde" (10) "Moderne" (10)
  "Platte" (11) "Reife" (10) "Runde" (12) "Schwere" (10) "Spitze" (12) "Stille" (10) "Strenge" (10) "Taube" (10)
  "Tiefe" (11) "Treue" (10) "Weiche" (10) "Weise" (12) "Weite" (10) "Wunde" (10) "Alternative" (11) "Initiative" (11)
  "Offensive" (10) "Defensive" (10) "Perspektive" (11) "Zentrale" (10) "Konstante" (10) "Variable" (10) "Wehr" (9)
  "See" (10)

; Second plurals, and second forms of a case.
plural_e[Neut] "Wort" (11) "Land" (6) "Tuch" (6) "Gesicht" (6) "Licht" (6)
plural_n[Fem] "Bank" (11) "Sau" (8)
plural_n[Masc] "Mast" (9) "Dorn" (9)
plural_s[Masc] "Block" (9) "Park" (10) "Test" (10) "Streik" (10)
NOUN[Masc Sing Acc|Dat|Gen] "Herrn" = "Herr" (12)

; A unit keeps its singular form after a number: zehn Prozent.
NOUN[Neut Plur Nom|Acc|Dat|Gen] "Prozent" (10) "Promille" (10) "Gramm" (10) "Kilogramm" (10) "Kilo" (10) "Pfund" (10)
                                "Stück" (9) "Mal" (9) "Watt" (10) "Volt" (10)
NOUN[Masc Plur Nom|Acc|Dat|Gen] "Euro" (10) "Dollar" (10) "Cent" (10) "Pfennig" (10) "Grad" (9) "Hektar" (10)
NOUN[Fem Plur Nom|Acc|Dat|Gen]  "Mark" (11)
