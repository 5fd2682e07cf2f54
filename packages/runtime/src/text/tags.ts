import type { Lexicon } from '../core/lexicon.js';

export function parseTag(
  _: Lexicon,
  tag: string,
  __?: string,
): { upos: string; features: Record<string, string> } {
  const [first, ...rest] = tag.split('|');
  const upos = /^(ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB)$/.test(first)
    ? first
    : 'X';
  return {
    upos,
    features: Object.fromEntries(rest.filter((part) => part.includes('=')).map((part) => part.split('='))),
  };
}
