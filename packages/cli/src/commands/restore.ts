import { restoreDiacritics } from '@lemmata/runtime/search';
import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Restore the diacritics of words',
  examples: [['restore --lang cs prilis', 'Rows of word and spelling, the best first']],
  key: 'spellings',
  list: restoreDiacritics,
  fields: (spelling) => [spelling],
  otherwise: () => [''],
});
