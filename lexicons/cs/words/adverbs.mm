; Adverbs that no listed adjective gives: pronominal, irregularly graded, and fixed phrases written as one word.

@ Paradigms

; The word gives each degree as a whole stem.
dobře : graded ADV (7)
  Degree=Pos _
  - Cmp|Sup Polarity=Neg

tady : ADV (8)      ; common enough to come before a noun or verb of the same shape
  _

potmě : ADV[Degree=Pos] (3)
  _

@ Lexicon

dobře
  "dobře"    { Cmp ="lépe"|="líp" }
  "špatně"   { Cmp ="hůře"|="hůř" }
  "málo"     { Cmp ="méně"|="míň" }
  "brzy"     { + Degree=Pos ="brzo" / Cmp ="dříve"|="dřív" }
  "dlouho"   { Cmp ="déle"|="dýl" }
  "daleko"   { Cmp ="dále"|="dál" }
  "blízko"   { Cmp ="blíže"|="blíž" }
  "vysoko"   { Cmp ="výše"|="výš" } (-1)
  "nízko"    { Cmp ="níže"|="níž" }
  "hluboko"  { Cmp ="hlouběji"|="hloub" }
  "široko"   { Cmp ="šířeji"|="šíře"(-3) }
  "snadno"   { Cmp ="snáze"|="snáz"|="snadněji" }
  "těžko"    { Cmp ="tíže"(-4)|="tíž"(-4) }
  "draho"    { Cmp ="dráže"|="dráž" } (-4)
  "úzce"     { Cmp ="úžeji"|="úže" }
  "pozdě"    { Cmp ="později" }

; The adverbs of everyday adjectives, which would otherwise tie with a noun's locative
nově   "nově" (6) "krásně" (6) "pěkně" (6) "silně" (6) "správně" (6) "čistě" (5) "tvrdě" (5) "živě" (5) "zdravě" (4)
       "hrubě" (4) "slabě" (4) "mladě" (2) "bohatě" (4) "hustě" (4) "volně" (6) "přesně" (7) "jasně" (7)
česky  "hezky" (6) { Cmp ="hezčeji" }
často  "často" (8) "husto" "teplo" (2) "chladno" "lehko" [Degree=Pos] "přímo" (8) [Degree=Pos]
       "dávno" (7) [Degree=Pos] "jasno" (4) [Degree=Pos]

; UD gives these comparatives a lemma of their own.
ADV
  "více"   (9) { Cmp Polarity=Pos "více"|"víc" / Sup Polarity=Pos "nejvíce"|"nejvíc" }
  "hodně"  (7) { Degree=Pos Polarity=Pos "hodně" / Cmp Polarity=Pos "více"|"víc" / Sup Polarity=Pos "nejvíce"|"nejvíc" }
  "dříve"  (6) { Cmp Polarity=Pos "dříve"|"dřív" / Sup Polarity=Pos "nejdříve"|"nejdřív" }
  "raději" (8) { Cmp Polarity=Pos "raději"|"radši" / Sup Polarity=Pos "nejraději"|"nejradši" }

tady['Int,Rel'] "kde" "kdy" "kam" "kudy" "odkud" "dokdy" "odkdy" "jak" "proč" "nakolik" "kdepak" "kampak" "kdypak"
                "jakpak" "pročpak" "kterak"
tady[Dem]
  "tady" "tu" = "tady" (5) "zde" "tam" "sem" "tudy" "tamtudy" "odtud" "odsud" "odtamtud" "potud" "tak" "takto"
  "takhle" "onak" "teď" "nyní" "tehdy" "tenkrát" "tentokrát" "tentokráte" = "tentokrát" "proto" "natolik" "tadyhle"
  "tamhle" "támhle" "tuhle" "onde" "onehdy" "tamtéž"
