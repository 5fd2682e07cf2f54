import { diff } from '@lemmata/compiler';
import { counted, grouped, InputError } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { DIFF_FORMATS, formatDiff, totalsOf } from '../format-diff.js';
import { defineCommand, UsageError } from '../command.js';
import { openPath, requireDictionary } from '../open-lexicon.js';
import { countOption } from '../options.js';
import { printEach, unlessPipeClosed } from '../output.js';

const open = async (path: string): Promise<Lexicon> => requireDictionary(await openPath(path), path);

export default defineCommand({
  summary: 'Show the readings that were added, removed or changed',
  operands: 'OLD NEW',
  options: {
    format: { choices: DIFF_FORMATS, default: 'text', describe: 'How to write the differences' },
    limit: countOption('limit', 'List at most this many lemmas; the totals still count all'),
    'max-lost': countOption('max-lost', 'Fail if more readings than this are removed or changed'),
  },
  examples: [['diff old.lex new.lex --format markdown', 'For a pull request']],
  async run({ operands, format, limit, 'max-lost': maxLost = Infinity }, io) {
    if (operands.length !== 2) throw new UsageError('name two compiled lexicons: the old and the new');
    const [before, after] = [await open(operands[0]), await open(operands[1])];

    // Comparing twice puts the totals on top without holding the differences in memory.
    const totals = totalsOf(diff(before, after));
    await unlessPipeClosed(printEach(io, formatDiff(diff(before, after), totals, format, limit), String));
    if (totals.lost > maxLost) {
      throw new InputError({
        message: `${counted(totals.lost, 'reading')} lost, where --max-lost allows ${grouped(maxLost)}`,
        position: { file: operands[1] },
      });
    }
  },
});
