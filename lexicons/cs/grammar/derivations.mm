; Word formation. A productive derivation adds words; an attested one links two listed words and cuts the derived
; one into morphemes; any other applies to the words that ask for it.

@ Derivations

; The family of every verb in -ovat

ování : productive
  stavení <- kupovat "ová"+"n" (-2)

ovaný : productive
  dělaný[Degree=Pos] <- kupovat[passive=yes] "ova"+"n" (-2)

ovatelný : productive
  nový[Degree=Pos] <- kupovat[passive=yes] "ova"+"teln" (-3)

ující : productive
  dělající <- kupovat[Aspect=Imp] "uj"+"íc" (-2)

ovaně : productive
  nově[Degree=Pos] <- nový ends "ovaný"|"ovatelný" _ (-3)

ovanost : productive
  kost <- nový ends "ovaný"|"ovatelný" "ost" (-3)

; From other verbs

verbal_noun : attested
  stavení <- dělat|brát|hrát     "á"+"n"
  stavení <- prosit|myslet       "&iot;en"
  stavení <- trpět               "ě"+"n"
  stavení <- mluvit              "&soft;en"
  stavení <- minout              "nu"+"t"
  stavení <- péci                "&soft;en"
  stavení <- nést|třít           "en"
  stavení <- krýt|dobýt|jet      "t"
  stavení <- začít               "e"+"t"

passive_adjective : attested
  dělaný <- dělat|brát|hrát      "a"+"n"
  dělaný <- prosit|myslet        "&iot;en"
  dělaný <- trpět                "ě"+"n"
  dělaný <- mluvit               "&soft;en"
  dělaný <- minout               "nu"+"t"
  dělaný <- péci                 "&soft;en"
  dělaný <- nést|třít            "en"
  dělaný <- krýt|dobýt|jet       "t"
  dělaný <- začít                "a"+"t"

active_adjective : attested
  dělající <- dělat              "aj"+"íc"
  dělající <- sázet              "ěj"+"íc"
  dělající <- mluvit             "íc"
  dělající <- minout             "n"+"ouc"
  dělající <- krýt               "j"+"íc"
  dělající <- root_verb          $present+"ouc"

resultative : attested
  nový <- trpět                  "ě"+"l"
  nový <- mluvit                 "i"+"l"
  nový <- padnout|klepnout|nést  "l"

purpose : attested
  jarní <- kupovat               "ova"+"c"
  jarní <- dělat                 "a"+"c"
  jarní <- mluvit                "i"+"c"

possibility : attested
  nový <- dělat                  "a"+"teln"
  nový <- mluvit                 "i"+"teln"
  nový <- minout                 "nu"+"teln"

tendency : attested
  nový <- dělat                  "a"+"v"
  nový <- mluvit                 "i"+"v"

agent : attested
  učitel <- kupovat              "ova"+"tel"
  učitel <- dělat                "a"+"tel"
  učitel <- mluvit               "i"+"tel"

device : attested
  stroj <- kupovat               "ova"+"č"
  stroj <- dělat                 "a"+"č"
  stroj <- mluvit                "i"+"č"

instrument : attested
  jablko <- dělat                "a"+"dl"
  jablko <- mluvit               "i"+"dl"

action : attested
  růže <- kupovat                "ac"

iterative : attested
  dělat <- kupovat               "ová"+"v"
  dělat <- dělat                 "á"+"v"
  dělat <- mluvit                "í"+"v"

imperfective : attested
  kupovat <- prosit              "&iot;"
  kupovat <- mluvit|padnout      _

momentary : attested
  padnout <- dělat               _

deverbal : attested
  žena <- mluvit                 "&e0;k"|"&e0;b"
  žena <- dělat                  "a"+"č"+"&e0;k"

; From adjectives

adverb : attested
  česky <- nový ends "ský"|"cký" _
  nově  <- nový|jarní            _

quality : attested
  kost <- nový cut "ck" "čn"+"ost"
  kost <- nový|jarní "ost"

bearer : attested
  chlapec <- nový "&e0;c"

bearer_ík : attested
  student <- nový|jarní ends "ný"|"ní" "ík"

language : attested
  žena <- nový cut "sk" "št"+"in"
  žena <- nový cut "ck" "čt"+"in"

; From nouns

possessive : productive
  otcův <- student "&uo;v"

possessive_in : attested
  matčin <- žena "&soft;in"

relational : attested
  nový <- NOUN[Masc]        "ov"|"&soft;n"|"at"
  nový <- žena|růže|jablko  "ov"|"&soft;n"|"at"

relational_ní : attested
  jarní <- žena|jablko      "&soft;&jer;n"
  jarní <- NOUN[Masc]  "&soft;n"
  jarní <- růže        "&soft;n"

relational_ský : attested
  nový <- NOUN cut "ík" "ick"
  nový <- NOUN cut "k"|"c" "ck"
  nový <- NOUN ends "r" "sk"
  nový <- NOUN[Masc]        "&soft;sk"
  nový <- žena|růže|jablko  "&soft;sk"

relational_ický : attested
  nový <- NOUN cut "ik"|"i"|"ism" "&hard;ick"
  nový <- NOUN[Masc]  "&hard;ick"
  nový <- žena|růže   "&hard;ick"

relational_ovský : attested
  nový <- NOUN[Anim] "ov"+"sk"

