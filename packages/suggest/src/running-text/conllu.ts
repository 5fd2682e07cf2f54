import { compareText } from '@lemmata/model';
import type { Analysis } from '@lemmata/runtime';
import type { Sentence } from './sentences.js';
import type { Token } from './tokenizer.js';

const NONE = '_';
const UNIVERSAL_CLASS = /^(ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X)$/;
const FEATURE = /^[A-Z][A-Za-z\d]*(\[[a-z\d]+\])?=[^\s=]+$/;

/** UPOS, XPOS and FEATS. A tag in any other style than Universal Dependencies' is the XPOS. */
function tagColumns(tag: string): string[] {
  const [wordClass, ...features] = tag.split('|');
  if (!UNIVERSAL_CLASS.test(wordClass) || !features.every((feature) => FEATURE.test(feature)))
    return [NONE, tag.replace(/\s/g, '_') || NONE, NONE];
  features.sort((a, b) => compareText(a.toLowerCase(), b.toLowerCase()));
  return [wordClass, NONE, features.join('|') || NONE];
}

/** The class that a token's characters show. */
function classOf(text: string): string {
  if (/^\p{N}[\p{N}\p{P}]*$/u.test(text)) return 'NUM';
  if (/^[\p{S}%‰§#]/u.test(text)) return 'SYM';
  return /^\p{P}+$/u.test(text) ? 'PUNCT' : NONE;
}

/** The columns from FORM to MISC for a word and its best reading. There is no syntax. */
export function wordColumns(word: string, best: Analysis | undefined): string {
  const columns = best ? [best.lemma, ...tagColumns(best.tag)] : [word, classOf(word), NONE, NONE];
  const source = best?.source ?? (columns[1] === NONE ? 'unknown' : 'dictionary');
  const misc = source === 'dictionary' ? NONE : `Source=${source}`;
  return [word, ...columns, NONE, NONE, NONE, misc].join('\t').normalize();
}

/** A sentence in CoNLL-U, which is always NFC. */
export function formatSentence(
  { text, startsParagraph }: Sentence,
  number: number,
  tokens: readonly Token[],
  columnsOf: (word: string) => string,
): string {
  let lines = `${startsParagraph ? '# newpar\n' : ''}# sent_id = ${number}\n# text = ${text.normalize()}\n`;
  for (const [index, token] of tokens.entries()) {
    let columns = columnsOf(token.text);
    if (!token.spaceAfter)
      columns = `${columns.endsWith(NONE) ? columns.slice(0, -1) : `${columns}|`}SpaceAfter=No`;
    lines += `${index + 1}\t${columns}\n`;
  }
  return `${lines}\n`;
}