tady[PronType=Ind]
  "někde" "někdy" "někam" "někudy" "odněkud" "nějak" "kdesi" "kdysi" "kamsi" "odkudsi" "jaksi" "poněkud" "leckde"
  "leckdy" "leckam" "všelijak" "málokde" "málokdy" "mnohde" "mnohdy" "zřídkakdy" "bůhvíkde" "bůhvíjak" "bůhvíproč"
  "kdovíkde" "kdovíjak" "kdovíproč" "kdekoliv" "kdekoli" = "kdekoliv" "kdykoliv" "kdykoli" = "kdykoliv" "kamkoliv"
  "kamkoli" = "kamkoliv" "jakkoliv" "jakkoli" = "jakkoliv" "odkudkoliv" "odkudkoli" = "odkudkoliv" "kudykoliv"
  "kudykoli" = "kudykoliv"
tady[PronType=Neg] "nikde" "nikdy" "nikam" "nikudy" "odnikud" "nijak" "nikterak"
tady[Tot]          "všude" "všudy" "odevšad" "vždy" "vždycky" "pokaždé"

tady[Cmp] "dále" "dál" = "dále" "spíše" "spíš" = "spíše"

tady[Degree=Pos]
  ; time
  "už" "již" "ještě" "pak" "potom" "poté" "nato" "hned" "ihned" "dnes" "dneska" "včera" "zítra" "pozítří"
  "předevčírem" "letos" "vloni" "loni" = "vloni" "předloni" "ráno" "večer" "dopoledne" (-3) "odpoledne" (-2) "nedávno"
  "zatím" "prozatím" "mezitím" "předtím" "dosud" "doposud" "dodnes" "doteď" "posud" "opět" "zase" "zas" "znovu"
  "znova" "stále" "neustále" "pořád" "nadále" "občas" "zřídka" "jindy" "včas" "záhy" "vzápětí" "posléze" "nakonec"
  "nejprve" "napřed" "předem" "zprvu" "zpočátku" "naposled" "naposledy" "najednou" "naráz" "vtom" "zároveň" "napříště"
  "příště" "nazítří" "navždy" "provždy" "odjakživa" "zanedlouho"
  ; place
  "doma" "domů" "venku" "ven" "uvnitř" "dovnitř" "zevnitř" "zvenčí" "zvenku" "nahoře" "nahoru" "vzhůru" "shora" "dole"
  "dolů" "zdola" "vpředu" "dopředu" "vpřed" "kupředu" "zepředu" "vzadu" "dozadu" "vzad" "zezadu" "zpět" "zpátky"
  "vlevo" "vpravo" "nalevo" "napravo" "doleva" "doprava" (-4) "zleva" "zprava" "pryč" "jinde" "jinam" "odjinud"
  "opodál" "poblíž" "kolem" "okolo" "dokola" "vedle" "naproti" "uprostřed" "stranou" (-3) "zdaleka" "zblízka"
  "navenek"
  ; degree and manner
  "velmi" "velice" "moc" "příliš" "nepříliš" "dost" "dosti" "docela" "zcela" "celkem" "vcelku" "téměř" "skoro" "málem"
  "zhruba" "trochu" "trošku" "mnohem" "vůbec" "zvlášť" "zvláště" "obzvlášť" "obzvláště" "zejména" "především" "navíc"
  "také" "taky" "též" "rovněž" "taktéž" "spolu" "dohromady" "navzájem" "jinak" "naopak" "přitom" "přesto" "opravdu"
  "doopravdy" "vskutku" "vpravdě" "naprosto" "například" "kupříkladu" "popřípadě" "zpravidla" "většinou" "vesměs"
  "zčásti" "napůl" "víceméně" "nanejvýš" "přinejmenším" "jedině" "pomalu" "nahlas" "potichu" "mlčky" "pěšky" "zdarma"
  "zadarmo" "doslova" "schválně" "náhodou" "mimochodem" "kupodivu" "bezpochyby" "bezesporu" "najevo" "líto" "třeba"
  "netřeba" = "třeba" "zapotřebí" "zrovna" "rovnou" "fajn" "bezmála" "beztak" "nadmíru" "nadto" "dokonce" "teprve"
  "totiž" "tedy" "sice" "snad" "přece" "co" "prostě" "vlastně" "právě"

