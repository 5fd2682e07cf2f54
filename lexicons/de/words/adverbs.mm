; Adverbs. An adjective used as one keeps its ADJ reading, as in Universal Dependencies.

@ Lexicon

; Time
ADV
  "abermals" "alsbald" "anfangs" "bald" "beizeiten" "bereits" "bisher" "bislang" "bisweilen" "damals" "danach" "dann"
  "demnächst" "derweil" "derzeit" "diesmal" "dreimal" "eben" "ehedem" "ehemals" "einmal" "einst" "einstweilen" "erst"
  "erstmal" "erstmals" "fortan" "frühestens" "fünfmal" "gerade" "gestern" "gleich" "heuer" "heute" "heutzutage"
  "immer" "immerzu" "indes" "indessen" "inzwischen" "irgendwann" "je" "jederzeit" "jedesmal" "jemals" "jetzt"
  "jeweils" "kürzlich" "lange" "längst" "letztens" "letztmals" "manchmal" "mehrmals" "meist" "meistens" "mittlerweile"
  "mitunter" "nachher" "neuerdings" "neulich" "nie" "niemals" "noch" "nochmal" "nochmals" "nun" "nunmehr" "oft"
  "öfters" "oftmals" "schon" "seinerzeit" "seitdem" "seither" "sodann" "soeben" "sofort" "sogleich" "spätestens"
  "stets" "tagsüber" "übermorgen" "unlängst" "unterdessen" "vielmals" "viermal" "vorab" "vorerst" "vorgestern"
  "vorher" "vorhin" "vormals" "weiterhin" "wieder" "zehnmal" "zeitlebens" "zeitweise" "zuerst" "zugleich" "zuletzt"
  "zumeist" "zunächst" "zurzeit" "zuvor" "zuweilen" "zweimal" "zwischendurch"

; Place and direction
ADV
  "abwärts" "allerorten" "anderswo" "aufwärts" "auswärts" "außen" "beiseite" "da" "daheim" "daher" "dahin" "dort"
  "dorther" "dorthin" "dran" "drauf" "draußen" "drin" "drinnen" "droben" "drüben" "drunter" "einher" "empor" "fort"
  "her" "herab" "heran" "herauf" "heraus" "herbei" "herein" "herüber" "herum" "herunter" "hervor" "hier" "hierher"
  "hierhin" "hierzulande" "hin" "hinab" "hinauf" "hinaus" "hindurch" "hinein" "hinten" "hinterher" "hinüber"
  "hinunter" "hinweg" "hinzu" "innen" "irgendwo" "links" "mitten" "mittendrin" "nebenan" "nieder" "nirgends"
  "nirgendwo" "oben" "obenauf" "rauf" "raus" "rein" "ringsum" "rüber" "rückwärts" "rum" "rundherum" "rundum" "runter"
  "seitwärts" "überall" "überein" "umher" "unten" "unterwegs" "voran" "voraus" "vorbei" "vorn" "vorne" "vorüber"
  "vorwärts" "vorweg" "woanders" "zugrunde" "zugute" "zuhause" "zunichte" "zurecht" "zurück" "zusammen" "zustande"
  "zutage" "zuwider"

; Manner, degree and attitude
ADV
  "allein" "alleine" "allemal" "allenfalls" "allerdings" "allesamt" "allzu" "also" "andererseits" "andernfalls"
  "anders" "ansonsten" "auch" "außerdem" "äußerst" "beinahe" "beispielsweise" "bekanntlich" "besonders" "bestenfalls"
  "bestens" "bloß" "ca" "circa" "dementsprechend" "demgegenüber" "demnach" "demzufolge" "dennoch" "derart" "dermaßen"
  "deshalb" "desto" "deswegen" "doch" "drittens" "durchaus" "durchweg" "ebenfalls" "ebenso" "eh" "eigens" "einerseits"
  "einigermaßen" "erstens" "etwa" "fast" "ferner" "folglich" "freilich" "gar" "gegebenenfalls" "genauso" "genug"
  "geradezu" "gewissermaßen" "gleichermaßen" "gleichfalls" "gleichsam" "gleichwohl" "glücklicherweise" "großteils"
  "größtenteils" "halbwegs" "hingegen" "höchst" "höchstens" "hoffentlich" "ihrerseits" "immerhin" "infolgedessen"
  "insbesondere" "insgesamt" "insofern" "insoweit" "irgend" "irgendwie" "ja" "jedenfalls" "jedoch" "kaum"
  "keinesfalls" "keineswegs" "kurzerhand" "kurzum" "lediglich" "leider" "letztendlich" "letztlich" "mindestens"
  "mithin" "möglicherweise" "möglichst" "nahezu" "nämlich" "nebenbei" "nebenher" "nichtsdestotrotz" "normalerweise"
  "notfalls" "nur" "obendrein" "ohnehin" "quasi" "rund" "schlechthin" "schließlich" "sehr" "seinerseits" "selber"
  "selbst" "sicherlich" "so" "sogar" "somit" "sonst" "soviel" "soweit" "sowieso" "sozusagen" "stattdessen" "teils"
  "teilweise" "trotzdem" "überaus" "überdies" "überhaupt" "übrigens" "umso" "umsonst" "unbedingt" "vergebens"
  "vergleichsweise" "vielleicht" "vielmehr" "vollends" "wenigstens" "wiederum" "wohl" "womöglich" "zirka" "zudem"
  "zumal" "zumindest" "zuviel" "zwar" "zweifellos" "zweitens"

