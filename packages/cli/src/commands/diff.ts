import { compare } from '@lemmata/inspect';
import { counted, grouped, InputError } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { DIFF_FORMATS, Differences, formatDiff } from '../format-diff.js';
import { defineCommand, UsageError } from '../command.js';
import { openPath, requireDictionary } from '../open-lexicon.js';
import { countOption } from '../options.js';
import { printEach, unlessPipeClosed } from '../output.js';

const open = async (path: string): Promise<Lexicon> => requireDictionary(await openPath(path), path);

export default defineCommand({
  summary: 'Show what differs between two compiled files: readings, their order and all else',
  operands: 'OLD NEW',
  options: {
    format: { choices: DIFF_FORMATS, default: 'text', describe: 'How to write the differences' },
    limit: countOption('limit', 'List at most this many of each kind; the totals still count all'),
    'max-lost': countOption(
      'max-lost',
      'Fail if more readings and compound elements than this are removed or changed',
    ),
    'max-first-changed': countOption(
      'max-first-changed',
      'Fail if more forms than this get another first reading',
    ),
  },
  examples: [['diff old.lex new.lex --format markdown', 'For a pull request']],
  async run(
    { operands, format, limit, 'max-lost': maxLost = Infinity, 'max-first-changed': maxFirst = Infinity },
    io,
  ) {
    if (operands.length !== 2) throw new UsageError('name two compiled lexicons: the old and the new');
    const [before, after] = [await open(operands[0]), await open(operands[1])];

    const differences = new Differences(() => compare(before, after), limit);
    await unlessPipeClosed(printEach(io, formatDiff(differences, format), String));
    const { lost, firstReadings } = differences.totals;
    const failures = [
      lost > maxLost && `${counted(lost, 'reading')} lost, where --max-lost allows ${grouped(maxLost)}`,
      firstReadings > maxFirst &&
        `${counted(firstReadings, 'first reading')} changed, where --max-first-changed allows ${grouped(maxFirst)}`,
    ].filter((message) => message !== false);
    if (failures.length > 0)
      throw new InputError(
        failures.map((message) => ({ severity: 'error', message, position: { file: operands[1] } })),
      );
  },
});
