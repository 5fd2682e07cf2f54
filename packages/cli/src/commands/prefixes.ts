import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Give the words and elements with which words start',
  examples: [
    ['prefixes --lang de Hochschullehrer', 'Rows of word, form, lemma, tag and places, the longest first'],
  ],
  key: 'prefixes',
  list: (lexicon, word) => lexicon.prefixes(word),
  fields: ({ form, lemma, tag, places }) => [form, lemma, tag, places.join(' ')],
  otherwise: () => ['', '', '', ''],
});