ADV
  "achtmal" "allenthalben" "allerorts" "allseits" "andernorts" "anderenfalls" "andersherum" "andrerseits" "anstandslos"
  "ausnahmsweise" "baldmöglichst" "bedauerlicherweise" "beiderseits" "bergab" "bergauf" "bekanntermaßen" "dahinten"
  "daselbst" "dazumal" "dereinst" "dergleichen" "desgleichen" "draus" "drüber" "drum" "dummerweise" "durchwegs" "ebenda"
  "ebendort" "ebensowenig" "eingangs" "einzig" (-12) "erfreulicherweise" "erstaunlicherweise" "fälschlicherweise"
  "flussabwärts" "flussaufwärts" "folgendermaßen" "fraglos" "gelegentlich" (-12) "geradeaus" "gleichviel" "gottlob"
  "grad" (-12) "haufenweise" "hernach" "hinterrücks" "hundertmal" "idealerweise" "immens" (-12) "immernoch"
  "interessanterweise" "irgendwoher" "irgendwohin" "jüngst" "kopfüber" "längstens" "logischerweise" "meinerseits"
  "meinetwegen" "meistenteils" "mütterlicherseits" "nachweislich" (-12) "naturgemäß" (-12) "netterweise"
  "nichtsdestoweniger" "nirgendwohin" "notgedrungen" "nordwärts" "obenan" "öfteren" "ostwärts" "paarweise" "probeweise"
  "ran" "reihenweise" "ringsherum" "rücklings" "schätzungsweise" "schlimmstenfalls" "schlichtweg" "schnellstens"
  "schrittweise" "sechsmal" "seinetwegen" "siebenmal" "sinnvollerweise" "stellenweise" "streckenweise" "strengstens"
  "stufenweise" "südwärts" "tags" (-12) "tagtäglich" (-12) "tausendmal" "testweise" "typischerweise"
  "überraschenderweise" "üblicherweise" "unglücklicherweise" "unsererseits" "unumwunden" "unversehens"
  "väterlicherseits" "vielerorts" "vielfach" (-12) "viertens" "vorwiegend" "vorzugsweise"
  "wahlweise" "währenddessen" "weitaus" "weitestgehend" "weithin" "werktags" "westwärts" "wochentags"
  "wohlgemerkt" "zeitweilig" (-12) "zufälligerweise" "zugegebenermaßen" "zuallererst" "zusehends" "zuunterst" "zuoberst"
  "zweifelsohne" "zwischenzeitlich" (-12)

; A preposition and einander
ADV
  "aneinander" "aufeinander" "auseinander" "beieinander" "durcheinander" "füreinander" "gegeneinander"
  "hintereinander" "ineinander" "miteinander" "nacheinander" "nebeneinander" "übereinander" "umeinander"
  "untereinander" "voneinander" "voreinander" "zueinander"

ADV[Dem]
  "dabei" "dadurch" "dafür" "dagegen" "dahinter" "damit" "danach" "daneben" "daran" "darauf" "daraufhin" "daraus"
  "darin" "darüber" "darum" "darunter" "davon" "davor" "dazu" "dazwischen" "hieran" "hierauf" "hieraus" "hierbei"
  "hierdurch" "hierfür" "hiergegen" "hierin" "hiermit" "hierüber" "hierum" "hierunter" "hiervon" "hierzu"

ADV['Int,Rel']
  "inwiefern" "inwieweit" "wann" "warum" "weshalb" "weswegen" "wie" "wieso" "wieviel" "wo" "wobei" "wodurch" "wofür"
  "wogegen" "woher" "wohin" "womit" "wonach" "woran" "worauf" "woraufhin" "woraus" "worin" "worüber" "worum"
  "worunter" "wovon" "wovor" "wozu"

; With a capital these are forms of nouns.
ADV
  "abends" (-14) "mittags" (-14) "morgens" (-14) "nachts" (-14) "nachmittags" (-14) "vormittags" (-14) "montags" (-14)
  "dienstags" (-14) "mittwochs" (-14) "donnerstags" (-14) "freitags" (-14) "samstags" (-14) "sonntags" (-14) "morgen" (-14)
  "mal" (-14) "weg" (-14) "heim" (-14) "rechts" (-14)

ADV "gern" { "gern"|"gerne" / Cmp "lieber" (-4) / Sup "liebsten" (-4) }
ADV[Cmp] "eher" "öfter"

; Adjectives that also qualify a whole sentence, and function words that also qualify another word.
ADV
  "eigentlich" "endlich" "natürlich" "tatsächlich" "wirklich" "wahrscheinlich" "offenbar" "vermutlich" "weiter" "mehr"
  "einfach" (-9) "ganz" (-9) "früher" (-9) "recht" (-9) "ziemlich" (-9) "völlig" (-9) "aber" "denn" (-1) "etwas" (1)
  "zu" (-1) "ein" (-1) "bitte" (-7) "über" (-3) "um" (-4)
