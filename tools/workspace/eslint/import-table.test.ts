import { execFileSync } from 'node:child_process';
import { ROOT } from '#testing/workspace';

const CASES: [file: string, code: string, objection?: string][] = [
  ['runtime/src/a.ts', "import 'node:fs';", 'without Node'],
  ['runtime/src/a.ts', "import '@lemmata/model';", 'import table'],
  ['runtime/src/a.ts', "import 'fzstd';", 'dependencies'],
  ['runtime/src/a.ts', 'export const a = Buffer;', 'Buffer'],
  ['runtime/src/node.ts', "import 'node:fs';"],
  ['runtime/src/a.test.ts', "import 'node:fs'; import '@lemmata/compiler';"],
  ['dafsa/src/a.ts', "export * from '../../model/src/index.js';", 'by its name'],
  ['ingest/src/deep/a.ts', "import '../b.js'; import 'node:zlib'; import 'csv-parse/sync';"],
  ['ingest/src/a.ts', "await import('node:fs/promises');", 'no I/O'],
  ['generator/src/a.ts', "export type { A } from '@lemmata/ingest';"],
  ['generator/src/a.ts', "export { a } from '@lemmata/ingest';", 'import type'],
  ['compiler/src/a.ts', "await import('@lemmata/workbench');", 'import table'],
  ['cli/src/a.ts', "import '@lemmata/workbench';"],
];

// ESLint loads its configuration with a native import, which takes far longer inside jest.
const LINT = `
  import { ESLint } from 'eslint';
  const eslint = new ESLint(), messages = [];
  for (const [file, code] of ${JSON.stringify(CASES)}) {
    const [result] = await eslint.lintText(code, { filePath: 'packages/' + file });
    messages.push(result.messages.map(({ message }) => message));
  }
  console.log(JSON.stringify(messages));`;

test('the linter holds each package to the import table', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', LINT], { cwd: ROOT });
  expect(JSON.parse(output.toString())).toEqual(
    CASES.map(([, , objection]) => (objection ? [expect.stringContaining(objection)] : [])),
  );
});
