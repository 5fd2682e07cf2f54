import { InputError } from '@lemmata/model';
import { evaluate, TEXT_MEASURES } from '../../evaluate/evaluate.js';
import { readTokens } from '../../evaluate/read-tokens.js';
import { formatMisses, formatScores, shortfalls } from '../../evaluate/scores.js';
import { defineCommand, UsageError } from '../command.js';
import { openLexicon } from '../open-lexicon.js';
import { countOption, encodingOption, langOption } from '../options.js';
import { documentOption, jsonDocument, print, unlessPipeClosed } from '../output.js';
import { parseThresholds } from '../thresholds.js';

export default defineCommand({
  summary: 'Measure a lexicon against annotated text',
  operands: '(FILE | --lang LANG) TEXT.conllu...',
  options: {
    ...langOption,
    ...encodingOption,
    ...documentOption,
    misses: countOption('misses', 'List this many of the commonest misses of each measure [default: 10]'),
    min: { type: 'string', array: true, describe: 'Fail below this percentage, as in known=98' },
    'max-lemmas': { type: 'number', describe: 'Fail above this mean number of lemmas a token' },
  },
  examples: [['eval --lang cs dev.conllu --min known=98,first-lemma=95', 'A check for CI']],
  async run(args, io) {
    const thresholds = parseThresholds(args.min ?? [], TEXT_MEASURES);
    const { lexicon, rest: texts } = await openLexicon(args);
    if (texts.length === 0) throw new UsageError('name a CoNLL-U file, or - for standard input');
    const tokens = readTokens(texts, { stdin: io.stdin, encoding: args.encoding });
    const evaluation = await evaluate(lexicon, tokens, { misses: args.misses });

    const { measures } = evaluation;
    const lemmas = evaluation.lemmasPerToken.toFixed(3);
    const text = formatScores(measures, [['lemmas-per-token', lemmas]]) + formatMisses(measures);
    await unlessPipeClosed(print(io, args.format === 'json' ? jsonDocument(evaluation) : text));

    const failures = shortfalls(measures, thresholds);
    const most = args['max-lemmas'] ?? Infinity;
    if (evaluation.lemmasPerToken > most)
      failures.push({
        severity: 'error',
        message: `lemmas-per-token is ${lemmas}, above the allowed ${most}`,
      });
    if (failures.length > 0) throw new InputError(failures);
  },
});
