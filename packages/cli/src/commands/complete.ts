import { completions } from '@lemmata/runtime/spelling';
import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Give the commonest words that start with some letters',
  examples: [['complete --lang cs ško', 'Rows of start and word, the commonest first']],
  key: 'completions',
  defaultLimit: 5,
  list: (lexicon, start, limit) => completions(lexicon, start, { limit }),
  fields: (completion) => [completion],
  otherwise: () => [''],
});
