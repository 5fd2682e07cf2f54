import { existsSync } from 'node:fs';
import type { Analysis } from '@lemmata/runtime';
import { defineCommand, UsageError } from '../command.js';
import { printDiagnostics } from '../diagnostics.js';
import { requireDictionary } from '../open-lexicon.js';
import { openQueried, overlayOption } from '../open-queried.js';
import type { Format } from '../output.js';
import { formatAnalyses } from '../readings.js';
import { printForWords, queryOptions, remembering } from '../words.js';

export default defineCommand({
  summary: 'Give the lemmas and tags of words',
  operands: '(FILE | --lang LANG) [WORD...]',
  options: {
    ...queryOptions,
    ...overlayOption,
    format: {
      choices: ['tsv', 'jsonl', 'conllu'],
      default: 'tsv',
      describe: 'Tab-separated rows, JSON Lines, or CoNLL-U for --text',
    },
    text: { type: 'boolean', describe: 'The input is running text, to be cut into words' },
    context: { type: 'boolean', describe: '--no-context: with --text, take each word alone' },
    'ignore-diacritics': { type: 'boolean', describe: 'Also find the forms that differ in diacritics' },
    exact: {
      type: 'boolean',
      describe: 'Only this very form in the dictionary: no case variants, no guesses',
    },
    guess: { type: 'boolean', describe: '--no-guess: leave unknown words without guesses' },
    first: { type: 'boolean', describe: 'Only the best reading, so that each word gives one row' },
  },
  examples: [
    ['analyze --lang cs ženou', 'Rows of word, lemma, tag and source'],
    ['analyze en.lex --first < words.txt', 'The best reading of each line'],
    ['analyze en.lex --text --format conllu < book.txt', 'Sentences, with the best reading of each token'],
  ],
  async run(args, io) {
    const { format, encoding, 'ignore-diacritics': ignoreDiacritics } = args;
    if (args.exact && ignoreDiacritics) throw new UsageError('give --exact or --ignore-diacritics, not both');
    if (format === 'conllu' && !args.text) throw new UsageError('--format conllu needs --text');
    if (args.context !== undefined && !args.text) throw new UsageError('--no-context needs --text');
    const { lexicon, path, rest } = await openQueried(args, io);
    if (args.exact) requireDictionary(lexicon, path);
    const readings = (word: string): Analysis[] =>
      args.exact ? lexicon.lookup(word) : lexicon.analyze(word, { ignoreDiacritics, guess: args.guess });
    const render = (word: string): string =>
      formatAnalyses(word, args.first ? readings(word).slice(0, 1) : readings(word), format as Format);
    if (!args.text) return printForWords(rest, args, io, remembering(render));

    if (rest.length === 1 && /\.\w+$/.test(rest[0]) && existsSync(rest[0])) {
      const remedy = 'To analyze a file, give it as standard input, with <.';
      printDiagnostics(io)({
        severity: 'warning',
        message: `"${rest[0]}" is read as text, not opened`,
        remedy,
      });
    }
    const { printText } = await import('../text/print-text.js');
    const { exact, guess, context, first } = args;
    await printText(
      { lexicon, operands: rest, path, overlay: args.overlay, encoding },
      { format, first, exact, guess, context, ignoreDiacritics },
      io,
    );
  },
});
