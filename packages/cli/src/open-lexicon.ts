import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileFault } from '@lemmata/files';
import { InputError, isGuesserOnly } from '@lemmata/model';
import { Lexicon, LexiconError } from '@lemmata/runtime';
import { decompress } from '@lemmata/runtime/zstd';
import { type Io, UsageError } from './command.js';
import { printDiagnostics } from './diagnostics.js';
import { installedFile, languageFile, languageFolder } from './languages.js';

interface LexiconArguments {
  lang?: string;
  operands: string[];
}

/** The compiled file that `--lang` or the first operand names, and the operands that are left. */
export function lexiconPath({ lang, operands }: LexiconArguments): { path: string; rest: string[] } {
  if (lang === undefined) {
    if (operands.length === 0) throw new UsageError('name a compiled lexicon (FILE.lex), or give --lang');
    return { path: operands[0], rest: operands.slice(1) };
  }
  const path = existsSync(languageFile(lang)) ? languageFile(lang) : installedFile(lang);
  if (path) return { path, rest: operands };
  throw new InputError({
    message: `${languageFolder(lang)} has not been built`,
    remedy: `Run "lemmata build --lang ${lang}".`,
  });
}

/** Runs a step that reads a compiled file, so that a failure names the file. */
export async function naming<Result>(file: string, step: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof LexiconError)) throw fileFault(error, file);
    throw new InputError({ message: error.message, position: { file } });
  }
}

/** The bytes of a `.lex` file, or those that a `.lex.zst` file unpacks to. */
export function readLexiconBytes(path: string): Promise<Uint8Array> {
  return naming(path, async () => decompress(await readFile(path)));
}

export function openPath(path: string): Promise<Lexicon> {
  return naming(path, async () => Lexicon.open(await readLexiconBytes(path)));
}

export async function openLexicon(
  args: LexiconArguments,
): Promise<{ lexicon: Lexicon; path: string; rest: string[] }> {
  const { path, rest } = lexiconPath(args);
  return { lexicon: await openPath(path), path, rest };
}

/** Refuses a guesser-only file, for a command that reads the dictionary. */
export function requireDictionary(lexicon: Lexicon, file: string): Lexicon {
  if (!isGuesserOnly(lexicon.info)) return lexicon;
  throw new InputError({
    message: 'this needs a dictionary, and a guesser-only file has none',
    position: { file },
    remedy: 'Use analyze or guess, or build the file without --guesser-only.',
  });
}

/** Like `openLexicon`, for a command that reads the dictionary. */
export async function openDictionary(args: LexiconArguments): ReturnType<typeof openLexicon> {
  const opened = await openLexicon(args);
  requireDictionary(opened.lexicon, opened.path);
  return opened;
}

/** Explains the poor answers that a file without this section gives. */
export function warnIfLacking(lexicon: Lexicon, file: string, section: string, io: Io): void {
  if (section in lexicon.info.sections) return;
  printDiagnostics(io)({
    severity: 'warning',
    message: `this lexicon holds no ${section}`,
    position: { file },
    remedy: 'Its sources give none, or it was built without them.',
  });
}
