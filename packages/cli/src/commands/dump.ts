import { Stored } from '@lemmata/inspect';
import { counted } from '@lemmata/model';
import { defineCommand } from '../command.js';
import { dumpWriter } from '../dump-rows.js';
import { openDictionary } from '../open-lexicon.js';
import { langOption, refuseExtra } from '../options.js';
import { formatOption, print, printEach } from '../output.js';

export default defineCommand({
  summary: 'List every entry as form, lemma and tag',
  operands: '(FILE | --lang LANG)',
  options: {
    ...langOption,
    ...formatOption,
    weights: { type: 'boolean', describe: 'Add the weight of each entry' },
    elements: {
      type: 'boolean',
      describe: 'Add the parts of compounds and the clitics, and where each entry may stand',
    },
  },
  examples: [['dump de.lex --weights --elements', 'All that build needs to make the same entries']],
  async run(args, io) {
    const { lexicon, rest } = await openDictionary(args);
    refuseExtra(rest);
    const stored = new Stored(lexicon);
    const { head, render } = await dumpWriter(stored, args);
    if (head) await print(io, head);
    await printEach(io, stored.lemmas(), render);
    const { elements = 0 } = lexicon.info.counts;
    if (elements > 0 && args.elements === undefined)
      io.stderr.write(`note: --elements adds ${counted(elements, 'part')} of compounds and clitics\n`);
  },
});
