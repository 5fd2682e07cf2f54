; A model-written sample of Finnish nouns, with Universal Dependencies tags.

#include "spelling.mm"
#include "paradigms.mm"
#include "nouns.mm"
