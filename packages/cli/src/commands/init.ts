import { lstatSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { replaceFiles } from '@lemmata/files';
import { InputError, printable, shellQuoted } from '@lemmata/model';
import { bundledCopy } from '../bundled-copy.js';
import { starterFiles } from '../starter.js';
import { defineCommand, UsageError } from '../command.js';
import { refuseExtra } from '../options.js';
import { print } from '../output.js';

const LANGUAGE = /^[a-z][a-z0-9]*([-_][a-z0-9]+)*$/i;
/** The language code for "undetermined". */
const NO_LANGUAGE = 'und';

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\p{L}\p{N}_./-]+$/u.test(word) ? word : shellQuoted(word);
}

export default defineCommand({
  summary: 'Start a language from a small working example, or from a bundled one',
  operands: '[FOLDER]',
  options: {
    lang: { type: 'string', describe: 'The code of the language. Without FOLDER it goes in lexicons/LANG' },
    from: { type: 'string', describe: 'Copy the sources of this bundled language' },
  },
  examples: [
    ['init --lang sk', 'Start lexicons/sk'],
    ['init slovak --lang sk', 'Start it in a folder of its own'],
    ['init --from cs', 'Copy the bundled Czech to lexicons/cs'],
  ],
  async run({ from, lang = from, operands: [named, ...extra] }, io) {
    refuseExtra(extra);
    if (lang !== undefined && !LANGUAGE.test(lang)) {
      throw new UsageError(`--lang takes a code such as sk or pt-BR, not "${lang}"`);
    }
    const folder = named || (lang === undefined ? '.' : join('lexicons', lang));
    const name = basename(resolve(folder));
    const language = lang ?? (LANGUAGE.test(name) ? name : NO_LANGUAGE);
    const sources = from === undefined ? starterFiles(language) : bundledCopy(from, language);
    const files = new Map([...sources].map(([file, text]) => [join(folder, file), text]));
    const taken = [...files.keys()].find((path) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken) {
      throw new InputError({
        message: 'this file exists already, so nothing was written',
        position: { file: taken },
        remedy: 'Choose another folder.',
      });
    }
    await replaceFiles(files);
    await print(io, [...files.keys()].map((path) => `${printable(path)}\n`).join(''));
    const target = lang !== undefined && !named ? `--lang ${lang}` : shellWord(folder);
    const afterwards = from === undefined ? `, then lemmata explain ${target} flies` : '';
    io.stderr.write(`${printable(`Next: lemmata build ${target}${afterwards}`)}\n`);
  },
});
