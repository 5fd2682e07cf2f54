import type { Dictionary } from '../core/dictionary.js';
import { cached } from '../core/maps.js';
import { AS_WORD } from '../format/format.js';

/** The bound of a state that leads to no word. */
export const NO_WORD = -(2 ** 31);

const bounds = new WeakMap<Dictionary, Map<number, Int32Array>>();

/** By paradigm, the least penalty among its words with a prefix, or Infinity if it has none. */
function leastPenalties({ paradigms }: Dictionary, prefix: number): Float64Array {
  const { firstCell, cellSlot, slotPrefix, slotPlaces, firstReading, readingPenalty } = paradigms;
  const least = new Float64Array(paradigms.count).fill(Infinity);
  for (let paradigm = 0; paradigm < paradigms.count; paradigm++) {
    for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++) {
      const slot = cellSlot[cell];
      if (slotPrefix[slot] === prefix && slotPlaces[slot] & AS_WORD)
        least[paradigm] = Math.min(least[paradigm], readingPenalty[firstReading[slot]]);
    }
  }
  return least;
}

function findBounds(dictionary: Dictionary, prefix: number): Int32Array {
  const { stems, firstMember, members, lexemeParadigm, lexemeWeight } = dictionary;
  const penalties = leastPenalties(dictionary, prefix);
  const ofClasses = new Int32Array(firstMember.length - 1).fill(NO_WORD);
  for (let stemClass = 0; stemClass < ofClasses.length; stemClass++) {
    for (const lexeme of members.subarray(firstMember[stemClass], firstMember[stemClass + 1]))
      ofClasses[stemClass] = Math.max(
        ofClasses[stemClass],
        lexemeWeight[lexeme] - penalties[lexemeParadigm[lexeme]],
      );
  }
  // Arcs lead to later states, so those are done first.
  const ofStates = new Int32Array(stems.values.length);
  for (let state = ofStates.length - 1; state >= 0; state--) {
    let most = stems.values[state] < 0 ? NO_WORD : ofClasses[stems.values[state]];
    for (let arc = stems.firstArc[state]; arc < stems.firstArc[state + 1]; arc++)
      most = Math.max(most, ofStates[stems.targets[arc]]);
    ofStates[state] = most;
  }
  return ofStates;
}

/** For each state of the stems, the weight of the heaviest word through it that has this prefix. */
export function weightBounds(dictionary: Dictionary, prefix: number): Int32Array {
  return cached(
    cached(bounds, dictionary, () => new Map()),
    prefix,
    () => findBounds(dictionary, prefix),
  );
}
