; Vowel harmony, consonant gradation and the vowel changes before the plural i.

@ Alphabets
; AA        a or ä, by vowel harmony
; VV        the vowel before it, again
; KK PP TT  a stop that gradates: kaup&PP;a gives kauppa and kaupan
; EE        the stem vowel of ovi, oven
; II        the plural sign, i or j
; XX        the lost last consonant of liike, which still closes the syllable
Lexical : ? AA VV KK PP TT EE II XX
Surface : ?

@ Classes
Back      : a o u
Vowel     : Back ä ö y e i EE
Consonant : b d f g h j k l m n p r s t v KK PP TT XX
Neutral   : Consonant e i EE II VV

@ Spelling

; A suffix has a after a back vowel, and ä otherwise. Harmony passes over e and i.
talossa   : <=> Back {Neutral +} - a/AA -
kylässä   : =>  - ä/AA -

; A stop is weak at the start of a short closed syllable: one vowel, perhaps the plural i, and a consonant that
; opens no further syllable.
pankin    : <=> k           - <>/KK -    Vowel {+ II} Consonant (+) Consonant|~
kengän    : <=> n           - g/KK -     Vowel {+ II} Consonant (+) Consonant|~
jäljen    : <=> l|r         - j/KK -     e|EE {+ II} Consonant (+) Consonant|~
jalan     : <=> l|r         - <>/KK -    Back|ä|ö|y {+ II} Consonant (+) Consonant|~
luvun     : <=> u|y         - v/KK -     u|y {+ II} Consonant (+) Consonant|~
tuen      : <=> u|y         - <>/KK -    a|ä|e|EE {+ II} Consonant (+) Consonant|~
pojan     : <=> a|o         - j/<i KK> - a {+ II} Consonant (+) Consonant|~
joen      : <=> a|e|i|o|ä|ö - <>/KK -    Vowel {+ II} Consonant (+) Consonant|~
kaupan    : <=> p           - <>/PP -    Vowel {+ II} Consonant (+) Consonant|~
kamman    : <=> m           - m/PP -     Vowel {+ II} Consonant (+) Consonant|~
leivän    : <=> Vowel|l|r   - v/PP -     Vowel {+ II} Consonant (+) Consonant|~
tytön     : <=> t           - <>/TT -    Vowel {+ II} Consonant (+) Consonant|~
rannan    : <=> n           - n/TT -     Vowel {+ II} Consonant (+) Consonant|~
illan     : <=> l           - l/TT -     Vowel {+ II} Consonant (+) Consonant|~
kerran    : <=> r           - r/TT -     Vowel {+ II} Consonant (+) Consonant|~
kadun     : <=> Vowel|h     - d/TT -     Vowel {+ II} Consonant (+) Consonant|~
; Anywhere else it is strong.
pankki    : =>  - k/KK -
kauppa    : =>  - p/PP -
katu      : =>  - t/TT -

; Before the plural i, a becomes o if the first vowel of a two-syllable word is unrounded, and drops otherwise.
kaloissa  : <=> ~ {Consonant} a|e|i (Vowel) Consonant {Consonant} - o/a - + II
koirissa  : <=> ~ {Consonant} o|u (Vowel) Consonant {Consonant} - <>/a - + II
kylissä   : <=> Consonant - <>/ä - + II
pankeissa : <=> Consonant - e/i - + II
maissa    : <=> - <>/Vowel - Vowel + II
vieraissa : <=> - <>/VV - + II

; The plural i is j between vowels.
taloja    : <=> Consonant o|u|y|ö|o/a|e/i + - j/II - + e|AA
taloissa  : =>  - i/II -

ovi       : <=> - i/EE - ~
ovissa    : <=> - <>/EE - + II
oven      : =>  - e/EE -

liikettä  : <=> - t/XX - + t
liike     : =>  - <>/XX -

kalaan    : <=> a {+ h} - a/VV - (+) Consonant
oveen     : <=> e|EE {+ h} - e/VV - (+) Consonant
ristiin   : <=> i {+ h} - i/VV - (+) Consonant
taloon    : <=> o {+ h} - o/VV - (+) Consonant
puuhun    : <=> u {+ h} - u/VV - (+) Consonant
hyllyyn   : <=> y {+ h} - y/VV - (+) Consonant
kylään    : <=> ä {+ h} - ä/VV - (+) Consonant
työhön    : <=> ö {+ h} - ö/VV - (+) Consonant
