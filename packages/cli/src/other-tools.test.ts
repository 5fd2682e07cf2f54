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
    .filter((row) => !row.startsWith('# lemmata dump'))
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

test('Hunspell files, grammars and word lists follow "normalization": "none"', async () => {
  const sources = [{ path: 'a.dic' }, { path: 'a.mm' }, { path: 'a.tsv', format: 'words' }];
  writeFiles({
    'p/lexicon.json': JSON.stringify({ normalization: 'none', sources }),
    'p/a.aff': 'SET UTF-8\n',
    'p/a.dic': '1\ne\u0301\n',
    'p/a.mm': '@ Types N : @ Paradigms noun : N\n stem "\u0301"\n "\u0300"\n@ Lexicon noun "a\u0301"',
    'p/a.tsv': 'o\u0301\tnoun\n',
  });
  await build('p');
  expect(await dump()).toEqual(['a\u0300', 'e\u0301', 'o\u0300']);
  expect((await lemmata('explain p o\u0300')).status).toBe(0);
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
