import type { FactoredEntries } from '@lemmata/model';
import { isWord } from './guesser.js';

/** A tag that more of the lemmas have is open. */
const MAX_SHARE = 0.05;
/** Function words are short: on average, less than this part of the mean length of a lemma. */
const MAX_RELATIVE_LENGTH = 0.7;
/** A tag that so few of the lemmas have is closed however long they are. */
const TINY_SHARE = 0.0002;
/** A tag is a cell of open words (`JJR`) if this share of its lemmas have an open tag too. */
const INFLECTED_SHARE = 0.9;

/** The tags that each paradigm gives to words. */
export function tagsOfParadigms({ tags, slots, paradigms }: FactoredEntries): number[][] {
  const lastSeenIn = new Int32Array(tags.length).fill(-1);
  return paradigms.map((paradigm, id) => {
    const own: number[] = [];
    for (const slot of paradigm.slots) {
      if (!isWord(slots[slot])) continue;
      for (const { tag } of slots[slot].readings) {
        if (lastSeenIn[tag] !== id) own.push(tag);
        lastSeenIn[tag] = id;
      }
    }
    return own;
  });
}

/** Marks the tags of closed word classes: those of a few short lemmas that belong to no open class. */
export function findClosedTags(entries: FactoredEntries, tagsOf: number[][]): boolean[] {
  const { tags, paradigms, lexemes, classes, stems, endings } = entries;
  const lemmasOf = new Float64Array(paradigms.length);
  const unitsOf = new Float64Array(paradigms.length);
  stems.classes.forEach((stemClass, stem) => {
    for (const lexeme of classes[stemClass]) {
      const { paradigm, cut, append } = lexemes[lexeme];
      lemmasOf[paradigm]++;
      unitsOf[paradigm] += stems.ends[stem] - stems.starts[stem] - cut + endings[append].length;
    }
  });

  const sumByTag = (amountOf: (paradigm: number) => number): Float64Array => {
    const sums = new Float64Array(tags.length);
    tagsOf.forEach((own, paradigm) => {
      const amount = amountOf(paradigm);
      for (const tag of own) sums[tag] += amount;
    });
    return sums;
  };

  const allLemmas = lemmasOf.reduce((sum, count) => sum + count, 0);
  const meanLength = unitsOf.reduce((sum, count) => sum + count, 0) / allLemmas;
  const lemmas = sumByTag((paradigm) => lemmasOf[paradigm]);
  const units = sumByTag((paradigm) => unitsOf[paradigm]);
  const isSuspect = tags.map((_, tag) => {
    const isShort = units[tag] < MAX_RELATIVE_LENGTH * meanLength * lemmas[tag];
    return lemmas[tag] < (isShort ? MAX_SHARE : TINY_SHARE) * allLemmas;
  });
  const inOpenWords = sumByTag((paradigm) =>
    tagsOf[paradigm].every((tag) => isSuspect[tag]) ? 0 : lemmasOf[paradigm],
  );
  return tags.map((_, tag) => isSuspect[tag] && inOpenWords[tag] < INFLECTED_SHARE * lemmas[tag]);
}
