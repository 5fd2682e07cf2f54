; Nouns that decline irregularly, and common ones that the open vocabulary cannot tell from adjectives.

@ Paradigms

člověk : student
  stem $plural "člověk" -> "lid"
  Voc Sing      "&soft;e"
  Nom|Voc Plur  $plural+"é"|$plural+"i"
  Gen Plur      $plural+"í"
  Dat Plur      $plural+"em"
  Acc Plur      $plural+"i"
  Loc Plur      $plural+"ech"
  Ins Plur      $plural+"mi"
  Ins Plur Coll $plural+"ma"

přítel : učitel
  stem $plural "přítel" -> "přátel"
  Plur      $plural>učitel
  - Gen Plur
  Gen Plur  $plural+""

kůň : hráč alternating
  Nom|Voc Plur  "e"|"i"
  + Gen Plur    "í"
  + Dat Plur    "ím"
  + Ins Plur    "mi"

kněz : hráč
  stem $plural "z" -> "ž"
  Voc Sing              $plural+"e"
  Nom|Gen|Voc Plur      $plural+"í"
  Dat Plur              $plural+"ím"
  Loc Plur              $plural+"ích"
  Ins Plur              $plural+"ími"

bůh : pán alternating
  Voc Sing "&soft;e"

mráz : hrad    ; long only without an ending
  stem "á" Consonant -> "a" Consonant | "ámen" -> "amen" | "ách" -> "ach" | "ítr" -> "ětr" | "níh" -> "něh"
     | "líh" -> "lih" | "éb" -> "eb"
  stem $whole ""
  Nom|Acc Sing $whole

leden : domek
  Gen Sing "a"

den : pramen alternating
  Gen Sing          "e"
  + Loc Sing        "e"
  + Nom|Acc Plur    "i"
  + Gen Plur        "í"

práce : růže
  Ins Sing    "&short;í"
  Gen Plur    "&short;í"
  Dat Plur    "&short;ím"
  Loc Plur    "&short;ích"
  Ins Plur    "&short;emi"

míra : žena    ; míra, měr
  stem $short "íra" -> "ěr"
  Gen Plur    $short+""
  + Ins Sing  $short+"ou"
  + Dat Plur  $short+"ám"
  + Loc Plur  $short+"ách"
  + Ins Plur  $short+"ami"

paired : NOUN    ; parts of the body keep the dual
  + Gen|Loc Plur "ou"

koleno : město paired

oko : jablko
  with Fem
  + Nom|Acc|Voc Plur  "&soft;i"
  + Gen Plur          "&soft;í"
  + Dat Plur          "&soft;ím"
  + Loc Plur          "&soft;ích"
  + Ins Dual          "&soft;ima"

kníže : kuře [Anim Masc]
  Acc Sing  "ět"+"e"

@ Lexicon

člověk  "člověk" (9) "nadčlověk" "pračlověk"
přítel  "přítel" (7) "nepřítel" (6)
kůň     "kůň" (6) "pakůň"
kněz    "kněz" (5) "velekněz"
bůh     "bůh" (7) "polobůh"
kníže   "kníže" (5) "hrabě" (5) "markrabě" "arcikníže"
génius  "dinosaurus" (3) { + Nom|Voc Plur "i" }
dědeček "pes" (6) "lev" (5) "orel" (4) "osel" (4) "posel" (4) "blázen" (5) "ďábel" (4) "vůl" (4)
chlapec "otec" (7) { Nom|Voc Plur "ové" }  "stařec" (4) { Nom Sing ="stařec" / stem "řec" -> "rc" }
        "švec" (3) { Nom Sing ="švec" / stem "vec" -> "evc" }
biolog  "syn" (7) { Voc Sing "u" }  "duch" (6)
předseda "táta" (7) { + Voc Sing Coll "&short;i" }
NOUN[Anim Masc Voc Sing Coll] "kámo" (4)
pán     "pán" (7) { Voc Sing "&short;e" }  "bratr" (7) { + Nom|Gen Plur "í" }
student "pan" (8) { - Plur }
občan   "anděl" (5) "manžel" (6) "host" (6) { + Gen Plur "í" }

