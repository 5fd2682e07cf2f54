import { SOURCE_FORMATS } from '@lemmata/ingest';
import { loadProject, type Project } from '@lemmata/project';
import { type Arguments, type Io, UsageError } from './command.js';
import { languageFolder, languageList } from './languages.js';
import { commaList, encodingOption } from './options.js';

export const projectOptions = {
  lang: { type: 'string', describe: 'Read the sources in lexicons/LANG' },
  columns: { coerce: commaList, describe: 'The columns of a table, in order [default: form,lemma,tag]' },
  'source-format': {
    choices: SOURCE_FORMATS,
    describe: 'The format of the files, if their names do not tell',
  },
  ...encodingOption,
  header: { type: 'boolean', describe: 'The first row names the columns; --no-header: it is data' },
  quotes: { type: 'boolean', describe: 'Fields are quoted as in CSV; --no-quotes: quotes are text' },
  delimiter: { type: 'string', describe: 'The character between the fields of a table' },
  'tag-separator': { type: 'string', describe: 'What joins several tag columns' },
  'split-tags': { type: 'boolean', describe: 'Make a reading of each tag that Morfologik joins with +' },
} as const;

type ProjectArguments = Arguments<typeof projectOptions>;

/** The files or the folder that `--lang` or the operands name. */
export function projectInputs({ lang, operands }: ProjectArguments): string[] {
  if (lang === undefined && operands.length === 0)
    throw new UsageError(`name the source files, or give --lang. ${languageList()}`);
  if (lang !== undefined && operands.length > 0)
    throw new UsageError(`give --lang or source files, not both (found "${operands[0]}")`);
  return lang === undefined ? operands : [languageFolder(lang)];
}

export function openProject(args: ProjectArguments, io: Io, cache?: boolean | string): Promise<Project> {
  const { columns, encoding, header, quotes, delimiter } = args;
  const { 'source-format': format, 'tag-separator': tagSeparator, 'split-tags': splitTags } = args;
  const options = { columns, encoding, header, quotes, delimiter, format, tagSeparator, splitTags };
  return loadProject(projectInputs(args), { ...options, stdin: io.stdin, cache });
}
