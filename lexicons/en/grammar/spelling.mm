; What happens where a suffix meets a stem.

@ Alphabets
; A stem of several syllables ends in &stress; when its last consonant doubles: admit&stress;, but visit.
; &keep; shields the end of a stem from every rule: stomach&keep;s.
Lexical : ? stress keep
Surface : ?

@ Classes
Vowel     : a e i o u
Doubling  : b d f g k l m n p r s t v z
Consonant : Doubling c h j q w x
Sibilant  : s x z
; The first letters of -ed, -er, -est, -ing and -able.
Opening   : e i a

@ Pairs
Double  : <Doubling Doubling>/Doubling
InsertE : e/<>
DropE   : <>/e

@ Spelling
stress_is_silent : <=> - <>/stress -
keep_is_silent   : <=> - <>/keep -

stopped    : <=> ~|"-"|+ (y) {Consonant} Vowel - Double - + Opening
quitting   : <=> ~|"-"|+ (s) q u Vowel - Double - + Opening
admitted   : <=> - Double - stress + Opening
panicked   : <=> Vowel - <c k>/c - + e|i

baked      : <=> - DropE - + e
baking     : <=> Consonant|u - DropE - + i
lovable    : <=> !c|g|e - DropE - + a
dying      : <=> - y/<i e> - + i n g

boxes      : <=> Sibilant (stress) + - InsertE - s ~
churches   : <=> c|s h + - InsertE - s ~

flies      : <=> Consonant - <i e>/y - + s ~
colloquies : <=> q u - <i e>/y - + s ~
happier    : <=> Consonant - i/y - + e|a|l|m|n|f
