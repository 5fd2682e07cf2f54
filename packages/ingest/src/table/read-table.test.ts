import { recorder } from '../testing/reading.js';
import { readTable } from './read-table.js';

function table(text, options = {}) {
  const { report, messages } = recorder();
  const rows = readTable(Buffer.from(text), {
    file: 'a.tsv',
    report,
    columns: ['form', 'lemma', 'tag'],
    ...options,
  });
  return { rows: rows.map(({ cells, position }) => [position.line, { ...cells }]), messages };
}

test('rows keep their lines, past comments and blank lines', () => {
  expect(table('# Nouns\n\n#\t#\tSYM\nform\tform\ncats\n')).toEqual({
    rows: [
      [3, { form: '#', lemma: '#', tag: 'SYM' }],
      [4, { form: 'form', lemma: 'form', tag: '' }],
      [5, { form: 'cats', lemma: '', tag: '' }],
    ],
    messages: [],
  });
});

test('a list of one column may hold commas', () => {
  expect(table('1,5\ncats\n').rows.map(([, cells]) => cells.form)).toEqual(['1,5', 'cats']);
});

test('a header of one word is taken, and says so', () => {
  expect(table('form\ncats\n')).toEqual({
    rows: [[2, { form: 'cats', lemma: '', tag: '' }]],
    messages: [expect.stringMatching(/read as the header/)],
  });
});

test('other columns can be kept, whatever their names', () => {
  const [[, cells]] = table('lemma;form;__proto__\ncat;cats;x\n', { otherColumns: 'keep' }).rows;
  expect(Object.entries(cells)).toEqual([
    ['form', 'cats'],
    ['lemma', 'cat'],
    ['tag', ''],
    ['__proto__', 'x'],
  ]);
});
