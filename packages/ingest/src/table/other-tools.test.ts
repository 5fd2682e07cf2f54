import { read, record } from '../testing/reading.js';
import { readTable } from './read-table.js';

const tsv = (text) => text.replaceAll(' ', '\t').replaceAll('/', '\n');
const DERIVATIONS = tsv('list listen N:N -en/gram decigram N:N deci-');

test.each([
  ['two columns', tsv('cats cat/dogs dog/mice mouse'), ['cats|cat|', 'dogs|dog|', 'mice|mouse|']],
  ['two columns of CSV', 'cats,cat\ndogs,dog', ['cats|cat|', 'dogs|dog|']],
  ['a comment between rows', 'cats\tcat\tN\n# verbs\n#\t#\tSYM', ['cats|cat|N', '#|#|SYM']],
  ['a comment above CSV', '# By A, B, and C\ncats,cat,N', ['cats|cat|N']],
  ['a comment above a header', '# Nouns\nlemma\tform\ntag\t#tags', ['#tags|tag|']],
  ['a header behind #', '# Nouns\n# baseform\tfullform\tpostag\ncat\tcats\tN', ['cats|cat|N']],
  ["UniMorph's tags in our order", tsv('cats cat N;PL/cat cat N;SG'), ['cats|cat|N;PL', 'cat|cat|N;SG']],
  ['words that look like JSON', '{"a":1}\t[\tX', ['{"a":1}|[|X']],
])('a file with %s is read', async (_, text, rows) => {
  expect(await read(text)).toMatchObject({ rows, messages: [] });
});

test('two columns go through the scanner too', async () => {
  expect(await read('cats\tcat\n'.repeat(30))).toMatchObject({
    rows: Array(30).fill('cats|cat|'),
    scanned: 10,
  });
});

test("LanguageTool's added.txt is read without its comments", async () => {
  const header =
    '# A dictionary, used beside the binary one; UTF-8\n#\n'.repeat(15) +
    '# Format: fullform\tbaseform\ttags\n';
  const body = 'C#\tC#\tNNP\nblogs\tblog\tNNS # 2019\nvlogs\tvlog\tNNS\t# new\n#old\told\tJJ\n#x\t#x\tSYM\n';
  expect(await read(header + body.repeat(8))).toMatchObject({
    rows: Array(8).fill(['C#|C#|NNP', 'blogs|blog|NNS', 'vlogs|vlog|NNS', '#x|#x|SYM']).flat(),
    messages: [expect.stringMatching(/:35: note: this line is read as a comment/)],
  });
});

test("UniMorph's derivations are read as such, whichever format is named", async () => {
  for (const format of ['triples', 'unimorph'])
    expect(await read(DERIVATIONS, { format })).toMatchObject({
      rows: ['list>listen', 'gram>decigram'],
      messages: [expect.stringMatching(/note: .*derivations/)],
    });
  const { messages } = await record((_, report) => {
    const rows = readTable(Buffer.from(DERIVATIONS), { file: 'a', report, columns: ['base', 'derived'] });
    expect(rows.map(({ cells }) => cells.derived)).toEqual(['listen', 'decigram']);
  });
  expect(messages).toEqual([]);
});

test.each([
  ['UniMorph', tsv('žena ženy N;GEN;SG/žena ženě N;DAT;SG'), /warning: .*--source-format unimorph/s],
  ['shuffled UniMorph', tsv('gehen ging V;PST/Haus Häuser N;NOM;PL'), /warning: .*--source-format unimorph/s],
  ['MULTEXT-East', tsv('žena = Ncfsn'), /warning: .*--source-format multext-east/s],
  ['MorfFlex', tsv('pes NNMS2-----A---- psa/'.repeat(3)), /warning: .*--source-format morfflex/s],
  ['lemmas first', tsv('walk walks V/walk walked V/walk walking V'), /warning: .*another order/],
  ['pairs with the lemma first', tsv('cat cats/dog dogs/ox oxen'), /warning: .*another order/],
  ['forms and tags', tsv('cats NNS/dog NN/ran VBD'), /warning: .*another order/],
  ['counts', tsv('the 500/of 300'), /warning: .*words with their counts/],
  ['JSON Lines', '{"word": "cat", "lemma": "cat", "pos": "N"}\n', /:1: error: .*JSON Lines/],
  ['JSON Lines of lists', '["cats", "cat", "N"]\n', /:1: error: .*JSON/],
  ['JSON', '[\n\t{\n\t\t"a": 1\n\t}\n]', /:1: error: .*JSON/],
  ['XML', '<?xml version="1.0"?>\n<a>b,c,d</a>', /:1: error: .*XML/],
  ['CoNLL-U', `# text = a\n${tsv('1 a a X _ _ 0 root _ _')}`, /error: .*--source-format conllu/s],
  ["mmorph's dump", '"a" = "a" N[ n=1 ]', /error: .*--source-format mmorph/s],
])('a file of %s does not pass in silence', async (_, text, message) => {
  expect((await read(text)).messages).toEqual([expect.stringMatching(message)]);
});
