; Endings that tell the class of an unknown word.

@ Endstrings

ADV "erweise" "wärts" "maßen"

; Surnames: Oberberger, Haslinger, Niedermaier, Kowalski, Andersson, Papadakis.
name['Fem,Masc'] "berger" "inger" "maier" "mayer" "meier" "meyer" "owski" "ewski" "sson" "akis" "idis" "poulos"
