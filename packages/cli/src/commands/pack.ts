import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pack } from '@lemmata/compiler';
import { refuseInputs } from '@lemmata/files';
import { decodeText } from '@lemmata/ingest';
import { defineCommand } from '../command.js';
import { printDiagnostics } from '../diagnostics.js';
import { lexiconPath, naming, readLexiconBytes } from '../open-lexicon.js';
import { langOption, refuseExtra } from '../options.js';

export default defineCommand({
  summary: 'Wrap a compiled lexicon as an npm package',
  operands: '(FILE | --lang LANG) --name NAME --out FOLDER',
  options: {
    ...langOption,
    name: { type: 'string', demandOption: true, describe: 'The name of the package' },
    out: { type: 'string', alias: 'o', demandOption: true, describe: 'The folder to write it to' },
    version: { type: 'string', default: '1.0.0', describe: 'The version of the package' },
    license: { type: 'string', describe: 'An SPDX expression, if the lexicon states no licence' },
    'license-file': {
      type: 'string',
      describe: 'The full text of the licences [default: their standard texts]',
    },
    'from-git': {
      type: 'boolean',
      describe: 'Import the runtime as lemmata/runtime, as an install from Git names it',
    },
  },
  examples: [['pack --lang cs --name @acme/czech --out czech', 'Then: npm publish ./czech']],
  async run(args, io) {
    const { path, rest } = lexiconPath(args);
    refuseExtra(rest);
    const { name, version, license, out, 'license-file': file } = args;
    if (file) refuseInputs([join(out, 'LICENSE')], [file]);
    const licenseText = file && decodeText(await readFile(file), { file });
    const bytes = await readLexiconBytes(path);
    const options = { name, version, license, licenseText, fromGit: args['from-git'] };
    await naming(path, () => pack(bytes, out, { ...options, report: printDiagnostics(io) }));
    io.stderr.write(`wrote ${name}@${version} to ${out}\n`);
  },
});
