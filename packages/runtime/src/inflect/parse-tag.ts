import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { type ParsedTag, parsedTag } from '../core/universal-tag.js';

/**
 * A tag's word class and features in the terms of Universal Dependencies, through the lexicon's tagset table if it has
 * one. Give the lemma too where the table has rows for single lemmas, as for auxiliaries.
 */
export function parseTag(lexicon: Lexicon, tag: string, lemma?: string): ParsedTag {
  return parsedTag(contentsOf(lexicon), tag, lemma);
}
