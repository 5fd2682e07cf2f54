@ Lexicon

NUM[Card]
  "zero" "one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten" "eleven" "twelve" "thirteen" "fourteen"
  "fifteen" "sixteen" "seventeen" "eighteen" "nineteen" "twenty" "thirty" "forty" "fifty" "sixty" "seventy" "eighty"
  "ninety" "hundred" "thousand" "million" "billion" "trillion"

adjective[Ord]
  "first" (9) "second" (8) "third" (7) "fourth" (6) "fifth" (5) "sixth" (5) "seventh" (5) "eighth" (5) "ninth" (5)
  "tenth" (5) "eleventh" (4) "twelfth" (4) "thirteenth" (4) "fourteenth" (4) "fifteenth" (4) "sixteenth" (4)
  "seventeenth" (4) "eighteenth" (4) "nineteenth" (4) "twentieth" (4) "thirtieth" (3) "fortieth" (3) "fiftieth" (3)
  "sixtieth" (3) "seventieth" (3) "eightieth" (3) "ninetieth" (3) "hundredth" (3) "thousandth" (3) "millionth" (3)

ADV[Mult] "once" (8) "twice" (6) "thrice"

NUM[Card]
  "II" (-6) "III" (-6) "IV" (-6) "VI" (-6) "VII" (-6) "VIII" (-6) "IX" (-6) "XI" (-6) "XII" (-6)
