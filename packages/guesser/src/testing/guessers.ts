import { Interner } from '@lemmata/model';

const [PLAIN, ENDSTRING, BEGINNING] = [0, 1, 2];
/** Stands before a whole word. */
const WORD_START = '^';

/** A guesser's input from rows of `form lemma tag`. Each form is a stem of its own, with one cell for each row. */
export function inputOf(rows, endstrings = []) {
  const triples = rows.map((row) => row.split(' '));
  const forms = [...new Set(triples.map(([form]) => form))].sort();
  const tags = [...new Set(triples.map(([, , tag]) => tag))].sort();
  const [endings, lexemes] = [new Interner(), new Interner()];
  endings.intern('');
  const lexemeOf = ([form, lemma, tag]) => {
    let kept = 0;
    while (kept < form.length && form[kept] === lemma[kept]) kept++;
    const append = endings.intern(lemma.slice(kept));
    const lexeme = { paradigm: tags.indexOf(tag), cut: form.length - kept, append, weight: 0 };
    return lexemes.intern(lexeme, JSON.stringify(lexeme));
  };
  const classes = forms.map((form) => Int32Array.from(triples.filter(([own]) => own === form).map(lexemeOf)));
  let end = 0;
  const ends = Uint32Array.from(forms, (form) => (end += form.length));
  return {
    entries: {
      tags,
      prefixes: [''],
      endings: endings.values,
      patterns: [],
      slots: tags.map((_, tag) => ({ prefix: 0, places: 1, readings: [{ tag, penalty: 0 }] })),
      paradigms: tags.map((_, slot) => ({ slots: [slot], endings: [0], patterns: [-1] })),
      lexemes: lexemes.values,
      classes,
      stems: {
        units: Uint16Array.from(forms.join(''), (letter) => letter.charCodeAt(0)),
        starts: ends.map((at, stem) => at - forms[stem].length),
        ends,
        classes: Uint32Array.from(forms.keys()),
      },
    },
    endstrings: endstrings
      .map((row) => row.split(' '))
      .map(([ending, lemmaEnding, tag]) => ({ ending, lemmaEnding, tag })),
    scheme: {
      contextOf: () => PLAIN,
      contexts: [PLAIN],
      endstringContext: ENDSTRING,
      beginningContext: BEGINNING,
      beginningUnits: 2,
      wordStart: WORD_START.charCodeAt(0),
    },
  };
}

/** Every ending that a guesser of `input` kept, with its readings. `^red` is a whole word. */
export function keptEndings({ tables, automaton }, input) {
  const { values, firstArc, labels, targets } = automaton;
  const tags = [...input.entries.tags, ...tables.extraTags];
  const readingsOf = ({ glosses, scores }) =>
    [...glosses].flatMap((gloss, i) => {
      const { edit, tags: own } = tables.glosses[gloss];
      return [...own].map((tag) => ({ ...edit, tag: tags[tag], score: scores[i] }));
    });
  const kept = new Map();
  const visit = (state, ending, list) => {
    if (values[state] >= 0) {
      const { successors } = tables;
      list = successors ? successors.lists[(successors.starts[list] ?? 0) + values[state]] : values[state];
      kept.set(ending, readingsOf(tables.lists[list]));
    }
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++)
      visit(targets[arc], String.fromCharCode(labels[arc]) + ending, list);
  };
  const root = values.length - 1;
  for (let arc = firstArc[root]; arc < firstArc[root + 1]; arc++) visit(targets[arc], '');
  return kept;
}

/** The readings, as `lemma tag`, that the longest kept ending gives a word. */
export function guess(kept, word) {
  const whole = WORD_START + word;
  const ending = Array.from({ length: whole.length + 1 }, (_, at) => whole.slice(at)).find((one) =>
    kept.has(one),
  );
  return (kept.get(ending) ?? []).map(
    ({ endCut, append, tag }) => `${word.slice(0, word.length - endCut)}${append} ${tag}`,
  );
}