species : attested
  jarní <- NOUN[Anim]  "&soft;"
  jarní <- žena        "&soft;"

state : attested
  stavení <- NOUN[Anim] cut "ík" "ic"+"tv"
  stavení <- NOUN[Anim] cut "k"|"c" "ctv"
  stavení <- NOUN[Anim] "stv"

profession : attested
  hráč <- NOUN[Inan]   "ař"|"ář"
  hráč <- žena|jablko  "ař"|"ář"

occupation : attested
  student <- NOUN[Inan]        "&soft;n"+"ík"|"&soft;ák"
  student <- žena|růže|jablko  "&soft;n"+"ík"|"&soft;ák"

workplace : attested
  žena <- NOUN[Inan]   "árn"
  žena <- žena|jablko  "árn"

adherent : attested
  turista <- kosmos cut "ism" "&hard;ist"
  turista <- NOUN[Masc]  "&hard;ist"
  turista <- žena        "&hard;ist"

denominal_verb : attested
  kupovat <- NOUN[Masc]  _
  kupovat <- jablko      _

feminine : attested
  Jana  <- Pražan|Čech "&soft;&e0;k"
  Jana  <- Němec cut "&e0;c" "&e0;k"
  ulice <- NOUN[Anim] cut "ík" "ic"
  ulice <- NOUN[Anim] cut "&e0;c"|"c" "kyň"
  žena  <- NOUN[Anim] ends "r" "&e0;k"
  žena  <- NOUN[Anim] "&soft;&e0;k"

; The names of occupations and followers all have these relatives, listed or not.

feminine_agent : productive depth 1
  žena  <- NOUN[Anim] ends "tel"|"ista"|"ař"|"ář"|"íř"|"ýř"|"ač"|"ič"|"ant"|"ent"|"ér"|"tor"|"graf" "&e0;k" (-3)
  žena  <- NOUN[Anim] ends "ián"|"fil"|"man"|"at"|"át"|"ot" "&e0;k" (-4)
  ulice <- NOUN[Anim] ends "ce"|"anec"|"enec" cut "&e0;c"|"c" "kyň" (-4)
  Jana  <- Pražan ends "an" "&e0;k" (-3)
  žena  <- NOUN[Anim] ends "log" "&soft;&e0;k" (-3)
  žena  <- NOUN[Anim] ends "ák" "&soft;&short;&e0;k" (-3)
  ulice <- NOUN[Anim] ends "ník" cut "ík" "ic" (-4)

agent_adjective : productive depth 1
  nový[Degree=Pos Polarity=Pos] <- NOUN[Anim] ends "tel"|"ař"|"ář"|"íř"|"ýř"|"ant"|"ér"|"tor"|"fil"|"man" "sk" (-3)
  nový[Degree=Pos Polarity=Pos] <- NOUN[Anim] ends "ista"|"log"|"graf" "&hard;ick" (-3)

agent_possessive : productive
  matčin <- NOUN[Fem] ends "telka"|"istka"|"ařka"|"ářka"|"ložka"|"antka"|"entka"|"érka"|"torka"|"kyně" "&soft;in"

trade : productive depth 1
  stavení[Sing] <- NOUN[Anim] ends "tel"|"ař"|"ář"|"íř"|"ýř"|"ant"|"ér"|"tor" "stv" (-4)

; So do the terms of science and technology, and masculine nouns that do not end in -s as -ismus does.

term_adjective : productive depth 1
  jarní[Degree=Pos Polarity=Pos] <- NOUN[Fem] ends "ace"|"ance"|"ence"|"zice"|"ikce"|"ukce" "&soft;n" (-4)
  nový[Degree=Pos Polarity=Pos]  <- NOUN[Fem] ends "logie"|"grafie"|"metrie"|"skopie"|"fobie"|"patie" cut "i" "&hard;ick" (-3)
  nový[Degree=Pos Polarity=Pos]  <- NOUN[Inan] ends Velar|Labial|Dental|Palatal|Hushing|Liquid|"z"|"x" "ov" (-4)

surname : attested
  Nováková <- Novotný _
  Nováková <- person "ov"

inhabitant : attested
  Pražan <- Polsko cut "sk" "&soft;an"
  Pražan <- Jana|Irák|Madrid|Berlín|Brno "&soft;an"

diminutive : attested
  dědeček <- NOUN[Anim]  "&soft;&e0;k"
  domek   <- NOUN[Inan]  ends "r" "&e0;k"
  domek   <- NOUN[Inan]  "&soft;&e0;k"
  žena    <- žena        ends "ra" "&e0;k"
  žena    <- žena        "&soft;&e0;k"
  jablko  <- jablko      "&soft;&e0;k"

diminutive_long : attested
  hrad <- NOUN[Masc]  "ík"
  žena <- žena|růže   "&soft;ič"+"&e0;k"

little_inhabitant : productive
  Turek[NameType=Nat] <- Pražan ends "an" "&long;&e0;k" (-3)

; Prefixes

prefixed : attested
  _ <- VERB "do"+_|"na"+_|"nad"+_|"o"+_|"ob"+_|"od"+_|"ode"+_|"po"+_|"pod"+_|"pro"+_|"pře"+_|"před"+_
     |"při"+_|"roz"+_|"roze"+_|"s"+_|"se"+_|"u"+_|"v"+_|"vy"+_|"vz"+_|"z"+_|"ze"+_|"za"+_
