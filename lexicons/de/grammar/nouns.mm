; Declensions for the nouns and names of words/, and for the adjectives that serve as nouns.
; The package of nouns brings its own forms.

@ Classes
Sibilant : s ß x z

@ Paradigms

singular : NOUN[Sing]
  Nom|Acc|Dat _

feminine : singular [Fem]
  Gen _

strong : singular
  stem $genitive Sibilant -> Sibilant "&+;es" | "" -> "&+;s"
  Gen $genitive

; Each of these is a plural, and follows a singular as a second parent.
plural_e : NOUN
  Nom|Acc|Gen Plur $plural+"e"
  Dat Plur         $plural+"en"

plural_er : NOUN
  Nom|Acc|Gen Plur $plural+"er"
  Dat Plur         $plural+"ern"

plural_n : NOUN
  stem $plural "e" | ""
  Nom|Acc|Dat|Gen Plur $plural+"en"

plural_s : NOUN
  Nom|Acc|Dat|Gen Plur "s"

plural_bare : NOUN
  stem $dative "n" -> "n" | "" -> "&+;n"
  Nom|Acc|Gen Plur $plural
  Dat Plur         $dative

Frau : feminine plural_n NOUN[Fem Sing]
Steuer : feminine NOUN[Fem Sing]
  Nom|Acc|Dat|Gen Plur "n"
Tag : strong plural_e NOUN[Sing]
  + Gen Sing "es"
  + Dat Sing "e" (-2)
Band : strong plural_er NOUN[Sing]
  + Gen Sing "es"
Wagen : strong plural_bare NOUN[Sing]
Auto : strong plural_s NOUN[Sing]
Junge : NOUN[Masc]
  Nom Sing             _
  Acc|Dat|Gen Sing     "n"
  Nom|Acc|Dat|Gen Plur "n"
Mensch : NOUN[Masc]
  Nom Sing             _
  Acc|Dat|Gen Sing     "en"
  Nom|Acc|Dat|Gen Plur "en"
Lehrerin : feminine NOUN[Fem Sing]
  Nom|Acc|Dat|Gen Plur "nen"
Pizzeria : feminine plural_s NOUN[Fem Sing]
Realismus : NOUN[Masc Sing]
  Nom|Acc|Dat|Gen _

; der Angestellte, ein Angestellter, die Angestellte, das Gute
adjectival : NOUN
  stem "e"
  _>declension

name : PROPN[Sing]
  stem $genitive Sibilant -> Sibilant | "" -> "&+;s"
  Nom|Acc|Dat _
  Gen         $genitive

feminine_name : PROPN[Fem Sing]
  Nom|Acc|Dat|Gen _

plural_name : PROPN[Plur]
  Nom|Acc|Dat|Gen _

; A noun made from a verb may head a compound though it is no word alone: Arbeit-nehmer, Grundstein-legung.
; vocabulary/elements.js gives each verb's stem these.
agent_head : Wagen NOUN[Masc Sing] (last)
feminine_agent_head : Lehrerin (last)
action_head : Frau (last)
