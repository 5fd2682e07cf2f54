// Makes words of the ranked forms that the packages lack. The packages leave out most compounds and many derived words,
// so a form becomes a word if it has a known head, or a suffix that shows how it inflects.
import { formsOf, listedNouns } from './nouns.js';
import { rewritten } from './verbs.js';

/** @import { ModuleContext } from '@lemmata/compiler' */
/** @import { DeclinedNoun } from './nouns.js' */
/** @import { Sources, VerbEntry } from './sources.js' */

const ADJECTIVE_ENDING = /e[mnrs]?$/;
const MIN_FRONT = 3;
const MIN_HEAD = 4;
/** Shorter heads end too many names by chance, but for these. */
const SHORT_HEADS = new Set('Amt Art Bad Bau Hof Ort Rat Tag Tür Weg Zug'.split(' '));
const SHORT_PREFIXES = ['ab', 'an', 'um', 'un', 'ur', 'zu'];
/** What may stand between an element and a head. */
const LINKS = ['', 's'];

/** @param {string} word */
export const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

/**
 * The ways to cut a form in two, the longest end first.
 * @param {string} form
 * @param {number} shortestFront
 * @returns {Generator<[front: string, end: string]>}
 */
function* cutsOf(form, shortestFront) {
  for (let at = shortestFront; at < form.length - 1; at++) yield [form.slice(0, at), form.slice(at)];
}

/**
 * The forms of a verb that no noun is likely to share.
 * @param {string} lemma
 * @param {VerbEntry} entry
 */
function tellingForms(lemma, { PA2 = [], PRÄ, PRT }) {
  return [lemma, ...PA2, PRÄ?.S?.[3], PRT?.S?.[3], PRT?.P?.[3]].filter((form) => typeof form === 'string');
}

/**
 * @param {string} particle
 * @param {string} lemma
 * @param {VerbEntry} entry
 * @returns {VerbEntry}
 */
function withParticle(particle, lemma, entry) {
  return { ...rewritten(entry, (form) => particle + form), EIZ: `${particle}zu${lemma}` };
}

/**
 * @param {string} prefix
 * @param {VerbEntry} entry
 * @returns {VerbEntry}
 */
function withPrefix(prefix, entry) {
  return {
    ...rewritten(entry, (form) => prefix + form),
    PA2: entry.PA2?.map((form) => prefix + form.replace(/^ge/, '')),
  };
}

/** The ranked forms that no word accounts for so far, and the words that can be made of them. */
export class Unread {
  #context;
  #ranked;
  #forms;
  /** @type {Record<string, string[]>} */
  #affixes;

  /**
   * @param {ModuleContext} context
   * @param {Sources['ranked']} ranked
   */
  constructor(context, ranked) {
    this.#context = context;
    this.#ranked = ranked;
    this.#forms = new Set([...ranked.keys()].filter((form) => /^[a-zäöüß]+$/.test(form)));
    const rows = context.readTable('affixes.tsv', { columns: ['kind', 'affixes'] });
    this.#affixes = Object.fromEntries(rows.map(({ cells }) => [cells.kind, cells.affixes.split(' ')]));
  }

  /** @param {string} form */
  has(form) {
    return this.#forms.has(form.toLowerCase());
  }

  /** @param {Iterable<string>} forms In small letters. They take the place of those that are still unread. */
  replace(forms) {
    this.#forms = new Set(forms);
  }

  /** @param {Iterable<string>} forms */
  read(forms) {
    for (const form of forms) this.#forms.delete(form.toLowerCase());
  }

  /** @param {Sources['adjectives']} adjectives */
  readAdjectives(adjectives) {
    const stems = new Set([...adjectives.values()].map((entry) => entry.AKK.DEF.F.replace(/e$/, '')));
    /** @param {string} stem */
    const isAdjective = (stem) => stems.has(stem) || adjectives.has(stem);
    for (const form of this.#forms) {
      const stem = form.replace(ADJECTIVE_ENDING, '');
      if ([form, stem, stem.replace(/(er|e?st)$/, '')].some(isAdjective)) this.#forms.delete(form);
    }
  }

