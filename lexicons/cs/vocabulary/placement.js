import { NEGATION_FLAG } from './dictionary.js';
import { WordSet } from './word-set.js';

/** @import { Entry, HunspellEntry, ModuleContext } from '@lemmata/compiler' */
/** @import { Dictionary, Evidence } from './dictionary.js' */
/** @import { Exceptions } from './exceptions.js' */
/** @import { MappingRule } from './mapping.js' */

/** @typedef {{ lemma: string, paradigm: string, features: string, tag: string, comparative?: string }} Placed */
/** @typedef {{ cells: string, decides(reading: Entry): boolean, leastConfirmed: number, comparative?: string }} Trial */

/** A form that the dictionary lacks counts this many times against a candidate. */
const COST_OF_INVENTING = 2;

/** Inflection changes no more than this many letters at the end of a lemma, except in verbs. */
const CHANGING_LETTERS = 3;
/**
 * The cells that are matched against loose entries.
 * @type {Record<string, string>}
 */
const PLAIN_CELLS = { ADJ: 'Degree=Pos Polarity=Pos', ADV: 'Degree=Pos Polarity=Pos', VERB: 'Polarity=Pos' };

/**
 * A test for a feature, which searches each tag once.
 * @param {string} feature
 * @returns {(reading: Entry) => boolean}
 */
function hasFeature(feature) {
  const answers = new Map();
  return ({ tag }) => answers.get(tag) ?? answers.set(tag, tag.includes(feature)).get(tag);
}

const isTransgressive = hasFeature('VerbForm=Conv');
const isPassive = hasFeature('Voice=Pass');

/**
 * The distinct forms of some readings. They are few, and to compare them is quicker than to hash them.
 * @param {Entry[]} readings
 * @param {(reading: Entry) => boolean} isWanted
 */
function formsOf(readings, isWanted) {
  /** @type {string[]} */
  const forms = [];
  let last = '';
  for (const reading of readings)
    if (reading.form !== last && isWanted(reading) && !forms.includes((last = reading.form)))
      forms.push(last);
  return forms;
}

/**
 * How the candidates of a class are compared: on which `cells`, of those on which `decides`, and the share of
 * these that the dictionary must confirm. `comparative` picks the one form that shows a word to be graded.
 * @type {Trial}
 */
const DEFAULT_TRIAL = { cells: '', decides: () => true, leastConfirmed: 0.6 };
/** @type {Record<string, Trial>} */
const TRIALS = {
  adjective: {
    ...DEFAULT_TRIAL,
    cells: 'Degree=Pos Polarity=Pos Case=Nom Number=Sing',
    decides: hasFeature('Variant=Short'),
    comparative: 'Degree=Cmp Polarity=Pos Case=Nom Number=Sing Gender=Fem',
  },
  adverb: { ...DEFAULT_TRIAL, cells: 'Degree=Pos Polarity=Pos', comparative: 'Degree=Cmp Polarity=Pos' },
  // A verb may lack whole groups of forms, and the dictionary has few transgressives.
  verb: { cells: 'Polarity=Pos', decides: (reading) => !isTransgressive(reading), leastConfirmed: 0.35 },
  // A bare entry has no flags to narrow the choice.
  bare: { ...DEFAULT_TRIAL, leastConfirmed: 0.8 },
};

/** Before most vowels, s and v begin a root: solit, visit. */
const PERFECTIVE = /^(do|na|o|po|pro|pře|při|roz|s(?![aáiíoyý])|u|v(?![aáěiío])|z)|nout$/;
const PREFIXES = 'do na nad o ob obe od ode po pod pro pře před při roz roze s se u v ve vy vz z za ze'.split(
  ' ',
);
const ITERATIVE = /[áí]vat$/;

/** Chooses the paradigm and features of dictionary entries. */
export class Placer {
  #context;
  #dictionary;
  #exceptions;
  #looseWords = new WordSet();
  /** Every beginning of a loose entry. A word that starts otherwise need not be inflected. */
  #beginnings = new WordSet();
  /**
   * The last lemma's readings, by paradigm and cells, since a verb's are wanted three times.
   * @type {{ lemma: string, trials: { paradigm: string, features: string, readings: Entry[] }[] }}
   */
  #last = { lemma: '', trials: [] };
  /** @type {Map<string, string | undefined>} */
  #tagOfParadigm = new Map();

  /**
   * @param {ModuleContext} context
   * @param {Dictionary} dictionary
   * @param {Exceptions} exceptions
   */
  constructor(context, dictionary, exceptions) {
    this.#exceptions = exceptions;
    this.#context = context;
    this.#dictionary = dictionary;
    for (const { word } of dictionary.loose) {
      this.#looseWords.add(word);
      if (word.endsWith('jší')) continue;
      const lowerCase = word.toLowerCase();
      for (let end = 0; end <= lowerCase.length; end++) this.#beginnings.add(lowerCase.slice(0, end));
    }
  }

