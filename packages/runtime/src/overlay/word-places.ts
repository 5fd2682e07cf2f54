import { wordClass } from '../core/compounds.js';
import { AS_WORD } from '../format/format.js';
import { cached } from '../core/maps.js';
import type { Paradigms } from '../core/paradigms.js';

/**
 * Where a word with a given tag may stand. The file does not keep the tag filters of its `compounds` settings, but its words
 * show their effect: a tag gets the places that all its words have. A new tag gets those that its whole word class has.
 */
function readWordPlaces(paradigms: Paradigms): (tag: string) => number {
  const { tags, firstReading, readingTag, slotPlaces } = paradigms;
  const ofTag = new Map<string, number>();
  slotPlaces.forEach((places, slot) => {
    for (let reading = firstReading[slot]; places & AS_WORD && reading < firstReading[slot + 1]; reading++) {
      const tag = tags[readingTag[reading]];
      ofTag.set(tag, (ofTag.get(tag) ?? places) & places);
    }
  });
  const ofClass = new Map<string, number>();
  let ofAll: number | undefined;
  for (const [tag, places] of ofTag) {
    ofClass.set(wordClass(tag), (ofClass.get(wordClass(tag)) ?? places) & places);
    ofAll = (ofAll ?? places) & places;
  }
  return (tag) => ofTag.get(tag) ?? ofClass.get(wordClass(tag)) ?? ofAll ?? AS_WORD;
}

const read = new WeakMap<Paradigms, (tag: string) => number>();

export function wordPlaces(paradigms: Paradigms, tag: string): number {
  return cached(read, paradigms, () => readWordPlaces(paradigms))(tag);
}
