; The package holds one noun for each spelling, so an infinitive or a homograph has displaced these.
; They stand beside the package's entry.

@ Lexicon

Tag[Masc]
  "Tag" "Teil" "Bund" $plural="Bünd" "Band" $plural="Bänd" "Stift" "Erlass" "Reim"
  "Stiel" "Schlitz" "Verdienst" "Gehalt" (-1) "Schild" (-1) "Moment" "Tor" (-3)
Tag[Neut] "Tor" "Verdienst"
Band[Neut] "Gehalt" $plural="Gehält" "Schild"
Wagen[Masc]
  "Wagen" "Rahmen" "Regen" "Rücken" "Ballen" "Barren" "Bolzen" "Braten"
  "Fetzen" "Flecken" "Funken" "Haken" "Husten" "Karren" "Knoten" "Korken"
  "Lappen" "Norden" "Nutzen" "Rasen" "Samen" "Schatten" "Streifen" "Reifen"
  "Tropfen" "Zapfen" "Gefallen" "Liter" "Meter" "Gangster" "Krümel"
  "Schaden" $plural="Schäden" $dative="Schäden" "Laden" $plural="Läden" $dative="Läden"
  "Graben" $plural="Gräben" $dative="Gräben"
Junge "Junge" "Erbe" "Bote" "Bürge"
Wagen[Neut] "Finale" (4) "Erbe" [Sing]
Steuer "Steuer" "Leiter" (-1) "Kiefer" (-1) "Geißel" "Rassel"
feminine "Mark" "Kunde" (-3)
Auto[Neut] "Modem"
feminine "Band" { + Nom|Acc|Dat|Gen Plur "s" }
Frau
  "Antike" "Breite" "Dichte" "Dicke" "Dürre" "Ebene" "Enge" "Ferne" "Flotte"
  "Frische" "Gerade" "Kühle" "Liebe" "Linke" "Matte" "Milde" "Moderne"
  "Platte" "Reife" "Runde" "Schwere" "Spitze" "Stille" "Strenge" "Taube"
  "Tiefe" "Treue" "Weiche" "Weise" "Weite" "Wunde" "Alternative" "Initiative"
  "Offensive" "Defensive" "Perspektive" "Zentrale" "Konstante" "Variable" "Wehr" (-1)
  "See" (-1)

; Second plurals, and second forms of a case.
plural_e[Neut] "Wort" "Land" (-3) "Tuch" (-3) "Gesicht" (-3) "Licht" (-3)
plural_n[Fem] "Bank" "Sau" (-3)
plural_n[Masc] "Mast" (-1) "Dorn" (-1)
plural_s[Masc] "Block" (-1) "Park" "Test" "Streik"
NOUN[Masc Sing Acc|Dat|Gen] "Herrn" = "Herr"

; A unit keeps its singular form after a number: zehn Prozent.
NOUN[Neut Plur Nom|Acc|Dat|Gen] "Prozent" "Promille" "Gramm" "Kilogramm" "Kilo" "Pfund"
                                "Stück" (-1) "Mal" (-1) "Watt" "Volt"
NOUN[Masc Plur Nom|Acc|Dat|Gen] "Euro" "Dollar" "Cent" "Pfennig" "Grad" (-1) "Hektar"
NOUN[Fem Plur Nom|Acc|Dat|Gen]  "Mark"

; Adjectives that are established nouns.
adjectival
  "Abgeordnete" (2) "Angehörige" (2) "Angeklagte" (2) "Angestellte" (2) "Arbeitslose" (2) "Auszubildende" (2)
  "Beauftragte" (2) "Bekannte" (2) "Deutsche" (5) "Verantwortliche" (2) "Behinderte" (2) "Beschäftigte" (2) "Beteiligte" (2) "Betroffene" (2) "Delegierte" (2)
  "Erwachsene" (2) "Gefangene" (2) "Geistliche" (2) "Gelehrte" (2) "Gesandte" (2) "Jugendliche" (2) "Kranke" (4) "Reisende" (2)
  "Sachverständige" (2) "Studierende" (2) "Überlebende" (2) "Verwandte" (2) "Vorgesetzte" (2) "Vorsitzende" (2)

; Nouns that the package lacks, and that no head or suffix explains.
Tag[Masc]
  "Archipel" "Konvent" "Kurier" "Menhir" "Schrein" "Verbleib" "Verzehr" "Verschleiß"
Tag[Neut]
  "Bataillon" "Fossil" "Geschöpf" "Geschütz" "Gesims" "Joch" "Kastell" "Komitat" "Konzil" "Manual" "Minarett" "Modul"
  "Pseudonym" "Reservat" "Sakrament" "Synonym" "Vikariat"
Wagen[Masc]
  "Attentäter" "Befehlshaber" "Bomber" "Browser" "Burger" "Discounter" "Erker" "Provider" "Rapper" "Router"
  "Schlagzeuger" "Schotter" "Schuppen" "Server" "Songwriter" "Trottel" "User"
Wagen[Neut]
  "Cover" "Label" "Level" "Poster"
Auto[Masc]
  "Account" "Blog" "Chat" "Clan" "Coach" "Download" "Laptop" "Link" "Podcast" "Remix" "Shop" "Sheriff" "Smoothie"
  "Snack" "Soundtrack" "Stream" "Support" "Track" "Trip" "Workshop"
Auto[Neut]
  "Ambiente" "Bistro" "Buffet" "Design" "Event" "Feedback" "Layout" "Libretto" "Outfit" "Pendant" "Piercing"
  "Ranking" "Resort" "Selfie" "Shampoo" "Smartphone" "Sushi" "Tablet" "Tattoo" "Ticket" "Update" "Upgrade" "WLAN"
Junge
  "Bursche" "Gefährte" "Lebensgefährte" "Welpe"
Mensch
  "Depp" "Dramaturg" "Kommandant" "Patriarch" "Primat" "Untertan"
Frau
  "Bestie" "Empore" "Ethnie" "Hure" "Insolvenz" "Korrespondenz" "Membran" "Parallele" "Pfarre" "Professur"
  "Sauce" "Schnecke" "Signatur" "Stele" "Suite" "Vertikale" "Ziegelei"
Pizzeria
  "Email" "Homepage" "Hotline" "Location" "Lounge" "Mail" "Story" "Website"
Lehrerin
  "Äbtissin" "Chefin" "Gräfin" "Meisterin"
feminine
  "Algebra" "Geometrie" "Handvoll" "Infanterie" "Kavallerie" "Wellness"
