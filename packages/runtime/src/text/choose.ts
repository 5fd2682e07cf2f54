import type { Choice } from './choices.js';
import { heaviestPath } from './context/heaviest-path.js';
import type { Placed, Sentence } from './sentence-builder.js';
import type { Vocabulary } from './vocabulary.js';

/** How a sentence is read. */
export interface Reading {
  /** For each token. */
  chosen: Choice[];
  /** By token: the lemma of a verb together with its separated particle. */
  joinedLemmas?: Map<number, string>;
}

/** A particle's verb is at most this many tokens before it. */
const MAX_PARTICLE_DISTANCE = 40;

/** The lemmas of the verbs whose particles end their clauses: `fängt … an` is the dictionary's `anfängt`. */
function joinParticles(
  tokens: Placed[],
  chosen: Choice[],
  { settings, entries }: Vocabulary,
): Map<number, string> {
  const lemmas = new Map<number, string>();
  tokens.forEach(({ piece: { form, choices } }, at) => {
    const next = chosen[at + 1]?.read[0].upos ?? 'PUNCT';
    const endsClause = next === 'PUNCT' || next === 'CCONJ';
    if (!endsClause || tokens[at + 1]?.piece.form === '-') return;
    if (!choices.some(({ read }) => settings.particles.includes(read[0].upos))) return;
    for (let verb = at - 1; verb >= Math.max(0, at - MAX_PARTICLE_DISTANCE); verb--) {
      const [word] = chosen[verb].read;
      if (!/^(?:VERB|AUX)$/.test(word.upos) || lemmas.has(verb)) continue;
      const joined = (form + word.lemma).toLowerCase();
      const entry = entries
        .listed((form + word.form).toLowerCase())
        .find(({ lemma }) => lemma.toLowerCase() === joined);
      if (entry) lemmas.set(verb, entry.lemma);
      if (entry) return;
    }
  });
  return lemmas;
}

/** Chooses a reading for each token of a sentence, among all its choices or those of `positions`. */
export function choose(
  { tokens }: Sentence,
  vocabulary: Vocabulary,
  positions = tokens.map(({ piece }) => piece.choices),
): Reading {
  const path = vocabulary.context && heaviestPath(vocabulary.context, positions);
  const chosen = positions.map((choices, at) => choices[path?.[at] ?? 0]);
  if (!vocabulary.settings.particles.length) return { chosen };
  return { chosen, joinedLemmas: joinParticles(tokens, chosen, vocabulary) };
}
