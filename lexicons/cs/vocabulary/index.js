// Turns the entries of dictionary-cs into words of the grammar. README.md describes the method.

import { Dictionary } from './dictionary.js';
import { Frequencies } from './frequency.js';
import { Mapping } from './mapping.js';
import { Placer } from './placement.js';

/** A listed reading this heavy accounts for all uses of its form in the frequency lists. */
const DOMINANT_WEIGHT = 7;
/** How many unplaced entries the build names. */
const EXAMPLES = 10;

/** The dictionary's flags make no difference between these and an adjective, a verb or a noun. */
const OPEN_TYPE = { DET: 'ADJ', AUX: 'VERB', PRON: 'ADJ', PART: 'ADV', CCONJ: 'ADV' };

/** Words with one key are one word, as far as the dictionary can tell. */
function keyOf(lemma, tag) {
  const [type] = tag.split('|', 1);
  const isNoun = type === 'NOUN' || type === 'PROPN';
  const gender = isNoun ? /Animacy=\w+|Gender=\w+/.exec(tag)?.[0] : '';
  return `${lemma} ${OPEN_TYPE[type] ?? type} ${gender}`;
}

export default function* vocabulary(context) {
  const dictionary = new Dictionary(context.readHunspell('dictionary-cs/index.dic'));
  const placer = new Placer(context, dictionary);
  const frequencies = new Frequencies(context);
  const common = new Mapping(context, 'vocabulary/words.tsv');
  const names = new Mapping(context, 'vocabulary/names.tsv');

  const words = [];
  const taken = new Set();
  const listedForms = new Set();
  const unattached = new Set(dictionary.loose.map((entry) => entry.word));

  for (const { form, lemma, tag, weight = 0 } of context.listed()) {
    if (!tag.includes('Abbr=Yes')) taken.add(keyOf(lemma, tag));
    if (/^(DET|ADV|ADJ\|.*Degree=[CS])/.test(tag)) taken.add(keyOf(form, tag));
    listedForms.add(form);
    unattached.delete(form);
    if (weight >= DOMINANT_WEIGHT) frequencies.ignore(form);
  }

  /** Adds the words that an entry stands for, and tells whether there are any. */
  function place(entry) {
    const confirms = dictionary.evidenceFor(entry);
    let isPlaced = listedForms.has(entry.word);
    for (const rule of (/^\p{Lu}/u.test(entry.word) ? names : common).rulesFor(entry)) {
      const placed = placer.place(entry, rule, confirms);
      if (!placed) continue;
      isPlaced = true;
      const { word, readings, probed } = placed;
      const key = keyOf(word.lemma, readings[0].tag);
      if (taken.has(key)) continue;
      taken.add(key);
      words.push(word);
      frequencies.add(word, readings);
      for (const { form } of readings) unattached.delete(form);
      for (const form of probed) unattached.delete(form);
    }
    return isPlaced;
  }

  const unplaced = dictionary.heads.filter((entry) => !place(entry));
  let attached = 0;
  for (const entry of dictionary.loose)
    if (!unattached.has(entry.word)) attached++;
    else if (!place(entry)) unplaced.push(entry);

  const weights = frequencies.weights();
  for (const word of words) yield { ...word, weight: weights.get(word) ?? 0 };

  const total = dictionary.heads.length + dictionary.loose.length;
  const step = Math.ceil(unplaced.length / EXAMPLES);
  const examples = unplaced.filter((_, index) => index % step === 0).map((entry) => entry.word);
  context.report({
    severity: 'note',
    message:
      `of ${total} entries of dictionary-cs, ${total - attached - unplaced.length} are lemmas, ${attached} are forms ` +
      `of other words, and ${unplaced.length} could not be placed, such as ${examples.join(', ')}`,
  });
}
