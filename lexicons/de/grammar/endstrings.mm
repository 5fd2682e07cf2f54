; Endings that tell the class of an unknown word.

@ Endstrings

ADV "erweise" "wärts" "maßen"
