import type { Analysis } from './analysis.js';
import { Automaton } from './automaton.js';
import { check } from '../format/error.js';
import type { FormAutomaton } from './form-automaton.js';
import { CAPITAL_CONTEXT, contextOf, ENDSTRING_CONTEXT, MAX_RESULTS, WORD_START } from '../format/format.js';
import type { Paradigms } from './paradigms.js';
import type { SectionReader } from '../format/section-reader.js';

export interface GuessOptions {
  /** The most guesses to give. The default is 10, except in a guesser-only file, where it is all. */
  limit?: number;
  /** Answer from the longest known ending alone, which is the default, or from all the endings met. */
  endings?: 'longest' | 'all';
}

export type Guess = (word: string, forms: FormAutomaton, options?: GuessOptions) => Analysis[];

const DEFAULT_LIMIT = 10;
/** No further ending is read once there are this many guesses. */
const ENOUGH_GUESSES = 200;

// The weight of each kind of evidence, where that of the word's own ending is 1.
const ENDSTRING_WEIGHT = 200;
const SHORTER_ENDING_WEIGHT = 1 / 8;
const LOWER_CASE_WEIGHT = 1 / 8;
/** A word in capitals that is longer than an acronym is most likely an ordinary one. */
const HEADING_WEIGHT = 4;
const MAX_ACRONYM = 5;
const STRONG_TAIL_WEIGHT = 2;
const WEAK_TAIL_WEIGHT = 1 / 64;
/** A known word is evidence at the end of another if it has this many units, and at most `MAX_HEAD` before it. */
const MIN_TAIL = 4;
const MAX_HEAD = 10;
/** By how many units a regular known word must outreach the ending to be no accident. */
const TAIL_LEAD = 3;

/**
 * Unpacks the guesser: an automaton of reversed endings, whose final states name lists of scored glosses.
 * The compiler has ranked and smoothed the lists, so a guess is a walk and a table read for each kind of evidence.
 */
