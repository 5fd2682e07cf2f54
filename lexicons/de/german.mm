; German, with Universal Dependencies tags. Model-written.

#include "grammar/features.mm"
#include "grammar/adjectives.mm"
#include "grammar/nouns.mm"
#include "grammar/endstrings.mm"
#include "grammar/context.mm"

#include "words/pronouns.mm"
#include "words/function-words.mm"
#include "words/adverbs.mm"
#include "words/numerals.mm"
#include "words/adjectives.mm"
#include "words/nouns.mm"
#include "words/names.mm"
#include "words/abbreviations.mm"
#include "words/elements.mm"
