import { temporaryFolder } from '#testing/workspace';
import { runPage } from './run-page.js';

const parent = temporaryFolder();
const fence = (info: string, ...lines: string[]) => ['```' + info, ...lines, '```', ''].join('\n');

test('files, commands and scripts run in order, and other blocks do not', async () => {
  const page = [
    fence('tsv file=data/a.tsv', 'a\tb'),
    fence('sh', 'exit 1'),
    fence('console', '$ cut -f2 \\', '  data/a.tsv', 'b', '$ false; echo $?', '1'),
    fence('console', "$ printf 'a|b\\tc\\td' | lemmata build - --out 'a b.lex' --quiet"),
    fence('console', "$ lemmata dump 'a b.lex' | cut -f1", 'a|b', '$ lemmata dump *.lex | cut -f2', 'c'),
    fence('js run', '[1].concat(2);', '// => [', '//   1, 2 ]', '// A remark.', "'a'; // => 'a'"),
  ];
  await expect(runPage('right', page.join('\n'), parent)).resolves.toBeUndefined();
});

test.each([
  ['output', fence('console', '$ true', '$ echo a', 'b'), /output:3: .*It printed:\na/s],
  ['status', fence('console', '$ false'), /failed/],
  ['pipeline', fence('console', '$ lemmata dump absent.lex | sort'), /failed:\n.*absent\.lex/],
  ['value', fence('js run', '1 + 1; // => 3'), /2 !== 3/],
  ['unchecked', fence('js run', 'const a = 1; // => 2'), /top level/],
  ['prose', fence('js run', '1; // => about one'), /JavaScript value/],
])('a wrong sample fails: %s', (name, page, message) =>
  expect(runPage(name, page, parent)).rejects.toThrow(message),
);
