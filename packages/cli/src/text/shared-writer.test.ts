import fc from 'fast-check';
import { openFile } from '@lemmata/runtime/node';
import { buildTable, tsv, useScratchFolder } from '#testing/command';
// A thread cannot load TypeScript.
import { Helper, stampOf } from '../../dist/text/helper.js';
import { SharedWriter } from './shared-writer.js';
import { TextWriter } from './text-writer.js';

useScratchFolder();

let lexicon;
beforeEach(async () => {
  await buildTable(
    'en',
    tsv('cats|cat|NOUN', 'Mr.|Mr.|PROPN', 'et al.|et al.|X', 'the|the|DET'),
    '--without',
    'guesser',
  );
  lexicon = await openFile('en.lex');
});

const PIECES = [
  'cats ',
  'cats. ',
  'Cats ',
  'The ',
  'Mr. ',
  'et al. ',
  'al.\r\n',
  '\n\n',
  '"sentence":1}\n',
  '3. ',
];

test('two threads write what one does, also when the helper fails', async () => {
  let blocks = 0;
  const texts = fc.array(fc.constantFrom(...PIECES), { minLength: 1500, maxLength: 1500 });
  const property = fc.asyncProperty(
    texts,
    fc.constantFrom('tsv', 'jsonl', 'conllu'),
    async (pieces, format) => {
      const [alone, other] = [0, 1].map(() => new TextWriter(lexicon, { format }));
      const helper = { write: async (block) => (++blocks % 3 ? other.writeBlock(block) : undefined) };
      const shared = new SharedWriter(lexicon, { format }, helper, { alone: 100, round: 2000 });
      let written = '';
      for (const piece of pieces) written += await shared.push(piece);
      expect(written + shared.end()).toBe(alone.push(pieces.join('')) + alone.end());
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 9 });
  expect(blocks).toBeGreaterThan(9);
});

test('a helper thread answers, unless the lexicon has changed', async () => {
  const [files, output] = [{ path: 'en.lex' }, { format: 'jsonl' }];
  const block = { text: 'The cats', offset: 5, startsParagraph: false };
  const helpers = [stampOf(files), 'older'].map((stamp) => new Helper({ files, stamp, output }));
  const answers = await Promise.all(helpers.map((helper) => helper.write(block)));
  await Promise.all(helpers.map((helper) => helper.stop()));
  expect(answers).toEqual([new TextWriter(lexicon, output).writeBlock(block), undefined]);
});
