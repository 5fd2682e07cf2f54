import type { Cache } from '@lemmata/cache';
import type { BuildSettings, SourceFormat, SourceOptions } from '@lemmata/ingest';
import type { GuesserSettings, LexiconMetadata } from '@lemmata/model';

export const MANIFEST_NAME = 'lexicon.json';

/** One input of a build. */
export interface Source {
  /** The file, as diagnostics name it. */
  path: string;
  format: SourceFormat | 'module' | 'dump';
  options: SourceOptions;
  /** The bytes, for standard input. They can be read once. */
  stream?: AsyncIterable<Uint8Array>;
  /** For a module, the folder of each package that it may read. */
  packages?: ReadonlyMap<string, string>;
}

/** What one lexicon is built from. */
export interface Project {
  metadata: LexiconMetadata;
  settings: BuildSettings;
  sources: Source[];
  /** The folder of the manifest, if there is one. */
  folder?: string;
  /** The files that the result depends on. Reading adds those that grammars and modules open. */
  files: string[];
  /** Hears of each file that is added to those, before it is read. */
  onFile?: (path: string) => void;
  /** Where the results of unchanged sources are kept, if anywhere. */
  cache?: Cache;
}

export function dependOn(project: Project, ...paths: string[]): void {
  for (const path of paths) {
    if (project.files.includes(path)) continue;
    project.files.push(path);
    project.onFile?.(path);
  }
}

/** The manifest's guesser settings, with those that the caller gives in their place. */
export function guesserSettings({ settings }: Project, given: GuesserSettings = {}): GuesserSettings {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...settings.guesser, ...Object.fromEntries(defined) };
}
