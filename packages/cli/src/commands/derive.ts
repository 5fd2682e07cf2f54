import { derivatives, derivedFrom } from '@lemmata/runtime/morphemes';
import { defineCommand } from '../command.js';
import { openDictionary, warnIfLacking } from '../open-lexicon.js';
import { jsonLine, tsvLine } from '../output.js';
import { printForWords, queryOptions } from '../words.js';

export default defineCommand({
  summary: 'Give the bases and the derivatives of lemmas',
  operands: '(FILE | --lang LANG) [LEMMA...]',
  options: {
    ...queryOptions,
    recursive: { type: 'boolean', describe: 'Follow the links to their ends, the nearest words first' },
  },
  examples: [['derive --lang cs Kanada --recursive', 'Rows of lemma, related lemma, and base or derivative']],
  async run(args, io) {
    const { lexicon, path, rest } = await openDictionary(args);
    warnIfLacking(lexicon, path, 'derivations', io);
    await printForWords(rest, args, io, (lemma) => {
      const bases = derivedFrom(lexicon, lemma, args);
      const derived = derivatives(lexicon, lemma, args);
      if (args.format === 'jsonl') return jsonLine({ lemma, bases, derivatives: derived });
      return [
        ...bases.map((base) => tsvLine([lemma, base, 'base'])),
        ...derived.map((word) => tsvLine([lemma, word, 'derivative'])),
      ].join('');
    });
  },
});
