; Prepositions, conjunctions, particles and interjections.

@ Lexicon

; A preposition states the cases that it governs. Its vocalised form belongs to the plain one.
ADP[Prep Gen]
  "bez" "do" "od" "u" "z" "během" "dle" "podle" "kolem" "okolo" "krom" "kromě" "vedle" "podél" "poblíž" "uprostřed"
  "uvnitř" "vně" "včetně" "ohledně" "namísto" "zpod" "zpoza" "zpřed" "zprostřed" "doprostřed" "dovnitř" (-8) "vyjma"
  "stran" (-9) "prostřednictvím" "pomocí" "místo" (-5) "blízko" "nedaleko" "koncem" (-8) "počátkem" (-8)
  "začátkem" (-9) "vlivem" (-9) "následkem" (-9)
ADP[Prep Dat]          "k" "proti" "naproti" "oproti" "kvůli" "díky" "vůči" "navzdory" "vzdor" (-8) "vstříc"
ADP[Prep Acc]          "pro" "přes" "skrz" "ob"
ADP[Prep Gen|Acc]      "mimo"
ADP[Prep Loc]          "při"
ADP[Prep Ins]          "napříč"
ADP[Prep Acc|Loc]      "na" "o" "po" "v"
ADP[Prep Acc|Ins]      "nad" "pod" "před" "mezi"
ADP[Prep Gen|Acc|Ins]  "s" "za"
ADP[Comprep]           "vzhledem" "nehledě"

ADP[AdpType=Voc Gen]          "beze" = "bez"  "ode" = "od"  "ze" = "z"
ADP[AdpType=Voc Dat]          "ke" = "k"  "ku" = "k"
ADP[AdpType=Voc Acc]          "přese" = "přes"  "skrze" = "skrz"
ADP[AdpType=Voc Acc|Loc]      "ve" = "v"
ADP[AdpType=Voc Acc|Ins]      "nade" = "nad"  "pode" = "pod"  "přede" = "před"
ADP[AdpType=Voc Gen|Ins]      "se" = "s"

CCONJ
  "a" "i" "ani" "nebo" "anebo" "aneb" "či" "čili" "neboli" "ale" "avšak" "však" "nýbrž" "leč" "jenže" "jenomže"
  "neboť" "buď" "buďto" "jednak" "proto" (-5) "tudíž" "tedy" (-5) "tak" (-5) "sice" "nicméně" "ovšem" "vždyť" "jakož" "natož"
  "natožpak" "neřkuli" "kdežto" "ba" "až" "pročež" "načež" "přičemž" "plus" "minus" "mínus" "krát" "versus" "kontra"
  "alias" "respektive" "ergo"

SCONJ
  "že" "když" "protože" "jestli" "jestliže" "jestlipak" "pokud" "zda" "zdali" "zdalipak" "li" "než" "nežli" "jako"
  "jakoby" "jakožto" "jakože" "jakmile" "dokud" "zatímco" "mezitímco" "ač" "ačkoliv" "ačkoli" = "ačkoliv" "přestože"
  "třebaže" "třebas" "byť" "ať" "až" "aniž" "takže" "zato" "poněvadž" "jelikož" "ježto" "pakliže" "pakli" "ledaže"
  "leda" "sotva" "sotvaže" "coby" "nejenže" "jak" (-5) "co" (-3)

; With the conditional, two words are written as one. The bare aby is the first of them.
SCONJ
  "aby" {
    "aby"(-9)
    'aby/SCONJ_by/AUX'                      "aby"
    'aby/SCONJ_bych/AUX'   Cnd 1 Sing       "abych"
    'aby/SCONJ_bys/AUX'    Cnd 2 Sing       "abys"
    'aby/SCONJ_bychom/AUX' Cnd 1 Plur       "abychom"
    'aby/SCONJ_byste/AUX'  Cnd 2 Plur       "abyste"
    'aby/SCONJ_bysme/AUX'  Cnd 1 Plur Coll  "abysme"
  }
  "kdyby" {
    'když/SCONJ_by/AUX'                      "kdyby"
    'když/SCONJ_bych/AUX'   Cnd 1 Sing       "kdybych"
    'když/SCONJ_bys/AUX'    Cnd 2 Sing       "kdybys"
    'když/SCONJ_bychom/AUX' Cnd 1 Plur       "kdybychom"
    'když/SCONJ_byste/AUX'  Cnd 2 Plur       "kdybyste"
    'když/SCONJ_bysme/AUX'  Cnd 1 Plur Coll  "kdybysme"
  }

PART
  "ano" "ne" "nikoliv" "nikoli" = "nikoliv" "jen" "jenom" "nejen" "nejenom" "pouze" "toliko" "asi" "snad" "prý"
  "možná" "třeba" "kéž" "nechť" "ať" "ale" "až" "ani" "ba" "alespoň" "aspoň" "přece" "přeci" "ovšem" "ovšemže"
  "jistěže" "zajisté" "bohužel" "bohudík" "naštěstí" "naneštěstí" "copak" "cožpak" "což" "cože" "kdepak" "kdeže"
  "nuže" "nu" "inu" "arci" "holt" "viď" "viďte" "no" "prostě" "vlastně" "zkrátka" "právě" "teprve" "dokonce" "totiž"
  "ostatně" "koneckonců" "nejspíš" "nejspíše" "sotva" "stěží" "takřka" "cca" "cirka" "budiž" "toť"
PART[Coll] "jo" "jojo" "nojo" "teda" "prej" "dyť" "šak" "fakt" (-8) "akorát" "bodejť" "jakpak" "tož" "né" "nó" "jó"

; Clitics, which follow a word without a space: je-li, viděls
SCONJ                      "-li" = "li" (enclitic)
AUX[Fin Mood=Ind Pres 2 Sing] "s" = "být" (enclitic)

INTJ
  "ach" "ah" "aha" "ahoj" "au" "bác" "brr" "bum" "cink" "čau" "eh" "ehm" "ejhle" "fuj" "ha" "haha" "haf" "haló" "hej"
  "hele" "heleď" "hergot" "hle" "hm" "hmm" "hop" "hopla" "hurá" "huš" "cha" "chacha" "jé" "jéje" "jejda" "ježíšmarjá"
  "kruci" "krucinál" "kuk" "mňam" "mňau" "nazdar" "ó" "och" "oh" "ouha" "panebože" "panečku" "pardon" "prásk"
  "proboha" "propána" "pst" "pšt" "sakra" "safra" "sbohem" "ťuk" "uf" "vida" "amen" "běda" "bravo" "zaplaťpánbůh"
  "chválabohu" "díkybohu" "nedejbože" "žbluňk" "ksakru" "kristepane" "božínku" "nashledanou" "ahojky" "okej" "bacha"
  "jářku" "nashle" "tumáš" "bohdá"