potmě
  "potmě" "potají" "potajmu" "pokradmu" "poslepu" "popořadě" "pospolu" "pohromadě" "pozadu" "pozpátku" "pozvolna"
  "poněkolikáté" "ponejvíce" "povětšinou" "popravdě" "postaru" "porůznu" "poskrovnu" "polehku" "pomaloučku" "potažmo"
  "pojednou" "poznenáhlu" "pramálo" "malinko" "maličko" "trošičku" "kapánek" "krapet" "zvolna" "zlehka" "ztěžka"
  "zprudka" "zhluboka" "zostra" "zpříma" "zticha" "zpaměti" "zničehonic" "znenadání" "zčistajasna" "zbrusu" "zhusta"
  "zpola" "zdáli" "zdálky" "zpovzdálí" "zespodu" "zespoda" "seshora" "svrchu" "shůry" "zjara" "zrána" "zkraje"
  "zaživa" "zamlada" "zavčas" "zakrátko" "zadem" "zavděk" "zadost" "odedávna" "odmalička" "odteď" "odshora" "odspodu"
  "odzadu" "odvedle" "donedávna" "donekonečna" "dopodrobna" "dokořán" "doširoka" "dočista" "dozajista" "dosyta"
  "nablízku" "nasnadě" "namístě" "naživu" "naživo" "nadarmo" "nadobro" "nadlouho" "nadosmrti" "navěky" "natrvalo"
  "načas" "načase" "nakrátko" "nanovo" "naplno" "napolo" "narychlo" "naslepo" "naprázdno" "naruby" "naoko" "naschvál"
  "natruc" "namátkou" "nazpaměť" "nazpět" "nazpátek" "nazbyt" "naznak" "nazdařbůh" "nanic" "napospas" "navrch"
  "naspodu" "naskrz" "napohled" "nápodobně" "napřesrok" "nevědomky" "nechtě" "nevhod" "vhod" "vniveč" "vsedě" "vleže"
  "vstoje" "vestoje" "vkleče" "vespod" "vevnitř" "vůkol" "vbrzku" "vmžiku" "vpodvečer" "veskrze" "vskrytu"
  "vůčihledně" "všehovšudy" "jakžtakž" "jaksepatří" "jakbysmet" "takříkajíc" "bezděky" "mimoděk" "mimoto" "mermomocí"
  "střemhlav" "úkosem" "rázem" "právem" "neprávem" "časem" "chvílemi" "místy" "omylem" "šeptem" "honem" "šmahem"
  "úhrnem" "darmo" "tuze" "hnedle" "hnedka" "obden" "navýsost" "přespříliš" "víckrát" "vícekrát" "párkrát" "mockrát"
  "častokrát" "každopádně" "rádoby" "dotud" "jinudy" "nonstop" "přinejhorším" "přinejlepším" "sebevíc" "sebelépe"
  "dvojnásob" "nadoraz" "namnoze" "týdně" "napořád" "vepředu" "vidno" "záhodno" "radno" "zima" "ticho" "smutno"
  "veselo" "úzko" "krátko" "prázdno" "plno" "volno" "horko" "mokro" "sucho" "online" "offline" "extra" "ultra"
  "bezezbytku" "nadranc" "opřekot" "odnepaměti" "zavčasu" "venkoncem" "nachlup" "napovrch" "odpředu" "pomaličku"
  "popozítří" "cikcak" "taktak" "zpolovice" "způli" "nevčas" "navlas" "narozdíl" "on-line" "off-line"
potmě[Coll] "furt" "teďka" "teďko" "zejtra" "dycky" "vopravdu" "prima" "bezva" "super"
