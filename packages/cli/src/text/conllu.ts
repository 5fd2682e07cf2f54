import { compareText } from '@lemmata/model';
import { AS_ENCLITIC } from '@lemmata/runtime/internal';
import {
  type Placed,
  type Reading,
  type Sentence,
  withSingleSpaces,
  type Word,
} from '@lemmata/runtime/text/internal';

const NONE = '_';
const field = (text: string): string => withSingleSpaces(text).normalize() || NONE;

/** The columns from FORM to DEPS. A tag that says no more than UPOS and FEATS do is not repeated as the XPOS. */
function columnsOf({ form, lemma, tag, upos, features }: Word): string {
  const pairs = Object.entries(features).map(([name, value]) => `${name}=${value}`);
  pairs.sort((a, b) => compareText(a.toLowerCase(), b.toLowerCase()));
  const [wordClass, ...parts] = tag.split('|');
  const isUniversal = wordClass === upos && parts.every((part) => part.includes('='));
  const xpos = isUniversal ? NONE : field(tag).replaceAll(' ', '_');
  return [field(form), field(lemma), upos, xpos, field(pairs.join('|')), NONE, NONE, NONE].join('\t');
}

const joined = (a: string, b: string): string => (a && b ? `${a}|${b}` : a || b);

function sourceOf({ source, upos }: Word): string {
  return source === 'dictionary' || (source === 'unknown' && upos !== 'X') ? '' : `Source=${source}`;
}

/** An enclitic makes a multiword token with its host, as in `don't`, unless a hyphen sets it off. */
const leansBack = (token: Placed | undefined): boolean =>
  token?.piece.cliticPlace === AS_ENCLITIC && !/^\p{Pd}/u.test(token.piece.form);

const textOf = (tokens: Placed[]): string =>
  field(tokens.reduce((text, { gap, piece }) => text + (gap && text ? ' ' : '') + piece.form, ''));

/** Writes sentences as CoNLL-U, which is always NFC. There is no syntax. */
export class ConlluWriter {
  readonly #columns = new WeakMap<Word, string>();

  write({ index, startsParagraph, tokens }: Sentence, { chosen, joinedLemmas }: Reading): string {
    let lines = `${startsParagraph ? '# newpar\n' : ''}# sent_id = ${index + 1}\n# text = ${textOf(tokens)}\n`;
    let id = 1;
    for (let first = 0, end = 1; first < tokens.length; first = end++) {
      let count = chosen[first].read.length;
      while (leansBack(tokens[end])) count += chosen[end++].read.length;
      const spacing = tokens[end]?.gap === '' ? 'SpaceAfter=No' : '';
      if (count > 1)
        lines += `${id}-${id + count - 1}\t${textOf(tokens.slice(first, end))}${'\t_'.repeat(7)}\t${spacing || NONE}\n`;
      for (let at = first; at < end; at++) {
        const verb = joinedLemmas?.has(at) ? `JoinedLemma=${field(joinedLemmas.get(at)!)}` : '';
        for (const word of chosen[at].read) {
          const misc = joined(joined(verb, sourceOf(word)), count > 1 ? '' : spacing);
          lines += `${id++}\t${this.#columnsOf(word)}\t${misc || NONE}\n`;
        }
      }
    }
    return `${lines}\n`;
  }

  #columnsOf(word: Word): string {
    let columns = this.#columns.get(word);
    if (columns === undefined) this.#columns.set(word, (columns = columnsOf(word)));
    return columns;
  }
}
