import { corrections } from '@lemmata/runtime/spelling';
import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Give the words within two edits of misspelt ones',
  examples: [['correct --lang en recieve', 'Rows of word and correction, the best first']],
  key: 'corrections',
  defaultLimit: 5,
  list: (lexicon, word, limit) => corrections(lexicon, word, { limit }),
  fields: (correction) => [correction],
  otherwise: () => [''],
});
