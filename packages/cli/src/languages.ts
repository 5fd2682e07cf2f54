import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { nearestName } from '@lemmata/model';
import { UsageError } from './command.js';

const SOURCES = 'lexicons';
const OUTPUTS = join('dist', 'lexicons');

/** The sources of the languages that come with the command. */
function bundledSources(): string {
  return dirname(createRequire(import.meta.url).resolve('@lemmata/lexicons/package.json'));
}

function languagesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'lexicon.json')));
}

function languages(): string[] {
  return [...new Set([...languagesIn(SOURCES), ...languagesIn(bundledSources())])].sort();
}

function unknownLanguage(language: string, names: string[]): UsageError {
  const nearest = nearestName(language, names);
  const hint = nearest ? ` (did you mean ${nearest}?)` : '';
  return new UsageError(`unknown language "${language}"${hint}. ${languageList(names)}`);
}

/** A sentence that lists what `--lang` can name. */
export function languageList(names = languages()): string {
  return `The languages are: ${names.join(', ')}`;
}

export function isOwnLanguage(language: string): boolean {
  return languagesIn(SOURCES).includes(language);
}

export function bundledFolder(language: string): string {
  const names = languagesIn(bundledSources()).sort();
  if (!names.includes(language)) throw unknownLanguage(language, names);
  return join(bundledSources(), language);
}

/** The folder of a language's sources: the working folder's own, or else the bundled ones. */
export function languageFolder(language: string): string {
  if (!languages().includes(language)) throw unknownLanguage(language, languages());
  return isOwnLanguage(language) ? join(SOURCES, language) : bundledFolder(language);
}

/** Where `build --lang` writes. */
export function languageFile(language: string): string {
  return join(OUTPUTS, language, `${language}.lex`);
}

/** The compiled file in a bundled language's package, if that is installed and the working folder has no such sources. */
export function installedFile(language: string): string | undefined {
  const file = join('node_modules', '@lemmata', language, 'lexicon.lex.zst');
  return !isOwnLanguage(language) && existsSync(file) ? file : undefined;
}
