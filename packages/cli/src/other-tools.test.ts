import { workbookOf } from '@lemmata/ingest/testing/workbook';
import { lemmata, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

async function build(source) {
  expect(await lemmata(`build ${source} --out a.lex --quiet`)).toMatchObject({ status: 0, stderr: '' });
}
const dump = async () =>
  (await lemmata('dump a.lex')).stdout
    .trimEnd()
    .split('\n')
    .map((row) => row.split('\t')[0])
    .sort();

test("Hunspell's conversions and ignored characters reach queries", async () => {
  writeFiles({
    'a.aff': 'SET UTF-8\nIGNORE \u0301\nICONV 2\nICONV ij ĳ\nICONV kh x\nOCONV 1\nOCONV ĳ ij\n',
    'a.dic': '3\ntĳd\nмова\nxan\n',
  });
  await build('a.dic');
  const { stdout } = await lemmata('analyze a.lex tijd tĳd мо\u0301ва khan');
  const readings = stdout
    .trim()
    .split(/\n+/)
    .map((row) => row.split('\t'));
  expect(readings.map(([, lemma]) => lemma)).toEqual(['tijd', 'tijd', 'мова', 'xan']);
  expect(stdout).not.toContain('guess');
});

test('a Hunspell source follows "normalization": "none"', async () => {
  writeFiles({
    'p/lexicon.json': '{ "normalization": "none", "sources": [{ "path": "a.dic" }] }',
    'p/a.aff': 'SET UTF-8\n',
    'p/a.dic': '1\ne\u0301\n',
  });
  await build('p');
  expect(await dump()).toEqual(['e\u0301']);
});

test('a table of any format may be a sheet', async () => {
  writeFiles({
    'p/lexicon.json': JSON.stringify({
      sources: [
        { path: 'a.mm' },
        { path: 'rows.xlsx' },
        { path: 'words.xlsx', format: 'words' },
        { path: 'user.xlsx' },
      ],
    }),
    'p/a.mm': '@ Types N : @ Paradigms noun : N\n "" / "s"',
    'p/rows.xlsx': workbookOf({ A: [['oxen', 'ox', 'N']] }),
    'p/words.xlsx': workbookOf({ A: [['milk', 'noun']] }),
    'p/user.xlsx': workbookOf({
      A: [
        ['action', 'form', 'lemma'],
        ['remove', 'milks', 'milk'],
      ],
    }),
  });
  await build('p');
  expect(await dump()).toEqual(['milk', 'oxen']);
});
