import { basename, dirname, join } from 'node:path';
import { formatOfFile, idleOptions, readManifest, SOURCE_FORMATS } from '@lemmata/ingest';
import type { ManifestSource, SourceFormat, SourceOptions } from '@lemmata/ingest';
import { InputError, nearestName, type Diagnostic, type SourceCredit } from '@lemmata/model';
import { acceptedSources } from './accepted.js';
import { openCache } from './caching/open-cache.js';
import { missingPackages, packageFolder, packagesOf, readPackageJson } from './data-packages.js';
import { kindOf, readWholeFile, requireFile, within } from './files.js';
import { dependOn, MANIFEST_NAME, type Project, type Source } from './project.js';

/** How to read the files that are named directly. A manifest says this for each of its own sources. */
export interface LoadOptions extends SourceOptions {
  /** One of `SOURCE_FORMATS`. The default follows from each file's extension. */
  format?: string;
  /** What the input `-` reads. The default is the process's standard input. */
  stdin?: AsyncIterable<Uint8Array>;
  /** A folder for the results of unchanged sources, or `true` for the one beside the manifest. The default is none. */
  cache?: boolean | string;
}

const STANDARD_INPUT = '-';

function sourceOptionsOf(options: SourceOptions): SourceOptions {
  const { encoding, columns, header, quotes, delimiter, tagSeparator, splitTags } = options;
  return { encoding, columns, header, quotes, delimiter, tagSeparator, splitTags };
}

/** A package's credit, with the licence that it declares unless the manifest gives one. */
function creditOfPackage(credit: SourceCredit, folder: string): SourceCredit {
  if (credit.license) return credit;
  const { license } = readPackageJson(folder);
  return typeof license === 'string' ? { ...credit, license } : credit;
}

function resolveSource(listed: ManifestSource, folder: string): { source: Source; credits: SourceCredit[] } {
  const { position, license, credit } = listed;
  const base = listed.package ? packageFolder(listed.package, folder)! : folder;
  const path = within(base, listed.path ?? listed.module!);
  requireFile(path, position);

  const own = { name: listed.name ?? listed.package ?? basename(path), license, credit };
  const credits = listed.package
    ? [creditOfPackage(own, base)]
    : (listed.name ?? license ?? credit)
      ? [own]
      : [];
  const packages = new Map<string, string>();
  for (const used of listed.packages ?? []) {
    packages.set(used.name, packageFolder(used.name, folder)!);
    credits.push(creditOfPackage(used, packages.get(used.name)!));
  }
  const format = listed.module ? 'module' : (listed.format ?? formatOfFile(path));
  return { source: { path, format, options: sourceOptionsOf(listed), packages }, credits };
}

function loadManifest(file: string): Project {
  const folder = dirname(file);
  const manifest = readManifest(readWholeFile(file), { file });
  const { $schema, description, language, license, normalization, sources: listed, ...settings } = manifest;
  const faults: Diagnostic[] = [];
  const resolved = listed.flatMap((source) => {
    if (!packagesOf(source).every((name) => packageFolder(name, folder))) return [];
    try {
      return resolveSource(source, folder);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.diagnostics);
      return [];
    }
  });
  const missing = missingPackages(listed, folder);
  if (missing) faults.push(missing);
  if (faults.length > 0) throw new InputError(faults);

  // Through JSON, equal credits fall together and keys that are not set go.
  const credits = resolved.flatMap((source) => source.credits);
  const distinct = new Set(credits.map((credit) => JSON.stringify(credit, ['name', 'license', 'credit'])));
  const sources = resolved.map(({ source }) => source);
  sources.push(...acceptedSources(folder, sources));
  return {
    metadata: {
      language,
      license,
      normalization,
      sources: [...distinct].map((json) => JSON.parse(json) as SourceCredit),
    },
    settings,
    sources,
    folder,
    files: [...new Set([file, join(folder, 'expect.tsv'), ...sources.map(({ path }) => path)])].filter(
      kindOf,
    ),
  };
}

function manifestOf(input: string): string | undefined {
  if (input === STANDARD_INPUT) return undefined;
  if (kindOf(input) !== 'folder') return /\.json$/i.test(input) ? input : undefined;
  if (kindOf(join(input, MANIFEST_NAME))) return join(input, MANIFEST_NAME);
  throw new InputError({
    message: `this folder has no ${MANIFEST_NAME}`,
    position: { file: input },
    remedy: 'Name the source files themselves, or start a project with lemmata init.',
  });
}

function checkedFormat(format: string | undefined): SourceFormat | undefined {
  if (format === undefined || SOURCE_FORMATS.includes(format as SourceFormat))
    return format as SourceFormat | undefined;
  const nearest = nearestName(format, SOURCE_FORMATS);
  throw new InputError({
    message: `unknown format "${format}"`,
    remedy: nearest ? `Did you mean ${nearest}?` : `Use one of ${SOURCE_FORMATS.join(', ')}.`,
  });
}

function namedSource(input: string, options: LoadOptions): Source {
  const [implied, given] = [formatOfFile(input), checkedFormat(options.format)];
  // Word lists need a grammar beside them, so their format is not meant for it.
  const format = given && !(given === 'words' && implied === 'grammar') ? given : implied;
  const source = { path: input, format, options: sourceOptionsOf(options) };
  if (input === STANDARD_INPUT) return { ...source, path: '<stdin>', stream: options.stdin ?? process.stdin };
  requireFile(input);
  return source;
}

/** An option that no named file would heed is a mistake, not something to pass over. */
function refuseIdleOptions(named: readonly Source[], options: LoadOptions): void {
  const given = Object.entries({ ...sourceOptionsOf(options), format: options.format });
  for (const [key, value] of given) {
    const heeds = ({ format }: Source): boolean =>
      !idleOptions(options, format as SourceFormat).includes(key);
    if (value === undefined || value === false || named.some(heeds)) continue;
    throw new InputError({
      message: `the option "${key}" does not apply to ${named.length > 0 ? `the format "${named[0].format}"` : 'a manifest'}`,
      remedy: named.length > 0 ? 'Leave it out.' : `Set "${key}" on a source in ${MANIFEST_NAME}.`,
    });
  }
}

/**
 * Works out what to build from: files, `-` for standard input, and at most one manifest or folder with one.
 * It checks that every source exists, and reads none of them.
 */
export async function loadProject(inputs: readonly string[], options: LoadOptions = {}): Promise<Project> {
  const distinct = [...new Set(inputs)];
  const manifests = distinct.map(manifestOf).filter((manifest) => manifest !== undefined);
  if (distinct.length === 0 || manifests.length > 1)
    throw new InputError({
      message:
        distinct.length === 0
          ? 'there is nothing to read'
          : `a build has one manifest, but ${manifests.join(' and ')} are given`,
      remedy: `Name source files, - for standard input, or one folder with a ${MANIFEST_NAME}.`,
    });
  const named = distinct.filter((input) => !manifestOf(input)).map((input) => namedSource(input, options));
  refuseIdleOptions(named, options);
  const project: Project = manifests[0]
    ? loadManifest(manifests[0])
    : { metadata: {}, settings: {}, sources: [], files: [] };
  dependOn(project, ...named.filter(({ stream }) => !stream).map(({ path }) => path));
  const cache = openCache(options.cache, project.folder);
  return { ...project, sources: [...project.sources, ...named], ...(cache && { cache }) };
}
