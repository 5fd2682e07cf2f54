import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const PROJECT = {
  'lexicon.json': JSON.stringify({
    language: 'xx',
    tagset: 'tags.tsv',
    compounds: { minLength: 3 },
    spelling: { equivalents: [['œ', 'oe']] },
    text: { units: ['km'] },
    sources: [
      { path: 'x.mm' },
      { path: 'words.tsv' },
      { path: 'links.tsv', format: 'derivations' },
      { path: 'ends.tsv', format: 'endstrings' },
    ],
  }),
  'x.mm': `@ Attributes\nNumber : Sing Plur\n@ Types\nNOUN : Number\nPART :\n@ Paradigms
noun : NOUN\n  stem "e"\n  Sing "e"\n  Plur "en"\n  + ""(first middle)\n@ Lexicon\nnoun "schule"\nPART "'s" (enclitic)
@ Context\n"to" PART NOUN[Number=Plur] (5)\n`,
  'words.tsv': tsv('saw|see|V|5', 'saw|saw|N|1'),
  'links.tsv': tsv('see|saw'),
  'ends.tsv': tsv('ing|e|V', 'ed|e|V'),
  'tags.tsv': tsv('tag|ud', 'V|VERB', 'N|NOUN'),
};

test.each([
  ['swapped weights', 'words.tsv', '\t1', '\t9', '! saw  see V -> saw N'],
  ['a lost element', 'x.mm', `PART "'s" (enclitic)`, '', "- 's  PART (enclitic)"],
  ['a lost place', 'x.mm', 'first middle', 'first', '- schul  NOUN (middle)'],
  ['a lost derivation', 'links.tsv', 'see\tsaw', '', '- see > saw'],
  ['other morphemes', 'x.mm', 'Plur "en"', 'Plur _+"e"+"n"', 'schul:root + en:ending -> schul:root + e:'],
  ['a lost endstring', 'ends.tsv', 'ed\te\tV', '', '+ endstrings: 1'],
  ['compound settings', 'lexicon.json', '"minLength":3', '"minLength":4', '+ minLength: 4'],
  ['spelling variants', 'lexicon.json', 'œ', 'ö', '+ equivalents: ["ö","oe"]'],
  ['settings for text', 'lexicon.json', 'km', 'kg', '- units: "km"'],
  ['the language', 'lexicon.json', 'xx', 'tr', '+ language: "tr"'],
  ['the tag mapping', 'tags.tsv', 'VERB', 'AUX', '+ V is AUX'],
  ['a weight in context', 'x.mm', '(5)', '(4)', '+ "to" PART NOUN[Number=Plur] (4)'],
])('diff shows %s, and verify fails on either file', async (_, file, old, now, line) => {
  writeFiles(PROJECT);
  await lemmata('build . --out old.lex');
  writeFiles({ [file]: PROJECT[file].replace(old, now) });
  await lemmata('build . --out new.lex');
  expect((await lemmata('diff old.lex new.lex')).stdout).toContain(line);
  expect((await lemmata('diff old.lex new.lex --max-lost 0')).status).toBe(
    line.endsWith(')') && line[0] === '-' ? 1 : 0,
  );
  expect(await lemmata('verify old.lex .')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(line.slice(2)),
  });
  writeFiles(PROJECT);
  expect([
    (await lemmata('verify new.lex .')).status,
    (await lemmata('verify old.lex . --strict')).status,
  ]).toEqual([1, 0]);
});

test('what a build left out is not missed, and another guesser fails only with --strict', async () => {
  writeFiles(PROJECT);
  await lemmata('build . --out x.lex --without derivations,morphemes,guesser');
  expect((await lemmata('verify x.lex . --strict')).status).toBe(0);
  const rows = [...'abcdefghijklmnopqrstuvwxyz'].flatMap((first) => [
    `${first}ants|${first}ant|N`,
    `${first}oping|${first}ope|V`,
    `${first}ity|${first}ity|A`,
  ]);
  await buildTable('words', tsv(...rows), '--pruning', '1000');
  expect(await lemmata('verify words.lex words.tsv')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*guesser/),
  });
  expect((await lemmata('verify words.lex words.tsv --strict')).status).toBe(1);
  expect((await lemmata('verify words.lex words.tsv --strict --pruning 1000')).status).toBe(0);
});
