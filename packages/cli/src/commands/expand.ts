import { expandQuery } from '@lemmata/runtime/search';
import { defineListCommand } from '../list-command.js';

export default defineListCommand({
  summary: 'Give the lemmas that an index files the forms of keywords under',
  examples: [['expand --lang fi Pankin', 'Rows of keyword and lemma, for an index of lemmas']],
  key: 'lemmas',
  list: expandQuery,
  fields: (lemma) => [lemma],
  otherwise: (word) => [word],
});
