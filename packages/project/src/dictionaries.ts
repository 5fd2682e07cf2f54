import { dictionaryInJar, HunspellDictionary, type NamedBytes } from '@lemmata/ingest';
import { InputError, type Report } from '@lemmata/model';
import { kindOf, readWholeFile } from './files.js';
import { dependOn, type Project, type Source } from './project.js';

/** Reads the two files of a dictionary, which share a name but for its extension. `path` is either of them. */
function readPair<Extension extends string>(
  path: string,
  extensions: readonly [Extension, Extension],
  project: Project,
): Record<Extension, NamedBytes> {
  const [, stem, given = ''] = /^(.*?)(?:\.(\w+?))?(?:\.gz)?$/is.exec(path)!;
  const named = extensions.find((extension) => extension === given.toLowerCase()) ?? extensions[0];
  const files = extensions.map((extension) => {
    const names = [extension, `${extension}.gz`, extension.toUpperCase()].map(
      (ending) => `${stem}.${ending}`,
    );
    const file = extension === named ? path : names.find(kindOf);
    if (!file)
      throw new InputError({
        message: `this dictionary needs ${names[0]} beside it`,
        position: { file: path },
        remedy: `Put the .${extension} file that came with it in the same folder, under the same name.`,
      });
    dependOn(project, file);
    return [extension, { file, bytes: readWholeFile(file) }];
  });
  return Object.fromEntries(files) as Record<Extension, NamedBytes>;
}

export function refuseStream({ path, format, stream }: Source): void {
  if (stream)
    throw new InputError({
      message: `a dictionary in the format ${format} is two files, so it cannot come from standard input`,
      position: { file: path },
      remedy: 'Give its path.',
    });
}

export function openHunspell(
  path: string,
  project: Project,
  options: { report: Report; encoding?: string },
): HunspellDictionary {
  const { normalization } = project.metadata;
  return new HunspellDictionary(readPair(path, ['dic', 'aff'], project), { ...options, normalization });
}

export function morfologikFiles(path: string, project: Project): Record<'dict' | 'info', NamedBytes> {
  if (/\.jar$/i.test(path)) return dictionaryInJar({ file: path, bytes: readWholeFile(path) });
  return readPair(path, ['dict', 'info'], project);
}
