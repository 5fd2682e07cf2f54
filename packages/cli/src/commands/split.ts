import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Cut compounds and clitics into their parts',
  examples: [
    ['split --lang de Hochschullehrer', 'A row for each cut, the best first, with its parts joined by +'],
  ],
  key: 'cuts',
  list: (lexicon, word) => lexicon.split(word),
  fields: (parts) => [parts.join('+')],
  otherwise: (word) => [word],
});
