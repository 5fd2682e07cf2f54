import { EXPORT_MARK, FSA_MAGIC, type LeftOut, toMorfologik, toStemmerOverride } from '@lemmata/export';
import { checkWritable, refuseForeign, refuseInputs, replaceFiles } from '@lemmata/files';
import { counted, type Diagnostic, grouped, printable } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { defineCommand, UsageError } from '../command.js';
import { printDiagnostics } from '../diagnostics.js';
import { openDictionary } from '../open-lexicon.js';
import { langOption, refuseExtra } from '../options.js';

interface Exporter {
  /** The files that it writes, each with how it starts. */
  outputs(out: string): [path: string, mark: string][];
  /** Gives a content for each of them. */
  run(lexicon: Lexicon): { contents: (Uint8Array | string)[]; summary: string; leftOut: LeftOut };
  /** What is counted as left out, in the singular and the plural, and why. */
  lacks: [one: string, many: string, cause: string];
}

const EXPORTERS = {
  morfologik: {
    outputs(out) {
      if (!out.endsWith('.dict'))
        throw new UsageError('Morfologik finds the .info beside a .dict, so --out must end in .dict');
      return [
        [out, FSA_MAGIC],
        [out.replace(/dict$/, 'info'), EXPORT_MARK],
      ];
    },
    run(lexicon) {
      const { dict, info, entries, leftOut, retagged } = toMorfologik(lexicon);
      const note = retagged > 0 ? ` (${grouped(retagged)} with _ for an empty tag)` : '';
      return { contents: [dict, info], summary: counted(entries, 'entry', 'entries') + note, leftOut };
    },
    lacks: ['entry is', 'entries are', 'the format cannot hold a tab'],
  },
  stemmer_override: {
    outputs: (out) => [[out, EXPORT_MARK]],
    run(lexicon) {
      const { rules, forms, leftOut } = toStemmerOverride(lexicon);
      return { contents: [rules], summary: counted(forms, 'form'), leftOut };
    },
    lacks: [
      'form is',
      'forms are',
      'a rule cannot hold a comma, "=>", a control character, a leading "#" or an outer space',
    ],
  },
} satisfies Record<string, Exporter>;

function warning({ count, examples }: LeftOut, [one, many, cause]: Exporter['lacks']): Diagnostic {
  const named = examples.map(({ form, lemma }) => `${JSON.stringify(form)} of ${JSON.stringify(lemma)}`);
  return {
    severity: 'warning',
    message: `${counted(count, one, many)} left out, as ${cause}: ${named.join(', ')}${count > named.length ? ', …' : ''}`,
  };
}

export default defineCommand({
  summary: 'Write a lexicon for Morfologik, Lucene, Solr, Elasticsearch or OpenSearch',
  operands: '(FILE | --lang LANG) --format FORMAT --out FILE',
  options: {
    ...langOption,
    format: {
      choices: ['morfologik', 'stemmer_override'],
      demandOption: true,
      describe: 'A dictionary with its .info, or rules for that token filter',
    },
    out: { type: 'string', alias: 'o', demandOption: true, describe: 'The file to write' },
  },
  examples: [
    ['export cs.lex --format morfologik --out cs.dict', 'Also writes cs.info'],
    ['export en.lex --format stemmer_override --out en.txt', 'For rules_path'],
  ],
  async run(args, io) {
    if (args.out === '-') throw new UsageError('--out takes the name of a file');
    const exporter: Exporter = EXPORTERS[args.format];
    const outputs = exporter.outputs(args.out);
    const paths = outputs.map(([file]) => file);
    const { lexicon, path, rest } = await openDictionary(args);
    refuseExtra(rest);
    paths.forEach(checkWritable);
    refuseInputs(paths, [path]);
    for (const [file, mark] of outputs) refuseForeign(file, mark, 'an earlier export');

    const { contents, summary, leftOut } = exporter.run(lexicon);
    await replaceFiles(new Map(paths.map((file, at) => [file, contents[at]])));
    if (leftOut.count > 0) printDiagnostics(io)(warning(leftOut, exporter.lacks));
    io.stderr.write(`${printable(`wrote ${summary} to ${paths.join(' and ')}`)}\n`);
  },
});
