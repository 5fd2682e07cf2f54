; An archiphoneme marks each stop that gradates. The lemma is the nominative singular.

@ Lexicon

talo
  "talo" "auto" "koulu" "laulu" "kello" "hylly" "pöllö"
  "kirk&KK;o" "viik&KK;o" "lip&PP;u" "tyt&TT;ö" "hat&TT;u" "ka&TT;u" "lin&TT;u" "pel&TT;o" "lu&KK;u" "pu&KK;u"
  "ky&KK;y" "sän&KK;y" "tie&TT;o" "mai&TT;o"
  ; In these, a becomes o in the plural.
  "kala" "kirja" "sana" "kissa" "laiva"
  "kaup&PP;a" "paik&KK;a" "kart&TT;a" "ran&TT;a" "sil&TT;a" "il&TT;a" "ker&TT;a" "jal&KK;a" "ai&KK;a" "ta&PP;a"
  "kam&PP;a" "hin&TT;a" "pai&TT;a"

risti
  "risti" "tuoli" "lasi" "bussi" "väri"
  "pank&KK;i" "tak&KK;i" "kup&PP;i" "kort&TT;i" "äi&TT;i" "tun&TT;i" "merk&KK;i"

koira
  "koira" "juna" "kuva" "kylä" "päivä" "metsä" "kynä"
  "kuk&KK;a" "poi&KK;a" "pöy&TT;ä" "lei&PP;ä" "ken&KK;ä" "tu&PP;a" "kun&TT;a" "här&KK;ä"

ovi
  "ovi" "kivi" "järvi" "nimi" "talvi"
  "jo&KK;i" "mä&KK;i" "tu&KK;i" "jäl&KK;i" "leh&TT;i" "täh&TT;i" "lam&PP;i"

kieli "kieli" "saari" "tuuli" "ääni"
      ; The one ending that breaks vowel harmony.
      "meri" { Par Sing $consonant+"ta" / Gen Plur "&II;"+"en"|$consonant+"ten" }

käsi "käsi" "vesi" "vuosi"

nainen "nainen" "ihminen" "hevonen"

vastaus "vastaus" "kysymys" "kerros"

avain "avain" "puhelin" "eläin"

maa "maa" "puu" "pää" "tie" "työ" "yö" "suo"

vieras "vieras" "taivas" "ham&PP;as" "ren&KK;as" "teh&TT;as" "op&PP;as"

huone "huone" "perhe" "kone" "kirje" "liik&KK;e" "sa&TT;e" "osoit&TT;e"