  /**
   * Verbs with a particle or a prefix before a known one, and verbs in -ieren.
   * @param {Sources['verbs']} verbs
   * @param {DeclinedNoun[]} nouns
   */
  verbs(verbs, nouns) {
    // `Teilmengen` is no verb.
    const nounForms = new Set(nouns.flatMap((noun) => formsOf(noun).filter((form) => form !== noun.lemma)));
    /** @type {Map<string, [string, VerbEntry]>} */
    const roots = new Map();
    for (const [lemma, entry] of verbs) {
      if (entry.EIZ || !this.#ranked.has(lemma)) continue;
      for (const form of [...tellingForms(lemma, entry), `zu${lemma}`]) {
        if (!nounForms.has(capitalized(form))) roots.set(form, [lemma, entry]);
      }
    }
    /** @type {Sources['verbs']} */
    const found = new Map();
    for (const form of this.#forms) {
      const [lemma, entry] = this.#verbOf(form, roots, verbs) ?? [];
      if (lemma && entry && !verbs.has(lemma)) found.set(lemma, entry);
    }
    return found;
  }

  /**
   * @param {string} form
   * @param {Map<string, [string, VerbEntry]>} roots By their telling forms.
   * @param {Sources['verbs']} verbs
   * @returns {[string, VerbEntry] | undefined}
   */
  #verbOf(form, roots, verbs) {
    const { separable, inseparable } = this.#affixes;
    for (const [front, end] of [...cutsOf(form, 2)].reverse()) {
      const [lemma, entry] = roots.get(end) ?? [];
      if (!lemma || !entry) continue;
      const prefixed = inseparable.includes(front) ? withPrefix(front, entry) : undefined;
      const isMarked = end === `zu${lemma}` || entry.PA2?.includes(end);
      if (separable.includes(front) && (isMarked || !prefixed))
        return [front + lemma, withParticle(front, lemma, entry)];
      // A prefix is short and starts many names, so it takes two forms to believe it.
      if (prefixed && new Set(tellingForms(front + lemma, prefixed).filter((one) => this.has(one))).size > 1)
        return [front + lemma, prefixed];
    }
    const [, stem] = /^(.{3,}ier)t(en?)?$/.exec(form) ?? [];
    const model = verbs.get('studieren');
    // `bestplatziert` is no form of a verb.
    const isSimple = stem && ![...cutsOf(`${stem}en`, 2)].some(([, end]) => end.length > 8 && verbs.has(end));
    return isSimple && model
      ? [`${stem}en`, rewritten(model, (one) => one.replace('studier', stem))]
      : undefined;
  }

  /**
   * Nouns whose head declines as an adjective: `Landtagsabgeordnete`.
   * @param {Set<string>} lemmas The heads.
   * @param {Set<string>} elements
   */
  persons(lemmas, elements) {
    const heads = new Set([...lemmas].map((lemma) => lemma.toLowerCase()));
    /** @type {Set<string>} */
    const found = new Set();
    for (const form of this.#forms) {
      const lemma = form.replace(ADJECTIVE_ENDING, 'e');
      if (![...cutsOf(lemma, MIN_FRONT)].some(([front, end]) => heads.has(end) && isFront(front, elements)))
        continue;
      found.add(capitalized(lemma));
      this.#forms.delete(form);
    }
    return [...found];
  }

