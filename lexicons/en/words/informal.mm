; Abbreviations, informal spellings, and words younger than WordNet.

@ Lexicon

PRON[Prs 2 Nom|Acc Coll]      "u" = "you" "ya" = "you"
PRON[Prs 2 Gen Poss=Yes Coll] "ur" = "your" "yer" = "your"
PRON[Prs 3 Plur Acc Coll]     "em" = "they" "'em" = "they" "’em" = "they"
ADP[Coll]                     "thru" = "through" "til" = "till"
SCONJ[Coll]                   "cos" = "because" "coz" = "because" "cuz" = "because" "tho" = "though" "altho" = "although"
ADV[Coll]                     "kinda" "sorta" "tho" = "though" "prolly" = "probably" "anyways"

ADP[Abbr=Yes]       "vs" = "versus" "vs." = "versus" "w/" = "with" "w/o" = "without"
ADV[Abbr=Yes]       "approx" = "approximately" "esp" = "especially" "asap" "btw" "fyi" "imo" "imho" "aka"
                    "e.g." "i.e." "eg" = "e.g." "ie" = "i.e."
INTJ[Abbr=Yes]      "pls" = "please" "plz" = "please" "lol" "lmao" "omg" "wtf"
NOUN[Abbr=Yes Plur] "etc" = "etc." (5) "etc." (5) "ppl" = "people" (3) "thx" = "thanks" "hrs" = "hour" (3)
                    "mins" = "minute" (3) "yrs" = "year" (3) "lbs" = "pound" (3)
NOUN[Abbr=Yes Sing] "a.m." "p.m." "am" = "a.m." "pm" = "p.m." (3) "AM" = "a.m." (15) "PM" = "p.m." (6) "dept" = "department"
                    "govt" = "government" "appt" = "appointment" "mgmt" = "management"
                    "msg" = "message" "yr" = "year" (1) "hr" = "hour" (1)
PROPN[Abbr=Yes Sing]
  "Jan" = "January" (3) "Feb" = "February" (3) "Mar" = "March" (3) "Apr" = "April" (3) "Jun" = "June" (3)
  "Jul" = "July" (3) "Aug" = "August" (3) "Sep" = "September" (3) "Sept" = "September" (3) "Oct" = "October" (3)
  "Nov" = "November" (3) "Dec" = "December" (3)
  "Mon" = "Monday" (3) "Tue" = "Tuesday" (3) "Tues" = "Tuesday" (3) "Wed" = "Wednesday" "Thu" = "Thursday" (3)
  "Thurs" = "Thursday" (3) "Fri" = "Friday" (3)
  "Ave" = "Avenue" "Blvd" = "Boulevard" "Rd" = "Road" "Ltd" "Corp" "Inc" "LLC" "Dr" "Prof" "Gov" "Sen" "Rev" "Lt" "Sgt"
  ; In capitals this is more often the country than the pronoun.
  "US" (15)

; With the full stop, which then ends no sentence.
PROPN[Abbr=Yes Sing]
  "Jan." = "January" (5) "Feb." = "February" (5) "Mar." = "March" (5) "Apr." = "April" (5) "Jun." = "June" (5)
  "Jul." = "July" (5) "Aug." = "August" (5) "Sep." = "September" (5) "Sept." = "September" (5) "Oct." = "October" (5)
  "Nov." = "November" (5) "Dec." = "December" (5) "Mon." = "Monday" (5) "Tue." = "Tuesday" (5) "Tues." = "Tuesday" (5)
  "Thu." = "Thursday" (5) "Thurs." = "Thursday" (5) "Fri." = "Friday" (5) "Mr." (5) "Mrs." (5) "Ms." (5) "Dr." (5)
  "Prof." (5) "Rev." (5) "Hon." (5) "Gov." (5) "Sen." (5) "Rep." (5) "Pres." (5) "Gen." (5) "Col." (5) "Maj." (5)
  "Capt." (5) "Lt." (5) "Sgt." (5) "Pvt." (5) "Adm." (5) "Jr." (5) "Sr." (5) "St." (5) "Mt." (5) "Ft." (5) "Ave." (5)
  "Blvd." (5) "Rd." (5) "Co." (5) "Corp." (5) "Inc." (5) "Ltd." (5) "Bros." (5) "Calif." (5) "Fla." (5) "U.S." (5)
  "U.K." (5) "U.N." (5) "U.S.A." (5) "D.C." (5) "L.A." (5) "N.Y." (5)
NOUN[Abbr=Yes Sing]
  "dept." = "department" "govt." = "government" "ext." "fig." = "figure" (-2) "No." = "number" (-2) "p.s." "Ph.D."
  "pp." = "page" "tel." = "telephone" "vol." = "volume"
ADV[Abbr=Yes] "approx." = "approximately" "cf."

noun "app" "smartphone" "podcast" "hashtag" "selfie" "emoji" "username" "login" "webinar" "startup" "screenshot"
     "inbox" "chatbot" "playlist" "voicemail" "download" "upload" "wifi" "meme" "admin" "config" "promo" "combo"
verb "text" "unsubscribe" "unfollow" "retweet" "livestream" "crowdfund" "message"
name "Facebook" "YouTube" "Wikipedia" "Microsoft" "iPhone" "iPad" "Android" "Linux" "Firefox" "Skype" "eBay" "Netflix"

; The particles of names: Osama bin Laden, Leonardo da Vinci.
name
  "al" (6) "bin" (3) "da" (4) "de" (6) "del" (4) "el" (4) "ibn" (4) "van" (3) "von" (6)
  "Al" (6) "Bin" (3) "Da" (4) "De" (6) "Del" (4) "El" (4) "Ibn" (4) "Van" (3) "Von" (6)

; Words with signs or spaces, which running text would otherwise cut up.
PROPN[Sing] "AT&T" "C++" "C#" "F#" ".NET" "S&P"
NOUN[Abbr=Yes Sing] "R&D" "Q&A" "R&B" "B&B" "M&A"
adverb "per se" "vice versa" "a priori" "et al."
AUX[Fin Ind Pres] "'tis" = "be"
AUX[Fin Ind Past] "'twas" = "be"
