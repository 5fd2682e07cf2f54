import type { Analysis } from '@lemmata/runtime';
import { defineCommand } from '../command.js';
import { openLexicon } from '../open-lexicon.js';
import { formatAnalyses } from '../readings.js';
import { printForWords, queryOptions, remembering } from '../words.js';

export default defineCommand({
  summary: 'Give the lemmas and tags of words',
  operands: '(FILE | --lang LANG) [WORD...]',
  options: {
    ...queryOptions,
    exact: {
      type: 'boolean',
      describe: 'Only this very form in the dictionary: no case variants, no guesses',
    },
    first: { type: 'boolean', describe: 'Only the best reading, so that each word gives one row' },
  },
  examples: [
    ['analyze --lang cs ženou', 'Rows of word, lemma, tag and source'],
    ['analyze en.lex --first < words.txt', 'The best reading of each line'],
  ],
  async run(args, io) {
    const { lexicon, rest } = await openLexicon(args);
    const readings = (word: string): Analysis[] =>
      args.exact ? lexicon.lookup(word) : lexicon.analyze(word);
    const render = (word: string): string =>
      formatAnalyses(word, args.first ? readings(word).slice(0, 1) : readings(word), args.format);
    await printForWords(rest, args, io, remembering(render));
  },
});
