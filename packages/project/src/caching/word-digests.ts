import { type Syntax, wordOfNode } from '@lemmata/ingest';
import { hashText } from '@lemmata/model';

/** What many words say alike is hashed once. A word that says more than this is hashed in full. */
const COMMON_KEYS = new Set(['at', 'lemma', 'weight', 'description', 'requests']);

function isCommon(word: Syntax.WordNode): boolean {
  for (const key in word)
    if (word[key as keyof Syntax.WordNode] !== undefined && !COMMON_KEYS.has(key)) return false;
  return true;
}

/**
 * For each family, 64 bits that stand for its words in their order, as two numbers side by side.
 * A word whose family is -1 counts in none.
 */
export function familyDigests(
  words: readonly Syntax.WordNode[],
  familyOfWord: Int32Array,
  families: number,
): Int32Array {
  const digests = new Int32Array(2 * families);
  const shared = new Map<Syntax.DescriptionNode, [number, number]>();
  const hashesOf = (word: Syntax.WordNode): [number, number] => {
    const text = JSON.stringify(wordOfNode(word));
    return [hashText(text, 0x1234567), hashText(text, 0x7654321)];
  };
  words.forEach((word, index) => {
    const at = 2 * familyOfWord[index];
    if (at < 0) return;
    const { lemma, description, requests, weight = 0 } = word;
    let hashes = isCommon(word) ? shared.get(description) : hashesOf(word);
    if (!hashes) shared.set(description, (hashes = hashesOf({ at: word.at, lemma: '', description })));
    for (let lane = 0; lane < 2; lane++) {
      const hash = hashText(lemma, Math.imul(digests[at + lane] + weight + 1, 0x2545f491) ^ hashes[lane]);
      digests[at + lane] = requests ? hashText(requests.text, hash) : hash;
    }
  });
  return digests;
}
