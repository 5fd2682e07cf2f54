import type { Lexicon } from '@lemmata/runtime';
import { type Command, defineCommand } from './command.js';
import { naming, requireDictionary } from './open-lexicon.js';
import { openQueried, overlayOption } from './open-queried.js';
import { countOption } from './options.js';
import { jsonLine, tsvLine } from './output.js';
import { printForWords, queryOptions } from './words.js';

interface ListCommand<Item> extends Pick<Command, 'summary' | 'examples'> {
  /** The name of the list in JSON. */
  key: string;
  list: (lexicon: Lexicon, word: string, limit?: number) => Item[];
  /** With this, the command has `--limit`. */
  defaultLimit?: number;
  /** What follows the word in an item's row. */
  fields: (item: Item) => string[];
  /** What follows it in the one row of a word that has no items. */
  otherwise: (word: string) => string[];
}

/** A command that answers each word with a list: a row for each item, or one line of JSON. */
export function defineListCommand<Item>({
  key,
  list,
  defaultLimit,
  fields,
  otherwise,
  ...help
}: ListCommand<Item>): Command {
  const limitOption = {
    limit: countOption('limit', `At most so many for each word [default: ${defaultLimit}]`),
  };
  return defineCommand({
    ...help,
    operands: '(FILE | --lang LANG) [WORD...]',
    options: { ...queryOptions, ...overlayOption, ...(defaultLimit && limitOption) },
    async run(args, io) {
      const { lexicon, path, rest } = await openQueried(args, io);
      requireDictionary(lexicon, path);
      // A file that lacks a section which the command needs is refused before any input is awaited.
      await naming(path, () => list(lexicon, 'a'));
      await printForWords(rest, args, io, (word) => {
        const items = list(lexicon, word, (args.limit as number | undefined) ?? defaultLimit);
        if (args.format === 'jsonl') return jsonLine({ word, [key]: items });
        const rows = items.length > 0 ? items.map(fields) : [otherwise(word)];
        return rows.map((row) => tsvLine([word, ...row])).join('');
      });
    },
  });
}