  /**
   * Adjectives with a known head or a telling suffix.
   * @param {Sources['adjectives']} adjectives
   * @param {Set<string>} elements
   * @returns {Set<string>}
   */
  adjectives(adjectives, elements) {
    /** @type {(cut: [string, string]) => boolean} */
    const fits = ([front, end]) =>
      this.#affixes.adjective.includes(end) ||
      (end.length >= MIN_HEAD && adjectives.has(end) && (front === 'un' || isFront(front, elements)));
    const found = new Set();
    for (const form of this.#forms) {
      const stem = form.replace(ADJECTIVE_ENDING, '');
      // An adjective in real use has its form in -en, which sets it apart from a name such as Langenweiler.
      if (!this.#ranked.has(`${stem}en`) && !/(lich|isch|weit)$/.test(form)) continue;
      if ([...cutsOf(stem, 2)].some(fits)) found.add(stem);
    }
    return found;
  }

  /**
   * Nouns with a known head or a telling suffix. They decline as that does.
   * @param {DeclinedNoun[]} nouns
   * @param {Set<string>} elements
   * @returns {Generator<DeclinedNoun>}
   */
  *nouns(nouns, elements) {
    const heads = byForm(nouns.filter((noun) => this.mayBeHead(noun)));
    /** @param {string} form */
    const rankOf = (form) =>
      this.#ranked.get(heads.get(form)?.[0].lemma.toLowerCase() ?? form) ?? Number.MAX_SAFE_INTEGER;
    const suffixes = byForm(this.#nounSuffixes());
    for (const form of this.#forms) {
      const cuts = [...cutsOf(form, 2)];
      // The commoner head wins: Bundes-amt, and no Bunde-samt.
      const [compound] = cuts
        .filter(
          ([front, end]) => heads.has(end) && (SHORT_PREFIXES.includes(front) || isFront(front, elements)),
        )
        .sort(([, a], [, b]) => rankOf(a) - rankOf(b));
      const [front, end] =
        compound ?? cuts.find(([front, end]) => front.length >= MIN_FRONT && suffixes.has(end)) ?? [];
      if (!front || !end) continue;
      for (const head of (compound ? heads : suffixes).get(end) ?? []) {
        const noun = withFront(front, { ...head, weight: 0 });
        this.read(formsOf(noun));
        yield noun;
      }
    }
  }

  /** @param {DeclinedNoun} noun */
  mayBeHead(noun) {
    const { lemma } = noun;
    if (lemma.length < MIN_HEAD) return SHORT_HEADS.has(lemma);
    return /^.[a-zäöüß]+$/.test(lemma) && formsOf(noun).some((form) => this.#ranked.has(form.toLowerCase()));
  }

  #nounSuffixes() {
    const paradigms = Object.entries(this.#affixes).filter(([kind]) => /^[A-Z]/.test(kind));
    return listedNouns(
      paradigms.flatMap(([paradigm, suffixes]) =>
        suffixes.flatMap((lemma) => this.#context.inflect({ lemma, paradigm })),
      ),
    );
  }
}

/**
 * Whether a text is one element, or two long ones, each with or without a link.
 * @param {string} text
 * @param {Set<string>} elements
 */
function isFront(text, elements) {
  /** @param {string} part */
  const isElement = (part) =>
    LINKS.some((link) => part.endsWith(link) && elements.has(part.slice(0, part.length - link.length)));
  return (
    isElement(text) ||
    [...cutsOf(text, MIN_FRONT)].some(
      ([first, second]) => second.length >= MIN_HEAD && isElement(first) && isElement(second),
    )
  );
}

/**
 * For each form in small letters, the heaviest nouns that have it. Those whose lemma it is go before the others.
 * @param {DeclinedNoun[]} nouns
 */
function byForm(nouns) {
  /** @type {Map<string, { rank: number, nouns: DeclinedNoun[] }>} */
  const best = new Map();
  for (const noun of nouns) {
    for (const form of formsOf(noun)) {
      const key = form.toLowerCase();
      const rank = 2 * noun.weight + Number(form === noun.lemma);
      const held = best.get(key);
      if (!held || rank > held.rank) best.set(key, { rank, nouns: [noun] });
      else if (rank === held.rank) held.nouns.push(noun);
    }
  }
  return new Map([...best].map(([form, { nouns }]) => [form, nouns]));
}

/**
 * @param {string} front
 * @param {DeclinedNoun} head
 * @returns {DeclinedNoun}
 */
function withFront(front, head) {
  /** @param {string} form */
  const joined = (form) => capitalized(front + form.toLowerCase());
  const cells = Object.entries(head.cells).map(([key, forms]) => [key, new Set([...forms].map(joined))]);
  return { ...head, lemma: joined(head.lemma), cells: Object.fromEntries(cells) };
}
