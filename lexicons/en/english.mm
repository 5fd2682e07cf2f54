; English, with Universal Dependencies tags. Model-written.

#include "grammar/features.mm"
#include "grammar/spelling.mm"
#include "grammar/paradigms.mm"
#include "grammar/derivations.mm"
#include "grammar/endstrings.mm"
#include "grammar/context.mm"

#include "words/pronouns.mm"
#include "words/auxiliaries.mm"
#include "words/function-words.mm"
#include "words/numerals.mm"
#include "words/irregular.mm"
#include "words/informal.mm"
#include "words/elements.mm"
