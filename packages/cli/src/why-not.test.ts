import { lemmata, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const GRAMMAR = `@ Attributes Number : Sing Plur
  stage : stem word
@ Types N : Number
  V : Number | stage
  S : Number
@ Paradigms
noun : N
  Sing ""
  Plur "s"
mass : noun
  - Plur
ox : noun
  Plur "en"
  + Sing "o" (first)
@ Grammar
done : V[stage=word]
third : V[stage=word Number=Sing] <- V[stage=stem] "s" S
@ Derivations
agent : productive
  noun <- noun ends "y" "er"
@ Spelling
boxes : <=> x + - e/<> - s ~
flies : <=> l - <i e>/y - + s ~
@ Lexicon
noun "fly" "bus" "day" "box" { Plur ="boxen" }
noun[Sing] "news"
mass "rice" ox "ox"
V[stage=word] "must"
`;

async function whyNot(lemma, form) {
  writeFiles({
    'lexicon.json': JSON.stringify({ sources: [{ path: 'g.mm' }, { path: 'out.tsv', format: 'removals' }] }),
    'g.mm': GRAMMAR,
    'out.tsv': 'days\n',
  });
  const { status, stdout, stderr } = await lemmata(['explain', '.', '--lemma', lemma, form]);
  const [first, ...others] = stdout.replace(/ +/g, ' ').split('\n\n');
  return {
    status,
    reasons: first
      .split('\n ')
      .slice(1)
      .map((line) => line.trim()),
    others: others.join(),
    stderr,
  };
}

const PLURAL = 'cell N|Number=Plur';

it.each([
  ['fly', 'flys', [PLURAL, 'spelling flies must apply here g.mm:23']],
  ['rice', 'rices', [PLURAL, 'row a row of mass removes the cell g.mm:11']],
  ['news', 'newss', [PLURAL, "feature the entry's Sing leaves the cell out g.mm:26"]],
  ['box', 'boxes', [PLURAL, 'row a row of "box" replaces the cell g.mm:25']],
  [
    'ox',
    'oxs',
    [PLURAL, 'row a row of ox replaces the cell g.mm:13', 'spelling boxes must apply here g.mm:22'],
  ],
  ['bus', 'buses', [PLURAL, 'spelling boxes would make it, but its left context does not fit g.mm:22']],
  ['day', 'days', [PLURAL, 'row a list of removals takes it out out.tsv:1']],
  ['ox', 'oxo', ['cell N|Number=Sing', 'row it is only a first part of other words g.mm:14']],
  ['flyer', 'flyeres', [PLURAL, 'spelling boxes would make it, but its left context does not fit g.mm:22']],
  ['must', 'musts', ['cell V|Number=Sing', "feature the entry's stage=word leaves the cell out g.mm:28"]],
])('names what keeps %s from having the form %s', async (lemma, form, reasons) => {
  expect(await whyNot(lemma, form)).toMatchObject({ status: 1, reasons });
});

it('shows the nearest cell where nothing is in the way, and the trace of a form that is there', async () => {
  expect((await whyNot('ox', 'oxin')).others).toContain(
    'oxen ox N|Number=Plur\n entry ox "ox" g.mm:27\n row ox g.mm:13',
  );
  expect(await whyNot('fly', 'flies')).toMatchObject({ status: 0, stderr: '' });
  expect((await whyNot('cat', 'cats')).stderr).toContain('no word of the grammar has the lemma "cat"');
});

test('a depth is named as what ends a recursion', async () => {
  writeFiles({ 'ki.mm': '@ Types N : @ Paradigms noun : N\n _ / "ki">noun depth 1\n@ Lexicon noun "ev"' });
  const { stdout } = await lemmata('explain ki.mm --lemma ev evkiki');
  expect(stdout).toContain('the continuation with noun stops at depth 1');
});