hrad
  "rok" (10) {
    + Gen Sing "a" / + Loc Sing "ě"
    with Neut Plur
    + Nom|Acc|Voc ="lét"+"a" / + Gen ="let"+"" / + Dat ="lét"+"ům"|="let"+"ům"
    + Loc ="let"+"ech"|="lét"+"ech"(-5) / + Ins ="let"+"y"|="lét"+"y"(-5)
  }
  "lid" (5) [Sing]  "fakt" (7) { + Nom|Acc Plur "a" }
  "hotel" (6) { + Loc Plur "ích" }
mráz    "mráz" (4)  "hrách" (3)  "práh" (5)  "vítr" (6) { Voc Sing "&soft;e" }
         "sníh" (5)  "líh" (3)  "chléb" (5) { + Gen Sing "a" }
        "kámen" (6) { + Gen Sing "e" / + Dat|Loc Sing "i" }
pramen  "kořen" (5) "kmen" (5)
den     "den" (9) "půlden"
domek   "týden" (8) { Gen Sing "e" / + Dat|Loc Sing "i" }
        "dům" (8) { + Loc Sing "ě" }  "stůl" (6) { + Loc Sing "ě" }  "vůz" (6) { + Loc Sing "ě" }
        "dvůr" (6) { + Loc Sing "ě" / + Gen Sing "a" }
        "důl" (4) { + Loc Sing "ě" }  "sen" (6) { + Loc Sing "ě" / + Loc Plur "ách" }  "účet" (6) { + Loc Sing "ě" }
        "křest" (3) { stem "est" -> "t" / Nom|Acc Sing ="křest" }
leden   "leden" (6) "březen" (6) "duben" (6) "květen" (6) "červen" (6) "srpen" (6) "říjen" (6)
šachy   "džínsy" (3)
stroj   "statisíc" (3) "desetitisíc" (3)
        "déšť" (5) { stem "éšť" -> "ešť" / Nom|Acc Sing ="déšť" }
        "peníze" (8) { stem "íze" -> "ěz" / - Sing / Nom|Acc|Voc Plur ="peníze" / Gen Plur "" }

žena    "ruka" (8) { Nom|Acc|Voc Plur "ě" / + Gen|Loc Plur "ou" / + Ins Dual "ama" }
        "noha" (7) { + Gen|Loc Plur "ou" / + Ins Dual "ama" }
        "máma" (7) { + Voc Sing Coll "&short;i" }  "karta" (6) { Gen Plur ="karet" }
        "středa" (7)  "dcera" (6) { Dat|Loc Sing "i" }
nůžky   "noviny" (6) "hodinky" (5) "prázdniny" (5) "narozeniny" (5) "dějiny" (6) "kalhoty" (5)
míra    "míra" (6) "díra" (5) "víra" (6) { Gen Plur "" }
práce   "práce" (9) "spolupráce" (6)
růže    "země" (9)  "chvíle" (8) { Gen Plur "&short;" }  "neděle" (6) { + Gen Plur "" }  "košile" (5) { Gen Plur "" }
        "míle" (4) { Gen Plur "&short;" }
        "lžíce" (4) { Gen Plur "&short;" / + Dat Plur "&short;ím" / + Loc Plur "&short;ích" / + Ins Plur "&short;emi" }
housle  "dveře" (7) { Ins Plur "mi" }  "sáně" (3)
        "plíce" (4) { Gen Plur "&short;" / Dat Plur "&short;ím" / Loc Plur "&short;ích" / Ins Plur "&short;emi" }
dlaň    "mysl" (6) { Gen Sing "i" / Nom|Acc|Voc Plur "i" }  "mládež" (6) [Sing]  "zem" (6) [Sing] { Gen "ě" }
myš     "smrt" (7)
kost    "čest" (5) { stem "čest" -> "ct" / Nom|Acc Sing ="čest" }
        "počest" (4) [Sing] { stem "est" -> "t" / Nom|Acc ="počest" }
        "lest" (3) { stem "est" -> "st" / Nom|Acc Sing ="lest" }
