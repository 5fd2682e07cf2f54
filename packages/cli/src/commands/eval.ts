import {
  evaluate,
  evaluateGuesser,
  formatMisses,
  formatScores,
  GUESSER_MEASURES,
  RAW_TEXT_MEASURES,
  readTokens,
  type Score,
  shortfalls,
  TEXT_MEASURES,
} from '@lemmata/evaluate';
import { type Diagnostic, InputError } from '@lemmata/model';
import { evaluateSuggestions, SUGGESTION_MEASURES } from '@lemmata/suggest';
import { type Arguments, defineCommand, type Io, UsageError } from '../command.js';
import { guesserOptions, guesserSettingsOf } from '../guesser-options.js';
import { openLexicon } from '../open-lexicon.js';
import { openProject, projectOptions } from '../open-project.js';
import { countOption } from '../options.js';
import { documentOption, jsonDocument, print, unlessPipeClosed } from '../output.js';
import { warningsOption, withProgress } from '../progress.js';
import { evaluateText } from '../text/evaluate-text.js';
import { parseThresholds } from '../thresholds.js';

const options = {
  ...documentOption,
  misses: countOption('misses', 'List this many of the commonest misses of each measure [default: 10]'),
  min: { type: 'string', array: true, describe: 'Fail below this percentage, as in known=98' },
  'max-lemmas': { type: 'number', describe: 'Fail above this mean number of lemmas a token' },
  text: { type: 'boolean', describe: 'Analyse the raw text, and score its sentences, words and readings' },
  context: { type: 'boolean', describe: '--no-context: with --text, take each word alone' },
  'held-out': {
    type: 'boolean',
    describe: 'Build from sources less one lemma in twenty, and guess its forms',
  },
  suggestions: {
    type: 'boolean',
    describe: 'With --held-out: measure the entries that suggest proposes, not the guesser',
  },
  ...projectOptions,
  lang: { type: 'string', describe: 'A language of this repository, in place of FILE or SOURCE' },
  ...guesserOptions,
  ...warningsOption,
} as const;

type EvalArguments = Arguments<typeof options>;

interface Outcome {
  document: object;
  text: string;
  failures: Diagnostic[];
}

async function againstText(args: EvalArguments, io: Io): Promise<Outcome> {
  const idle = ['suggestions', ...Object.keys({ ...projectOptions, ...guesserOptions })].find(
    (name) => name !== 'lang' && name !== 'encoding' && args[name as keyof EvalArguments] !== undefined,
  );
  if (idle) throw new UsageError(`--${idle} needs --held-out`);
  const thresholds = parseThresholds(args.min ?? [], args.text ? RAW_TEXT_MEASURES : TEXT_MEASURES);
  const { lexicon, rest: texts } = await openLexicon(args);
  if (texts.length === 0) throw new UsageError('name a CoNLL-U file, or - for standard input');
  if (args.text) {
    const measures = (await evaluateText(lexicon, texts, args, io)).scores(args.misses);
    const text = formatScores(measures) + formatMisses(measures);
    return { document: { measures }, text, failures: shortfalls(measures, thresholds) };
  }
  const tokens = readTokens(texts, { stdin: io.stdin, encoding: args.encoding });
  const evaluation = await evaluate(lexicon, tokens, { misses: args.misses });

  const { measures } = evaluation;
  const lemmas = evaluation.lemmasPerToken.toFixed(3);
  const failures = shortfalls(measures, thresholds);
  const most = args['max-lemmas'] ?? Infinity;
  if (evaluation.lemmasPerToken > most)
    failures.push({ severity: 'error', message: `lemmas-per-token is ${lemmas}, above the allowed ${most}` });
  const text = formatScores(measures, [['lemmas-per-token', lemmas]]) + formatMisses(measures);
  return { document: evaluation, text, failures };
}

async function againstHeldOut(args: EvalArguments, io: Io): Promise<Outcome> {
  if (args['max-lemmas'] !== undefined) throw new UsageError('--max-lemmas does not go with --held-out');
  const compiled = args.operands.find((operand) => /\.lex(\.zst)?$/.test(operand));
  if (compiled) throw new UsageError(`--held-out builds its own lexicon: name the sources of ${compiled}`);
  const { suggestions, misses } = args;
  const idle = Object.keys(guesserOptions).find((name) => args[name as keyof EvalArguments] !== undefined);
  if (suggestions && idle) throw new UsageError(`--${idle} does not go with --suggestions`);
  const thresholds = parseThresholds(args.min ?? [], suggestions ? SUGGESTION_MEASURES : GUESSER_MEASURES);
  const project = await openProject(args, io);
  const guesser = guesserSettingsOf(args, project);
  const evaluation = await withProgress<{ measures: Record<string, Score> }>(io, args, (hooks) =>
    suggestions
      ? evaluateSuggestions(project, { ...hooks, misses })
      : evaluateGuesser(project, { ...hooks, guesser, misses }),
  );
  const { measures } = evaluation;
  return {
    document: evaluation,
    text: formatScores(measures) + formatMisses(measures),
    failures: shortfalls(measures, thresholds),
  };
}

export default defineCommand({
  summary: 'Measure a lexicon against annotated text, or its guesses on held-out lemmas',
  operands: '((FILE | --lang LANG) TEXT.conllu... | --held-out (SOURCE... | --lang LANG))',
  options,
  examples: [
    ['eval --lang cs dev.conllu --min known=98,first-lemma=95', 'A check for CI'],
    ['eval --lang en --text dev.conllu', 'Tokens, sentences and readings in context, from raw text'],
    ['eval --held-out words.tsv --min first-lemma=90', 'The guesser, on words that it has not seen'],
    ['eval --held-out --suggestions --lang cs', 'The entries that suggest proposes for such words'],
  ],
  async run(args, io) {
    if (args.text && (args['held-out'] || args['max-lemmas'] !== undefined))
      throw new UsageError('--text goes with neither --held-out nor --max-lemmas');
    if (args.context !== undefined && !args.text) throw new UsageError('--no-context needs --text');
    const { document, text, failures } = await (args['held-out'] ? againstHeldOut : againstText)(args, io);
    await unlessPipeClosed(print(io, args.format === 'json' ? jsonDocument(document) : text));
    if (failures.length > 0) throw new InputError(failures);
  },
});
