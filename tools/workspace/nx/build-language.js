// `nx run compiler:build --lang=cs` runs this, and this runs the cached `lexicon-cs:build`. Nx does not expand
// options in a target's inputs, so one target cached for all languages would miss changes to their files.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { languagesIn } from './languages.js';

const args = process.argv.slice(2);
const { values, tokens } = parseArgs({
  args,
  options: { lang: { type: 'string' } },
  strict: false,
  tokens: true,
});
const languages = languagesIn('.');

if (!languages.includes(values.lang)) {
  const fault =
    typeof values.lang === 'string' ? `Unknown language "${values.lang}".` : 'Name a language with --lang.';
  console.error(`${fault} The languages are: ${languages.join(', ')}`);
  process.exit(2);
}

const languageIndexes = tokens
  .filter(({ name }) => name === 'lang')
  .flatMap(({ index, inlineValue }) => (inlineValue ? [index] : [index, index + 1]));
const otherArgs = args.filter((_, index) => !languageIndexes.includes(index));
// The outer Nx forces colour on its tasks, even into a log file.
if (!process.stdout.isTTY) delete process.env.FORCE_COLOR;
const nx = createRequire(import.meta.url).resolve('nx/bin/nx.js');
const { status } = spawnSync(process.execPath, [nx, 'run', `lexicon-${values.lang}:build`, ...otherArgs], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
