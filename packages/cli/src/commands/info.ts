import { tagCounts } from '@lemmata/inspect';
import { aligned, counted, grouped } from '@lemmata/model';
import type { LexiconInfo } from '@lemmata/runtime';
import { defineCommand } from '../command.js';
import { openLexicon, requireDictionary } from '../open-lexicon.js';
import { langOption, refuseExtra } from '../options.js';
import { documentOption, jsonDocument, print } from '../output.js';

function formatInfo(info: LexiconInfo): string {
  return aligned([
    ['language', info.language ?? 'not stated'],
    ['license', info.license ?? 'not stated'],
    ...info.sources.map(({ name, license, credit }) => [
      'source',
      [name, license, credit].filter(Boolean).join('; '),
    ]),
    ['format', String(info.formatVersion)],
    ['normalization', info.normalization],
    ...Object.entries(info.counts).map(([name, count]) => [name, grouped(count)]),
    ...Object.entries(info.sections).map(([name, bytes]) => [
      'section',
      `${name}: ${counted(bytes, 'byte')}`,
    ]),
  ]);
}

export default defineCommand({
  summary: 'Show the language, licence, credits, counts and sections of a file',
  operands: '(FILE | --lang LANG)',
  options: {
    ...langOption,
    ...documentOption,
    tags: { type: 'boolean', describe: 'Show how many entries have each tag, the commonest first' },
  },
  async run(args, io) {
    const { lexicon, path, rest } = await openLexicon(args);
    refuseExtra(rest);
    if (args.tags) {
      const counts = [...tagCounts(requireDictionary(lexicon, path))].sort((a, b) => b[1] - a[1]);
      const json = (): string => jsonDocument(counts.map(([tag, entries]) => ({ tag, entries })));
      return print(
        io,
        args.format === 'json'
          ? json()
          : aligned(
              counts.map(([tag, count]) => [grouped(count), tag]),
              [0],
            ),
      );
    }
    await print(io, args.format === 'json' ? jsonDocument(lexicon.info) : formatInfo(lexicon.info));
  },
});
