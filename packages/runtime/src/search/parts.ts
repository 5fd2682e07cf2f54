import { entriesAt } from '../core/compounds.js';
import { foldLetters } from '../core/folded-search.js';
import { AS_FIRST, AS_LAST, AS_MIDDLE } from '../format/format.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';

/** A shorter part is a linking element or an accident, and no search term. */
const MIN_PART_UNITS = 3;

/** The lemmas of the entries that are spelled `part`, in any case, and may stand at one of `places`. */
function lemmasAt(lexicon: Lexicon, part: string, places: number): string[] {
  const plain = contentsOf(lexicon).spelling.plain(part);
  const hits = entriesAt(contentsOf(lexicon), plain, 0);
  return hits.filter((hit) => hit.length === plain.length && hit.places & places).map(({ lemma }) => lemma);
}

/**
 * The lemmas of the parts of a compound that has no hyphen, by the best cut whose head gives one of the word's `lemmas`.
 * That test keeps out clitics, and most cuts of a simple word that only looks like two.
 */
export function partLemmas(lexicon: Lexicon, word: string, lemmas: readonly string[]): string[] {
  for (const parts of lexicon.split(word)) {
    const front = parts.slice(0, -1);
    const heads = lemmasAt(lexicon, parts.at(-1)!, AS_LAST).filter((head) =>
      lemmas.some((lemma) => foldLetters(lemma) === foldLetters(front.join('') + head)),
    );
    if (!heads.length) continue;
    const others = front.flatMap((part) => {
      const known = lemmasAt(lexicon, part, AS_FIRST | AS_MIDDLE);
      return part.length < MIN_PART_UNITS ? [] : known.length ? known : [part];
    });
    return [...new Set([...others, ...heads])];
  }
  return [];
}
