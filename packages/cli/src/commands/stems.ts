import { searchStems } from '@lemmata/runtime/search';
import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Give prefixes that cover all forms of keywords',
  examples: [['stems --lang fi kauppa', 'Rows of keyword and stem, for a prefix search of plain text']],
  key: 'stems',
  list: searchStems,
  fields: (stem) => [stem],
  otherwise: (word) => [word],
});
