import { counted } from '@lemmata/model';
import { defineCommand } from '../command.js';
import { printDiagnostics } from '../diagnostics.js';
import { naming, requireDictionary } from '../open-lexicon.js';
import { openQueried, overlayOption } from '../open-queried.js';
import { formatEntries } from '../readings.js';
import { printForWords, queryOptions } from '../words.js';

export default defineCommand({
  summary: 'Give the forms of lemmas',
  operands: '(FILE | --lang LANG) [LEMMA...]',
  options: {
    ...queryOptions,
    ...overlayOption,
    features: { type: 'string', array: true, describe: 'Only the forms whose tag has all of these' },
  },
  examples: [['generate --lang cs žena --features "Case=Ins|Number=Plur"', 'Rows of form, lemma and tag']],
  async run(args, io) {
    const { lexicon, path, rest } = await openQueried(args, io);
    requireDictionary(lexicon, path);
    // A file without generation is refused before any input is awaited.
    await naming(path, () => lexicon.generate(''));

    const formless = { first: '', count: 0 };
    await printForWords(rest, args, io, (lemma) => {
      const forms = lexicon.generate(lemma, args.features);
      if (forms.length === 0 && formless.count++ === 0) formless.first = lemma;
      return formatEntries(lemma, forms, args.format);
    });
    if (formless.count === 0) return;
    const others = formless.count > 1 ? ` and ${counted(formless.count - 1, 'more lemma')}` : '';
    const message = `no forms ${args.features ? 'with these features ' : ''}for "${formless.first}"${others}`;
    printDiagnostics(io)({ severity: 'note', message });
  },
});
