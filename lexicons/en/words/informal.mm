; Abbreviations, informal spellings, and words younger than WordNet.

@ Lexicon

PRON[Prs 2 Nom|Acc Coll]      "u" = "you" "ya" = "you"
PRON[Prs 2 Gen Poss=Yes Coll] "ur" = "your" "yer" = "your"
PRON[Prs 3 Plur Acc Coll]     "em" = "they" "'em" = "they" "’em" = "they"
ADP[Coll]                     "thru" = "through" "til" = "till" "outta" = "out"
SCONJ[Coll]                   "cos" = "because" "coz" = "because" "cuz" = "because" "tho" = "though" "altho" = "although"
ADV[Coll]                     "kinda" "sorta" "tho" = "though" "prolly" = "probably" "anyways"
VERB[Fin Imp]                 "let's" = "let" "let’s" = "let"
VERB[Coll Part Pres]          "gonna" = "go"
VERB[Coll Fin Ind Pres]       "wanna" = "want" "gotta" = "get" "dunno" = "know"

; Contractions typed without their apostrophe. Those that spell another word (its, well, cant) are left out.
AUX[Fin Polarity=Neg Typo=Yes]
  "dont" = "do" "doesnt" = "do" "didnt" = "do" "isnt" = "be" "arent" = "be" "wasnt" = "be" "werent" = "be"
  "hasnt" = "have" "havent" = "have" "hadnt" = "have" "couldnt" = "could" "shouldnt" = "should" "wouldnt" = "would"

ADP[Abbr=Yes]       "vs" = "versus"
ADV[Abbr=Yes]       "approx" = "approximately" "esp" = "especially" "asap" "btw" "fyi" "imo" "imho" "aka"
                    "e.g." "i.e." "eg" = "e.g." "ie" = "i.e."
INTJ[Abbr=Yes]      "pls" = "please" "plz" = "please" "lol" "lmao" "omg" "wtf"
NOUN[Abbr=Yes Plur] "etc" = "etc." (5) "etc." (5) "ppl" = "people" (3) "thx" = "thanks" "hrs" = "hour" (3)
                    "mins" = "minute" (3) "yrs" = "year" (3) "lbs" = "pound" (3)
NOUN[Abbr=Yes Sing] "a.m." "p.m." "am" = "a.m." "pm" = "p.m." (3) "dept" = "department"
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

noun "app" "smartphone" "podcast" "hashtag" "selfie" "emoji" "username" "login" "webinar" "startup" "screenshot"
     "inbox" "chatbot" "playlist" "voicemail" "download" "upload" "wifi" "meme" "admin" "config" "promo" "combo"
verb "text" "unsubscribe" "unfollow" "retweet" "livestream" "crowdfund" "message"
name "Facebook" "YouTube" "Wikipedia" "Microsoft" "iPhone" "iPad" "Android" "Linux" "Firefox" "Skype" "eBay" "Netflix"