  /**
   * The word that a rule makes of an entry, with a tag that shows its type and gender, and its comparative if it
   * has one. Nothing if the dictionary confirms none of the rule's paradigms.
   * @param {HunspellEntry} entry
   * @param {MappingRule} rule
   * @param {Evidence} confirms
   * @returns {Placed | undefined}
   */
  place(entry, rule, confirms) {
    let lemma = rule.replacement ? entry.word.replace(rule.shape, rule.replacement) : entry.word;
    if (rule.replacement && rule.wordClass === 'adjective') lemma = lemma.toLowerCase();
    const trial = TRIALS[rule.wordClass] ?? DEFAULT_TRIAL;
    const { paradigms } = rule;
    const paradigm = paradigms.length === 1 ? paradigms[0] : this.#best(lemma, paradigms, trial, confirms);
    const tag = paradigm && this.#tagOf(lemma, paradigm);
    if (!tag) return undefined;

    const features = rule.wordClass === 'verb' ? this.#verbFeatures(lemma, paradigm, confirms) : [];
    let comparative;
    if (trial.comparative && tag.includes('Degree=')) {
      comparative = this.#context.inflect({ lemma, paradigm, features: trial.comparative })[0]?.form;
      if (!comparative || !confirms(comparative)) features.push('Degree=Pos');
    }
    if (trial.comparative && tag.includes('Polarity=') && !entry.flags.includes(NEGATION_FLAG))
      features.push('Polarity=Pos');
    return { lemma, paradigm, features: features.join(' '), tag, comparative };
  }

  /**
   * The loose entries that are forms of a placed word.
   * @param {Placed} placed
   */
  looseFormsOf({ lemma, paradigm, tag, comparative }) {
    const forms = comparative && this.#looseWords.has(comparative) ? [comparative] : [];
    const isVerb = tag.startsWith('VERB');
    if (!isVerb && !this.#beginnings.has(lemma.toLowerCase().slice(0, -CHANGING_LETTERS))) return forms;
    const features = isVerb || tag.includes('Degree=') ? PLAIN_CELLS[tag.split('|', 1)[0]] : '';
    return forms.concat(
      formsOf(this.#inflect(lemma, paradigm, features), ({ form }) => this.#looseWords.has(form)),
    );
  }

  /**
   * @param {string} lemma
   * @param {string} paradigm
   * @param {string} features
   */
  #inflect(lemma, paradigm, features) {
    if (this.#last.lemma !== lemma) this.#last = { lemma, trials: [] };
    const { trials } = this.#last;
    const known = trials.find((trial) => trial.paradigm === paradigm && trial.features === features);
    if (known) return known.readings;
    const readings = this.#context.inflect({ lemma, paradigm, features });
    trials.push({ paradigm, features, readings });
    return readings;
  }

  /**
   * @param {string} lemma
   * @param {string} paradigm
   */
  #tagOf(lemma, paradigm) {
    if (!this.#tagOfParadigm.get(paradigm))
      this.#tagOfParadigm.set(paradigm, this.#context.inflect({ lemma, paradigm })[0]?.tag);
    return this.#tagOfParadigm.get(paradigm);
  }

  /**
   * The paradigm whose forms the dictionary confirms best. Of equals, the first.
   * @param {string} lemma
   * @param {string[]} paradigms
   * @param {Trial} trial
   * @param {Evidence} confirms
   */
  #best(lemma, paradigms, { cells, decides, leastConfirmed }, confirms) {
    let best;
    let bestScore = -Infinity;
    for (const paradigm of paradigms) {
      const readings = this.#inflect(lemma, paradigm, cells);
      if (readings.length === 0) continue;
      const forms = formsOf(readings, decides);
      let [confirmed, score] = [forms.length, forms.length];
      // The dictionary is asked only while this paradigm can still win.
      for (let at = 0; at < forms.length && score > bestScore; at++) {
        if (confirms(forms[at])) continue;
        confirmed--;
        score -= 1 + COST_OF_INVENTING;
      }
      if (score > bestScore && confirmed >= leastConfirmed * forms.length)
        [best, bestScore] = [paradigm, score];
    }
    return best;
  }

  /**
   * Only an imperfective verb has a participle such as dělající; failing that, its shape decides.
   * @param {string} lemma
   * @param {string} paradigm
   * @param {Evidence} confirms
   */
  #verbFeatures(lemma, paradigm, confirms) {
    const readings = this.#inflect(lemma, paradigm, TRIALS.verb.cells);
    const hasParticiple = readings.some(
      (reading) => isTransgressive(reading) && this.#dictionary.lists(`${reading.form}í`),
    );
    const isImperfective =
      !this.#exceptions.perfective.has(lemma) && (hasParticiple || this.#looksImperfective(lemma));
    const passives = readings.filter(isPassive);
    const hasPassive = passives.filter(({ form }) => confirms(form)).length * 3 > passives.length;
    return [`Aspect=${isImperfective ? 'Imp' : 'Perf'}`, `passive=${hasPassive ? 'yes' : 'no'}`];
  }

  /**
   * A prefix or -nout marks the perfective, but -ovat undoes that unless the prefix came last: zapisovat, but zapracovat.
   * @param {string} lemma
   */
  #looksImperfective(lemma) {
    if (this.#exceptions.imperfective.has(lemma) || ITERATIVE.test(lemma)) return true;
    if (!lemma.endsWith('ovat')) return !PERFECTIVE.test(lemma);
    return !PREFIXES.some(
      (prefix) => lemma.startsWith(prefix) && this.#dictionary.lists(lemma.slice(prefix.length)),
    );
  }
}
