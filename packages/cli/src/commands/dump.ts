import { lemmasOf } from '@lemmata/runtime/internal';
import { defineCommand } from '../command.js';
import { openDictionary } from '../open-lexicon.js';
import { langOption, refuseExtra } from '../options.js';
import { formatOption, printEach } from '../output.js';
import { formatEntries } from '../readings.js';

export default defineCommand({
  summary: 'List every entry as form, lemma and tag',
  operands: '(FILE | --lang LANG)',
  options: {
    ...langOption,
    ...formatOption,
    weights: { type: 'boolean', describe: 'Add the weight of each entry' },
  },
  async run(args, io) {
    const { lexicon, rest } = await openDictionary(args);
    refuseExtra(rest);
    await printEach(io, lemmasOf(lexicon), ([lemma, cells]) =>
      formatEntries(lemma, cells, args.format, args.weights),
    );
  },
});
