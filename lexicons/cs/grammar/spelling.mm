; Sound alternations and orthography. The tables hold one deep shape of each stem and ending; these rules spell them.

@ Alphabets
Lexical : ?
  e0     ; the fleeting e:                                 pes, psa
  uo     ; ů in a closed last syllable, else o:            dům, domu
  eu     ; the vocative's vowel:                           pane, vojáku
  ei     ; the masculine locative plural's vowel:          hradech, rybnících
  ea     ; the neuter locative plural's vowel:             městech, jablkách
  yi     ; y, or i after a soft sound:                     ženy, Dáši
  ; The rest are silent. They open an affix and say what it does to the stem.
  soft   ; first palatalisation:                           matka, matčin
  iot    ; iotation:                                       prosit, prošen
  hard   ; no palatalisation, in borrowed suffixes:        teror, terorista
  jer    ; e breaks up a final cluster:                    matka, matek
  short  ; the last vowel shortens:                        kráva, krav
  long   ; the a of a participle lengthens:                dělaný, dělán
  imp    ; the imperative's vowel may drop:                mysli, pros
Surface : ?

@ Classes
Vowel     : a á e é ě i í o ó u ú ů y ý ä ë ö ü
Velar     : k g h
Labial    : b f m p v w
Dental    : d t n
Palatal   : ď ť ň
Hushing   : c č j ř š ž
Liquid    : l r
Sibilant  : s z x
Obstruent : Velar Labial Dental Palatal Hushing Sibilant q
Consonant : Obstruent Liquid
Plain     : Velar Labial Dental Hushing Sibilant Liquid    ; spelled alike before every vowel
Trigger   : soft iot hard jer short long imp

@ Pairs
Silent     : <>/soft <>/iot <>/hard <>/jer <>/short <>/long <>/imp
First      : č/k ž/h ž/g š/<c h> č/c ř/r
Second     : c/k z/h z/g š/<c h>
Cluster    : <š t>/<s k> <č t>/<c k>
Iotate     : z/d c/t š/s ž/z <š t>/<s t> <ž d>/<z d> <š l>/<s l> <š t>/<s k>
Soften     : ď/d ť/t ň/n
DropHook   : d/ď t/ť n/ň
HookOnE    : <d ě>/ď <t ě>/ť <n ě>/ň
Shorten    : a/á e/é i/í y/ý u/<o u>
DropVowel  : <>/<imp i> <>/<imp ě>
Insert     : e/<>

@ Spelling
silent : => - Silent -

; Palatalisation
first_palatalisation  : <=> - First - + soft|iot                 ; Praha, pražský
second_palatalisation : <=> - Second - + ě|i|í|ei                ; ruka, ruce
r_before_front_vowel  : <=> - ř/r - + ě|i|í                      ; sestra, sestře
r_in_vocative         : <=> Obstruent - ř/r - * eu NOUN[Anim] PROPN[Anim]    ; Petr, Petře
cluster_in_plural     : <=> - Cluster - + í ~                    ; český, čeští
cluster_in_degrees    : <=> - Cluster - + soft ě                 ; český, češtější
iotation              : <=> - Iotate - + iot                     ; platit, placen
dental_softens        : <=> - Soften - + soft a|á|o|u            ; Kanada, Kanaďan

; ď, ť and ň pass their hook to a following e, and lose it before i.
hook_drops       : <=> - DropHook - + (soft hard) e|ě|i|í|ei|yi    ; loď, lodi
hook_drops_to_e0 : <=> - DropHook - {+ Trigger} ě/e0             ; Zdeňka, Zdeněk
hook_moves       : <=> Palatal + {Trigger} - ě/e -               ; dlaň, dlaně

; ě is written only after labials and after d, t and n.
e_after_other  : <=> Hushing|Sibilant|Liquid|Vowel|g|h + {Trigger} - e/ě -    ; škola, škole
e_after_c      : <=> k + - e/ě -                                              ; deska, desce
e_after_č      : <=> !s|c k + soft - e/ě -                                    ; horký, horčejší

; A dental that softens shows it on the e.
ě_after_dental : <=> Dental + soft - ě/e -                                    ; chránit, chráněn
ě_after_št     : <=> s|z d|k|t + iot (short) - ě/e -                          ; čistit, čištěn

; The fleeting e sounds when no vowel follows the next consonant.
fleeting_e       : <=> Plain {+ Trigger} - e/e0 - (+) Consonant {+ Trigger} Consonant|e0|~
fleeting_hooked  : <=> Palatal {+ Trigger} - ě/e0 - (+) Consonant {+ Trigger} Consonant|e0|~
fleeting_dropped : =>  - <>/e0 -

closed_syllable : <=> - ů/uo - Consonant + ~
open_syllable   : =>  - o/uo -

; The inserted e. Syllabic l and r need none: vlna, vln.
insert_before_k        : <=> Labial|Dental|Hushing|Sibilant|Liquid|g|h - Insert - k + (soft) jer    ; matek
insert_after_palatal   : <=> - HookOnE - k + jer                                             ; loďka, loděk
insert_before_sonorant : <=> Obstruent (+) - Insert - l|m|n|r + (soft) jer                        ; sester
insert_after_r         : <=> Vowel r - Insert - b|l|m|n + (soft) jer                         ; továren
insert_after_l         : <=> Vowel l - Insert - b|m|n + jer                                  ; palem
insert_before_b        : <=> č|d|s|t|v|z|ž - Insert - b + (soft) jer                         ; služeb
insert_before_t        : <=> a|u c h - Insert - t + jer                                      ; šachet
insert_before_v        : <=> h|k|t|z - Insert - v + (soft) jer                               ; bitev
insert_in_arv          : <=> a r - Insert - v + (soft) jer                                   ; barev

; Vowel length
shortening  : <=> - Shorten - Consonant (Consonant) + (soft iot) short
lengthening : <=> - á/a - (+) n + long

; The imperative keeps its vowel only after a cluster. Without it, the stem shortens and softens.
imperative_after_vowel    : <=> Vowel (+) Consonant + - DropVowel -             ; pros
imperative_after_syllabic : <=> Consonant Liquid (+) Consonant + - DropVowel -  ; mlč
imperative_after_soft     : <=> Palatal + - DropVowel -                         ; pojď
imperative_after_ch       : <=> Vowel c h + - DropVowel -                       ; nech
imperative_after_pust     : <=> p u s t + - DropVowel -                         ; pusť
imperative_after_č        : <=> j|d č + - DropVowel -                           ; půjč
imperative_shortens       : <=> - Shorten - Consonant + DropVowel               ; chválit, chval
imperative_softens        : <=> - Soften - + DropVowel                          ; platit, plať

; Endings whose vowel depends on the stem's last sound
vocative_u   : <=> Velar + - u/eu -
vocative_e   : =>  - e/eu -
locative_í   : <=> Velar|Hushing|Palatal|Vowel + - í/ei -
locative_e   : =>  - e/ei -
neuter_á     : <=> Velar + - á/ea -
neuter_e     : =>  - e/ea -
soft_i       : <=> Hushing|Palatal + - i/yi -
hard_y       : =>  - y/yi -
