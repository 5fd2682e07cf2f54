import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ACCEPTED_FILES, CACHE_FOLDER, loadProject, type Project, requireFile } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import { type GrowingLexicon, type Corpus, openGrowingLexicon, readCorpus } from '@lemmata/suggest';
import { cacheOf, cacheOption } from './cache-option.js';
import { type Arguments, type Io, UsageError } from './command.js';
import { languageFile, languageFolder } from './languages.js';
import { openPath, requireDictionary } from './open-lexicon.js';
import { encodingOption, langOption } from './options.js';
import { withProgress } from './progress.js';

export const GROWING_OPERANDS = '(SOURCE | --lang LANG) TEXT...';

export const growingOptions = {
  ...langOption,
  compiled: { type: 'string', describe: 'A .lex file built from the sources, which spares compiling them' },
  words: { type: 'boolean', describe: 'The texts are word lists; --no-words: they are running text' },
  compounds: { type: 'boolean', describe: 'Also take words that are read only as compounds for unknown' },
  ...encodingOption,
  ...cacheOption,
} as const;

/** Whether no source is newer than the file. Accepted entries and notes need no build. */
function isCurrent(compiled: string, { folder, files }: Project): boolean {
  const savedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const builtAt = savedAt(compiled);
  const inFolder = readdirSync(folder!, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && basename(entry.parentPath) !== CACHE_FOLDER)
    .map(({ parentPath, name }) => join(parentPath, name));
  const matters = (name: string): boolean =>
    !/^\.|\.md$/.test(name) && !Object.values<string>(ACCEPTED_FILES).includes(name);
  return [...files, ...inFolder].every((file) => !matters(basename(file)) || savedAt(file) <= builtAt);
}

async function compiledLexicon(
  { lang, compiled }: Arguments<typeof growingOptions>,
  project: Project,
): Promise<Lexicon | undefined> {
  const built = lang !== undefined && isCurrent(languageFile(lang), project) ? languageFile(lang) : undefined;
  const path = compiled ?? built;
  if (path === undefined) return undefined;
  const lexicon = await openPath(path);
  requireDictionary(lexicon, path);
  return lexicon;
}

/** Opens the lexicon that the arguments name, and finds the unknown words of their texts. */
export async function openGrowingAndCorpus(
  args: Arguments<typeof growingOptions>,
  io: Io,
  { learnsLater = false } = {},
): Promise<{ growing: GrowingLexicon; corpus: Corpus; project: Project }> {
  const { lang, operands, encoding, words, compounds } = args;
  const [source, ...texts] = lang === undefined ? operands : [languageFolder(lang), ...operands];
  if (texts.length === 0)
    throw new UsageError('name the sources or give --lang, and then a text or - for standard input');
  if (source === '-') throw new UsageError('standard input can be the text, but not the sources');
  if (/\.lex(\.zst)?$/.test(source))
    throw new UsageError(`entries are learnt from sources: name those, and give --compiled ${source}`);
  for (const text of texts) if (text !== '-') requireFile(text);
  const project = await loadProject([source], { cache: cacheOf(args, io) });
  const compiled = await compiledLexicon(args, project);
  // The warnings about the sources are the build's to give.
  const growing = await withProgress(io, {}, ({ progress }) =>
    openGrowingLexicon(project, { progress, compiled, learnsLater }),
  );
  const corpus = await readCorpus(texts, growing.lexicon, { encoding, words, compounds, stdin: io.stdin });
  return { growing, corpus, project };
}
