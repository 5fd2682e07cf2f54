/** The share of a candidate's forms that the dictionary must confirm. */
const LEAST_CONFIRMED = 0.6;
/** A bare entry has no flags to narrow the choice, so it needs more. */
const LEAST_CONFIRMED_BARE = 0.8;
/** A form that the dictionary lacks counts this many times against a candidate. */
const COST_OF_INVENTING = 2;

/** Candidates are compared on these cells. Negation and degrees are settled afterwards, by `limits.tsv`. */
const PLAIN_CELLS = {
  adjective: 'Degree=Pos Polarity=Pos',
  adverb: 'Degree=Pos Polarity=Pos',
  verb: 'Polarity=Pos',
};

const VERB_PREFIX = /^(do|na|o|po|pro|pře|při|roz|s|u|v|z)/;
const ITERATIVE = /[áí]vat$/;

const isTransgressive = ({ tag }) => tag.includes('VerbForm=Conv');

/** Chooses the paradigm and features of dictionary entries. */
export class Placer {
  #context;
  #dictionary;
  #limits;

  constructor(context, dictionary) {
    this.#context = context;
    this.#dictionary = dictionary;
    const columns = ['class', 'probe', 'otherwise'];
    this.#limits = context
      .readTable('vocabulary/limits.tsv', { columns, required: columns })
      .map((row) => row.cells);
  }

  /**
   * The word that a rule makes of an entry, with its plain readings and its further confirmed forms.
   * Nothing if the dictionary confirms none of the rule's paradigms.
   */
  place(entry, rule, confirms) {
    let lemma = rule.replacement ? entry.word.replace(rule.shape, rule.replacement) : entry.word;
    if (rule.replacement && !confirms(lemma)) lemma = lemma.toLowerCase();
    const best = this.#bestCandidate(lemma, rule, confirms);
    if (!best) return undefined;
    const { paradigm, readings } = best;
    const features = rule.wordClass === 'verb' ? this.#verbFeatures(lemma, readings, confirms) : [];
    const probed = [];
    for (const { class: wordClass, probe, otherwise } of this.#limits) {
      if (wordClass !== rule.wordClass) continue;
      const form = this.#probe({ lemma, paradigm, features: probe });
      if (form && confirms(form)) probed.push(form);
      else if (form) features.push(otherwise);
    }
    return {
      word: { lemma, paradigm, features: features.join(' '), position: rule.position },
      readings,
      probed,
    };
  }

  #bestCandidate(lemma, { wordClass, paradigms }, confirms) {
    const least = wordClass === 'bare' ? LEAST_CONFIRMED_BARE : LEAST_CONFIRMED;
    let best;
    for (const paradigm of paradigms) {
      const readings = this.#context.inflect({ lemma, paradigm, features: PLAIN_CELLS[wordClass] });
      if (readings.length === 0) continue;
      if (paradigms.length === 1) return { paradigm, readings };
      // The dictionary has few transgressives, so their absence says nothing.
      const forms = new Set(readings.filter((reading) => !isTransgressive(reading)).map(({ form }) => form));
      let confirmed = 0;
      for (const form of forms) if (confirms(form)) confirmed++;
      const score = confirmed - COST_OF_INVENTING * (forms.size - confirmed);
      if (confirmed >= least * forms.size && (!best || score > best.score))
        best = { paradigm, readings, score };
    }
    return best;
  }

  /** The form that has the word's features, if its paradigm has such a cell. */
  #probe(word) {
    const wanted = word.features.split(' ');
    return this.#context.inflect(word).find(({ tag }) => wanted.every((part) => tag.includes(part)))?.form;
  }

  /** Only an imperfective verb has a participle such as dělající; failing that, a prefix marks the perfective. */
  #verbFeatures(lemma, readings, confirms) {
    const isImperfective =
      readings.some(
        (reading) =>
          isTransgressive(reading) &&
          this.#dictionary.lists(`${reading.form}í`) &&
          reading.form.endsWith('c'),
      ) ||
      ITERATIVE.test(lemma) ||
      !VERB_PREFIX.test(lemma);
    const passives = readings.filter(({ tag }) => tag.includes('Voice=Pass'));
    const hasPassive = passives.filter(({ form }) => confirms(form)).length * 3 > passives.length;
    return [`Aspect=${isImperfective ? 'Imp' : 'Perf'}`, `passive=${hasPassive ? 'yes' : 'no'}`];
  }
}
