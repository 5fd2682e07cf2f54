import { InputError } from '@lemmata/model';
import { defineCommand } from '../command.js';
import { openLexicon } from '../open-lexicon.js';
import { countOption } from '../options.js';
import { jsonLine, tsvLine } from '../output.js';
import { printForWords, queryOptions, remembering } from '../words.js';

export default defineCommand({
  summary: 'Guess the lemmas and tags of words from their endings',
  operands: '(FILE | --lang LANG) [WORD...]',
  options: {
    ...queryOptions,
    limit: countOption('limit', 'At most this many guesses a word [default: 10]'),
    endings: {
      choices: ['longest', 'all'] as const,
      describe: 'Answer from the longest known ending, or from all those met [default: longest]',
    },
  },
  examples: [['guess --lang cs blogerkami --limit 3', 'Rows of word, lemma, tag, source and score']],
  async run(args, io) {
    const { lexicon, path, rest } = await openLexicon(args);
    if (!('guesser' in lexicon.info.sections)) {
      throw new InputError({
        message: 'this lexicon was built without the guesser',
        position: { file: path },
        remedy: 'Build it again with it.',
      });
    }
    const render = (word: string): string => {
      const analyses = lexicon.guess(word, args);
      if (args.format === 'jsonl') return jsonLine({ word, analyses });
      const rows = analyses.map(({ lemma, tag, source, score }) =>
        tsvLine([word, lemma, tag, source, score!.toFixed(3)]),
      );
      return rows.join('') || tsvLine([word, '', '', 'unknown', '']);
    };
    await printForWords(rest, args, io, remembering(render));
  },
});
