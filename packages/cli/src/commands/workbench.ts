import { once } from 'node:events';
import { basename, resolve } from 'node:path';
import { checkWritable } from '@lemmata/files';
import { counted, InputError, printable } from '@lemmata/model';
import { serveWorkbench } from '@lemmata/workbench';
import { defineCommand, UsageError } from '../command.js';
import { GROWING_OPERANDS, growingOptions, openGrowingAndCorpus } from '../open-growing.js';
import { isOwnLanguage, languageFolder } from '../languages.js';
import { countOption } from '../options.js';
import { print } from '../output.js';

const LAST_PORT = 65_535;

export default defineCommand({
  summary: 'Choose among the proposed entries in a local page',
  operands: GROWING_OPERANDS,
  options: {
    ...growingOptions,
    port: countOption('port', 'The port on 127.0.0.1 [default: a free one]'),
    open: { type: 'boolean', describe: 'Open the page in the browser [default: in a terminal]' },
  },
  examples: [['workbench --lang cs corpus.txt', 'Accepted entries go to lexicons/cs/workbench.mm']],
  async run(args, io) {
    const { port = 0, lang, operands } = args;
    if (port > LAST_PORT) throw new UsageError(`--port takes a number up to ${LAST_PORT}`);
    if (lang !== undefined && !isOwnLanguage(lang)) {
      throw new InputError({
        message: `${languageFolder(lang)} comes with the command, and an update would lose what is added there`,
        remedy: `Run "lemmata init --from ${lang}" to get a copy of your own.`,
      });
    }
    const { growing, corpus, project } = await openGrowingAndCorpus(args, io, { learnsLater: true });
    const { path } = growing.journal;
    checkWritable(path);
    const texts = (lang === undefined ? operands.slice(1) : operands).map((text) => basename(text));
    const names = { lexicon: lang ?? basename(resolve(operands[0])), texts: texts.join(', ') };
    const opensBrowser = args.open ?? Boolean(io.stderr.isTTY && !io.env.CI);
    const server = await serveWorkbench({ growing, corpus, names, port, opensBrowser });

    const use =
      project.folder === undefined ? 'Name it beside the sources in a build' : 'The next build reads it';
    const notice = `${counted(corpus.unknown.length, 'unknown word')}. Accepted entries go to ${path}. ${use}.`;
    io.stderr.write(`${printable(notice)}\nCtrl-C ends the workbench, and loses nothing.\n`);
    try {
      await print(io, `${server.url}\n`);
      const signal = io.signal ?? new AbortController().signal;
      if (!signal.aborted) await once(signal, 'abort');
    } finally {
      await server.close();
    }
  },
});
