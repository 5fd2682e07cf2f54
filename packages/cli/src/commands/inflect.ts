import { inflect } from '@lemmata/runtime/inflect';
import { defineCommand } from '../command.js';
import { naming, requireDictionary } from '../open-lexicon.js';
import { openQueried, overlayOption } from '../open-queried.js';
import { jsonLine, tsvLine } from '../output.js';
import { printForWords, queryOptions } from '../words.js';

export default defineCommand({
  summary: 'Put words, in any form, into the form that has some features',
  operands: '(FILE | --lang LANG) [WORD...] --features FEATURES',
  options: {
    ...queryOptions,
    ...overlayOption,
    features: { type: 'string', array: true, demandOption: true, describe: 'What the new form must have' },
    upos: { type: 'string', describe: 'Take each word as one of this class' },
  },
  examples: [['inflect --lang cs Ženou --features Case=Dat', 'Rows of the word and its new form']],
  async run(args, io) {
    const { lexicon, path, rest } = await openQueried(args, io);
    requireDictionary(lexicon, path);
    // A file without generation is refused before any input is awaited.
    await naming(path, () => lexicon.generate(''));
    await printForWords(rest, args, io, (word) => {
      const forms = inflect(lexicon, word, args.features, { upos: args.upos });
      if (args.format === 'jsonl') return jsonLine({ word, forms });
      return (forms.length > 0 ? forms : ['']).map((form) => tsvLine([word, form])).join('');
    });
  },
});