export function readGuesser(reader: SectionReader, paradigms: Paradigms): Guess {
  const standsAlone = !paradigms.count;
  const tags = [...paradigms.tags, ...reader.strings()];
  const tailTrust = new Map(Array.from(reader.numbers(), (trust, tag) => [tags[tag], trust]));
  const appends = reader.strings();
  const frontCuts = reader.numbers(undefined, appends.length);
  const endCuts = reader.numbers(undefined, appends.length);
  const firstTag = reader.starts(appends.length);
  const glossTags = reader.numbers(tags.length, firstTag.at(-1));
  const firstGloss = reader.starts();
  const glosses = reader.numbers(appends.length, firstGloss.at(-1));
  const percentages = reader.numbers(101, glosses.length);
  // Where there are successors, a state's value counts among those of the list above it.
  const firstSuccessor = reader.numbers();
  const successors = reader.numbers(firstGloss.length - 1);
  const endings = new Automaton(reader, successors.length || firstGloss.length - 1);

  // The query at hand. A score is a sum of evidence until it is divided by the total weight.
  let guesses: (Analysis & { score: number })[];
  let total: number;
  let steps: number;
  /** The guesses from earlier evidence, with which a new one may merge. */
  let earlier: number;

  const add = (lemma: string, tag: string, score: number): void => {
    let at = 0;
    while (at < earlier && (guesses[at].tag !== tag || guesses[at].lemma !== lemma)) at++;
    if (at < earlier) guesses[at].score += score;
    else guesses.push({ lemma, tag, source: 'guess', score });
  };

  /** Adds the longest ending that leaves a lemma, or all of them, and returns the length of the longest met. */
  const addEndings = (context: number, word: string, weight: number, all: boolean): number => {
    const lists: number[] = [];
    let longest = 0;
    for (let at = word.length, state = endings.step(0, context); state;) {
      const value = endings.values[state];
      if (value >= 0) {
        lists.push(standsAlone ? successors[(firstSuccessor[lists.at(-1)!] | 0) + value] : value);
        longest = word.length - at;
      }
      state = endings.step(state, at-- > 0 ? word.charCodeAt(at) : WORD_START);
    }
    while (lists.length && (earlier = guesses.length) < ENOUGH_GUESSES) {
      const list = lists.pop()!;
      let isUsed = false;
      for (let at = firstGloss[list]; at < firstGloss[list + 1]; at++) {
        const gloss = glosses[at];
        const kept = word.length - frontCuts[gloss] - endCuts[gloss];
        check((steps += 1 + firstTag[gloss + 1] - firstTag[gloss]) < MAX_RESULTS, 'guesser');
        // Only a stored irregular form may be replaced whole.
        if (kept < (standsAlone && appends[gloss] ? 0 : 1)) continue;
        const lemma = word.slice(frontCuts[gloss], word.length - endCuts[gloss]) + appends[gloss];
        for (let tag = firstTag[gloss]; tag < firstTag[gloss + 1]; tag++)
          add(lemma, tags[glossTags[tag]], (weight * percentages[at]) / 100);
        isUsed = true;
      }
      if (!isUsed) continue;
      total += weight;
      weight *= SHORTER_ENDING_WEIGHT;
      if (!all) break;
    }
    return longest;
  };

  /**
   * The longest known word that ends this one strengthens the guesses that agree with its lemma, and adds its own
   * readings. It must reach past the `matched` units of the ending, and weighs much if it reaches well past them.
   */
  const addKnownTail = (word: string, forms: FormAutomaton, matched: number): void => {
    for (let head = 1; head <= MAX_HEAD && word.length - head >= Math.max(MIN_TAIL, matched + 1); head++) {
      const state = forms.walk(word, head);
      if (!state) continue;
      const tail = word.slice(head);
      const readings = forms
        .analyses(state, tail)
        .filter(({ tag }, i) => i < ENOUGH_GUESSES && tailTrust.get(tag));
      if (!readings.length) continue;
      const strength = tail.length - MIN_TAIL + 1;
      let gain = 0;
      let lastLemma, agrees;
      for (const guess of guesses) {
        if (guess.lemma !== lastLemma) agrees = readings.some(({ lemma }) => guess.lemma.endsWith(lemma));
        lastLemma = guess.lemma;
        if (!agrees) continue;
        gain = Math.max(gain, guess.score * strength);
        guess.score *= 1 + strength;
      }
      const before = (total += gain) || 1;
      earlier = guesses.length;
      for (const { lemma, tag } of readings) {
        // An irregular word need not lead by much, unless the ending itself shows an inflection.
        const lead = tail.startsWith(lemma.slice(0, 2)) || guesses[0]?.lemma !== word ? TAIL_LEAD : 1;
        const isStrong = head > 1 && tail.length >= matched + lead && (!gain || tailTrust.get(tag)! > 1);
        const weight = before * (isStrong ? STRONG_TAIL_WEIGHT : WEAK_TAIL_WEIGHT);
        add(word.slice(0, head) + lemma, tag, weight);
        total = Math.max(total, before + weight);
      }
      break;
    }
  };

  return (word, forms, options) => {
    guesses = [];
    total = steps = 0;
    if (!standsAlone && !/\p{L}/u.test(word)) return guesses;
    const all = options?.endings === 'all';
    const context = contextOf(word, paradigms.prefixes);
    const isCapitalized = !standsAlone && context === CAPITAL_CONTEXT;
    const isHeading = isCapitalized && word.length > MAX_ACRONYM && word === word.toUpperCase();
    const written = addEndings(
      ENDSTRING_CONTEXT,
      isHeading ? word.toLowerCase() : word,
      ENDSTRING_WEIGHT,
      all,
    );
    const learned = addEndings(context, word, 1, all);
    if (isCapitalized || !total)
      addEndings(0, word.toLowerCase(), isHeading ? HEADING_WEIGHT : LOWER_CASE_WEIGHT, all);
    // A tail tells nothing of an inflectional prefix, and little of a name.
    if (!context) addKnownTail(word, forms, written ? written - 1 : learned);
    for (const guess of guesses) guess.score /= total;
    if (earlier) guesses.sort((a, b) => b.score - a.score);
    return guesses.slice(0, Math.max(0, options?.limit ?? (standsAlone ? MAX_RESULTS : DEFAULT_LIMIT)));
  };
}
