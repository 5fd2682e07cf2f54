// The command of the `build` targets: checks the language, and runs `lemmata build`.
import { spawnSync } from 'node:child_process';
import { buildRequest, languagesIn } from './languages.js';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const args = process.argv.slice(2);
const { language, isCacheable } = buildRequest(args);
const languages = languagesIn('.');

if (!languages.includes(language)) {
  const fault =
    typeof language === 'string' ? `Unknown language "${language}".` : 'Name a language with --lang.';
  refuse(`${fault} The languages are: ${languages.join(', ')}`);
}
if (!isCacheable && process.env.LEMMATA_NX_CACHES === 'true')
  refuse(`Nx cannot cache --out or --watch. Run: npx lemmata build ${args.join(' ')}`);

const command = ['packages/cli/bin/lemmata.js', 'build', ...args];
process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
