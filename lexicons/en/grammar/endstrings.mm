; Endings that tell the class of an unknown word. A word of the dictionary keeps its own readings: prism, organism.

@ Endstrings

noun "ism" "ist" "ization" "isation" "ification" "ology" "ography" "ocracy" "ectomy" "ness" "ship" "hood" "phobia"
singular "itis"
verb "ize" "ify"
adjective "esque" "less" "ous" "able" "ible"
adverb "ically" "ously" "ingly" "wise"

; Places: Jalalabad, Waziristan, Volgograd, Gettysburg.
name "abad" "istan" "grad" "burg" "ville" "borough" "shire"

; Surnames: Saakashvili, Shevardnadze, Kowalski, Shevchenko, Ionescu, Papadopoulos.
name "shvili" "adze" "idze" "owski" "ewski" "ovsky" "enko" "escu" "poulos" "ovich" "sson"
