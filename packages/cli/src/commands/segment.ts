import { segment, type Segmentation } from '@lemmata/runtime/morphemes';
import { defineCommand } from '../command.js';
import { requireDictionary, warnIfLacking } from '../open-lexicon.js';
import { openQueried, overlayOption } from '../open-queried.js';
import { jsonLine, tsvLine } from '../output.js';
import { printForWords, queryOptions } from '../words.js';

function row(word: string, { lemma, tag, source, morphemes }: Segmentation): string {
  const joined = (key: 'surface' | 'deep' | 'role'): string => morphemes.map((one) => one[key]).join('+');
  return tsvLine([word, lemma, tag, source, joined('surface'), joined('deep'), joined('role')]);
}

export default defineCommand({
  summary: 'Cut words into morphemes',
  operands: '(FILE | --lang LANG) [WORD...]',
  options: { ...queryOptions, ...overlayOption },
  examples: [
    ['segment --lang cs Kanaďánka', 'Each reading with its morphemes: as written, deep, and their roles'],
  ],
  async run(args, io) {
    const { lexicon, path, rest } = await openQueried(args, io);
    requireDictionary(lexicon, path);
    warnIfLacking(lexicon, path, 'morphemes', io);
    await printForWords(rest, args, io, (word) => {
      const analyses = segment(lexicon, word);
      if (args.format === 'jsonl') return jsonLine({ word, analyses });
      return (
        analyses.map((analysis) => row(word, analysis)).join('') ||
        tsvLine([word, '', '', 'unknown', '', '', ''])
      );
    });
  },
});
