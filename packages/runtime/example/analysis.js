/** @import { Lexicon } from '@lemmata/runtime' */
/** @import { Token } from '@lemmata/runtime/text' */
import { analyzeText } from '@lemmata/runtime/text';
import { detailsView } from './details.js';
import { button, byId, element, field, press } from './dom.js';

/** @param {Token} token */
const tagText = ({ upos, features }) =>
  [upos, ...Object.entries(features).map(([name, value]) => `${name}=${value}`)].join(' ');

/**
 * Shows each word of the text with the lemma and class that its context gives it, and the details of one word.
 * @param {Lexicon} lexicon
 * @param {string} [form] The word to show, if the text has it. Otherwise it is the one at the caret.
 */
export function showAnalysis(lexicon, form) {
  const { value, selectionStart } = field('text');
  const tokens = analyzeText(lexicon, value).filter(({ upos }) => upos !== 'PUNCT');
  /** @param {number} index */
  function select(index) {
    press(byId('words'), index);
    byId('details').replaceChildren(...(tokens[index] ? detailsView(lexicon, tokens[index]) : []));
  }
  const buttons = tokens.map((token, index) => {
    const lemma = element('small', '', token.joinedLemma ?? token.lemma);
    const node = button(
      token.source,
      () => select(index),
      token.form,
      lemma,
      element('span', 'upos', token.upos),
    );
    node.title = tagText(token);
    return node;
  });
  byId('words').replaceChildren(...buttons);
  const named = tokens.findIndex((token) => token.form === form);
  const atCaret = tokens.findLastIndex(({ start }) => start <= (selectionStart ?? 0));
  select(named >= 0 ? named : Math.max(0, atCaret));
}