vlast   "zeď" (6) { stem "eď" -> "d" / Nom|Acc Sing ="zeď" }
noc     "s&uo;l" = "sůl" (5) "h&uo;l" = "hůl" (4) "l&e0;ž" = "lež" (5) "v&e0;š" = "veš" "r&e0;z" = "rez"
        "v&e0;s" = "ves" (4)
stavení[Fem] "paní" (7) { Ins Sing "í" }

oko     "oko" (8) "ucho" (6)
muzeum  "studium" (7)
koleno  "koleno" (5)
semeno  "semeno" (4) "břemeno" (4) "plemeno" (4) "temeno" (3) "vemeno" (2) "písmeno" (5)
        "rameno" (6) { + Gen|Loc Plur "ou" }
záda    "prsa" (4) { + Gen|Loc Plur "ou" }  "záda" (6) { Gen Plur "&short;" }  "játra" (4) { Gen Plur ="jater" }
        "vrata" (4)  "kamna" (4)  "ústa" (6)
město   "léto" (6) { Gen Plur "&short;" / + Dat Plur "&short;ům" / + Loc Plur _+"&short;ech" / + Ins Plur "&short;y" }
         "jméno" (7) { Gen Plur "&short;" }  "dílo" (7) { Gen Plur ="děl" }
        "jádro" (6) { Gen Plur ="jader" }
moře    "vejce" (5) { Gen Plur ="vajec" }  "ovoce" (5) [Sing]
kafe    "nebe" (6) { + Plur "es">jablko / - Loc Plur / + Loc Plur "es"+"ích" }  "poledne" (5)  "dopoledne" (5)
        "odpoledne" (5)
kuře    "dítě" (8) { - Plur / Fem Plur ="dět">kost }
stavení "úterý" (6) { stem "ý" / Nom|Gen|Dat|Acc|Voc|Loc Sing "ý" / Ins Sing "ým" / - Plur }
        "století" (7) { + Plur ="stalet">stavení }

vrátný   "vrátný" (3) "hostinský" (3) "hajný" (3) "dospělý" (4) "nemocný" (4) "známý" (4) "příbuzný" (5)
         "obžalovaný" (4) "poddaný" (3) "podřízený" (3) "nadřízený" (3)
průvodčí "průvodčí" (3) "vedoucí" (5) "pracující" (4) "cestující" (4) "mluvčí" (6) "rozhodčí" (5) "krejčí" (3)
         "vrchní" (3) "účetní" (3) "duchovní" (2) "radní" (4)
dovolená "dovolená" (6) "neznámá" (2) "proměnná" (3) "pokojská" (2)
vstupné  "vstupné" (4) "nájemné" (5) "jízdné" (3) "výživné" (3) "kapesné" (2) "poštovné" (2) "pojistné" (4)
         "školné" (3) "odstupné" (3) "cestovné" (2) "výkupné" (2)

taxi
  "taxi" "alibi" "menu" "interview" "tabu" "finále" "semifinále" "čtvrtfinále" "derby" "hobby" "ragby" "rugby"
  "karate" "safari" "kiwi" "kari" "chilli" "suši" "tofu" "graffiti" "bienále" "promile" "penále" "angažmá" "aranžmá"
  "apartmá" "reggae" "blues" "zoo" "dementi" "rekviem" "konkláve" "sushi" "sudoku" "fitness" "country" "wifi" "sci-fi"
  "know-how" "play-off" "sofa" "revma" "krimi" "origami" "ukulele" "harakiri" "sherry" "müsli" "entrée" "tabló"
  "osmifinále" "kamikadze" "cyankáli" "čevapčiči" "tiramisu" "karaoke" "wasabi" "curry" "anime" "pH"
taxi[Fem]       "show" "whisky" "brandy" "revue" "rallye" "party" "párty" "lobby" "madam" "lady" "miss" "image"
                "tsunami" "fantasy" "jury" "whiskey" "superstar" "zombie" "talkshow" "dengue" "science"
taxi[Anim Masc] "atašé" "abbé"
