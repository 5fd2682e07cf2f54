import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { nearestName } from '@lemmata/model';
import { UsageError } from './command.js';

const SOURCES = 'lexicons';
const OUTPUTS = join('dist', 'lexicons');

function languages(): string[] {
  if (!existsSync(SOURCES)) return [];
  return readdirSync(SOURCES)
    .filter((name) => existsSync(join(SOURCES, name, 'lexicon.json')))
    .sort();
}

/** A sentence that lists what `--lang` can name in the working folder. */
export function languageList(): string {
  const names = languages();
  return names.length > 0
    ? `The languages are: ${names.join(', ')}`
    : `There is no ${join(SOURCES, '<lang>', 'lexicon.json')} in this folder`;
}

/** The folder of a language's sources. An unknown language is an error that lists the known ones. */
export function languageFolder(language: string): string {
  const names = languages();
  if (names.includes(language)) return join(SOURCES, language);
  const nearest = nearestName(language, names);
  throw new UsageError(
    `unknown language "${language}"${nearest ? ` (did you mean ${nearest}?)` : ''}. ${languageList()}`,
  );
}

/** Where `build --lang` writes. */
export function languageFile(language: string): string {
  return join(OUTPUTS, language, `${language}.lex`);
}
