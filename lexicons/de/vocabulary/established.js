// Chooses from all-the-german-words, which spells some 400,000 compounds and says nothing of their frequency.
// A compound is taken to be established if the list has a longer one that is built on it.

/** @import { ModuleContext } from '@lemmata/compiler' */

const NOUN = /^[A-ZÄÖÜ][a-zäöüß]{6,}$/;
const MIN_FRONT = 3;
/** What adds fewer letters may be an ending. */
const MIN_HEAD = 4;
const MAX_LENGTH = 22;

/**
 * Whether a word of a sorted list starts a longer compound.
 * @param {string[]} words
 * @param {number} index
 */
function startsCompound(words, index) {
  const word = words[index];
  for (let at = index + 1; words[at]?.startsWith(word); at++)
    if (words[at].length >= word.length + MIN_HEAD) return true;
  return false;
}

/**
 * The established nouns that end in one of some heads, in small letters.
 * @param {ModuleContext} context
 * @param {Set<string>} heads Lemmas in small letters.
 */
export function establishedNouns(context, heads) {
  /** @type {string[]} */
  const words = JSON.parse(context.readText('all-the-german-words/woerter.json'));
  /** @type {Map<string, boolean>} */
  const isEstablished = new Map();
  words.forEach((word, index) => {
    if (!NOUN.test(word)) return;
    for (let at = word.length - MIN_FRONT; at >= MIN_FRONT; at--)
      if (heads.has(word.slice(at)))
        return isEstablished.set(word.toLowerCase(), startsCompound(words, index));
  });
  for (const word of isEstablished.keys()) {
    for (let at = MIN_FRONT; at < word.length - MIN_FRONT - MIN_HEAD; at++)
      if (isEstablished.has(word.slice(at))) isEstablished.set(word.slice(at), true);
  }
  // What the list also has in small letters is a verb or an adjective first.
  for (const word of words) if (!NOUN.test(word)) isEstablished.delete(word);
  return [...isEstablished].flatMap(([word, isTaken]) => (isTaken && word.length <= MAX_LENGTH ? word : []));
}
