import { learnContext } from '@lemmata/context';
import { readTreebank, type TreebankSentence } from '@lemmata/evaluate';
import { counted } from '@lemmata/model';
import { fileChunks } from '@lemmata/project';
import { MAX_CONTEXT_RULES } from '@lemmata/runtime/internal';
import { defineCommand, UsageError } from '../command.js';
import { openLexicon } from '../open-lexicon.js';
import { countOption, encodingOption, langOption } from '../options.js';
import { print } from '../output.js';

const DEFAULT_RULES = 400;

export default defineCommand({
  summary: "Learn context weights from a treebank, as a grammar's text",
  operands: '(FILE | --lang LANG) TREEBANK.conllu...',
  options: {
    ...langOption,
    ...encodingOption,
    rules: countOption('rules', `At most so many rules [default: ${DEFAULT_RULES}]`),
  },
  examples: [
    [
      'learn --lang cs train.conllu > context.mm',
      'A Context section, to replace the one that the grammar has',
    ],
  ],
  async run(args, io) {
    const { rules: limit = DEFAULT_RULES, encoding } = args;
    if (limit > MAX_CONTEXT_RULES) throw new UsageError(`--rules takes a number up to ${MAX_CONTEXT_RULES}`);
    const { lexicon, rest } = await openLexicon(args);
    if (rest.length === 0) throw new UsageError('name a CoNLL-U file, or - for standard input');
    let treebank: TreebankSentence[] = [];
    for (const path of rest) {
      const [file, chunks] = path === '-' ? ['<stdin>', io.stdin] : [path, fileChunks(path)];
      treebank = treebank.concat(await readTreebank(chunks, { file, encoding }));
    }
    const words = counted(
      treebank.reduce((sum, sentence) => sum + sentence.words.length, 0),
      'word',
    );
    if (io.stderr.isTTY) io.stderr.write(`Learning from ${words}.\n`);
    const lines = learnContext(lexicon, treebank, limit).map(({ items, weight }) => `${items} (${weight})\n`);
    await print(
      io,
      `; Learned from ${words} of a treebank, whose licence may cover these rules.\n\n@ Context\n${lines.join('')}`,
    );
  },
});
