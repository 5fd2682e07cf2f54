// Runs `tools/<group>/<name>/main.ts` for `npm run <script> -- <name> …`, and with no name the group's own main.ts.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './script.js';

const [group, ...args] = process.argv.slice(2);
const hasScript = (name: string): boolean => existsSync(path.join(ROOT, 'tools', group, name, 'main.ts'));
const names = readdirSync(path.join(ROOT, 'tools', group)).filter(hasScript);
const name = args.length > 0 && !args[0].startsWith('-') ? args.shift()! : '';

if (!names.includes(name) && !(name === '' && hasScript(''))) {
  console.error(`Name one of these after "--": ${names.join(', ')}`);
  process.exit(2);
}
const script = path.join(ROOT, 'tools/dist', group, name, 'main.js');
process.exit(spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' }).status ?? 1);
