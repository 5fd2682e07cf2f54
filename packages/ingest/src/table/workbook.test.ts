import fc from 'fast-check';
import { FUZZ_TIMEOUT, mutations, runs } from '#testing/fuzz';
import { readEntries } from '../formats/read-entries.js';
import { record } from '../testing/reading.js';
import { workbookOf } from '../testing/workbook.js';
import { Archive } from '../text/archive.js';
import { SHEET_DIALECT, sheetAsText } from './workbook.js';

const file = 'a.xlsx';
const read = (bytes) =>
  record(async (sink, report) =>
    readEntries([await sheetAsText({ file, bytes }, report)], sink, { file, report, ...SHEET_DIALECT }),
  );
const CAT = ['cats', 'cat', 'N'];

test('a sheet reads as the same table in text does', async () => {
  const rows = [
    ['Lemma', 'Form', 'Tag', 'Weight'],
    ['žena', ' ženou ', 'N,7', 12],
    [],
    ['"a"', '<&>', null, 0.5],
    [7, 7, 'NUM'],
  ];
  expect(await read(workbookOf({ Empty: [], Words: rows }))).toMatchObject({
    rows: ['ženou|žena|N,7|12', '<&>|"a"||0.5', '7|7|NUM'],
    messages: [],
  });
});

test.each([
  [
    'a second sheet',
    { Nouns: [CAT], Verbs: [CAT] },
    /warning: only the sheet "Nouns" is read, and not "Verbs"/,
  ],
  [
    'a word that became a value',
    { A: [CAT, [{ type: 'b', text: 1 }, 'true', 'A']] },
    /:2: warning: column 1 .*"true"/,
  ],
  [
    'a failed formula',
    { A: [['a', 'a', { type: 'e', text: '#NAME?' }]] },
    /warning: the cell C1 .*failed formula/,
  ],
  ['a faulty row', { A: [CAT, [], ['cats', null, 'N']] }, /a.xlsx:3:\d+: error: expected the lemma/],
  ['a far cell', { A: [[{ type: 'n', text: 1, at: 'XFD1048576' }]] }, /error: .*limit of 20,000,000/],
])('%s does not pass in silence', async (_, sheets, message) => {
  expect((await read(workbookOf(sheets))).messages).toEqual([expect.stringMatching(message)]);
});

test('another archive is named as one', async () => {
  const { messages } = await read(Archive.pack([['content.xml', Buffer.from('<a/>')]]));
  expect(messages).toEqual([expect.stringMatching(/other than \.xlsx/)]);
});

test(
  'any mutation gives entries or diagnostics',
  async () => {
    const property = fc.asyncProperty(mutations(workbookOf({ A: [CAT] })), async (bytes) => {
      const { rows, messages } = await read(bytes);
      expect(rows.length + messages.length).toBeGreaterThan(0);
    });
    await fc.assert(property, runs(30));
  },
  FUZZ_TIMEOUT,
);
