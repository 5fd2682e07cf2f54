import { FORMAT_VERSION, SECTION_TITLES } from '../format/format.js';
import type { SectionReader } from '../format/section-reader.js';

/** What a compiled file says of itself. */
export interface LexiconInfo {
  formatVersion: number;
  language?: string;
  /** The terms that the file as a whole is under. */
  license?: string;
  sources: { name: string; license?: string; credit?: string }[];
  normalization: 'NFC' | 'none';
  /** `entries`, `lemmas`, `tags`, `stems`, `paradigms`, `states`, `arcs` and more. */
  counts: Record<string, number>;
  /** The size in bytes of each section that the file has. */
  sections: Record<string, number>;
}

export function readInfo(reader: SectionReader, sections: Map<string, { length: number }>): LexiconInfo {
  let info: LexiconInfo | undefined;
  try {
    info = JSON.parse(reader.text());
  } catch {
    // The check below refuses it.
  }
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';
  reader.check(
    info?.counts &&
      Object.values(info.counts).every(Number.isInteger) &&
      [info.language, info.license, info.normalization].every(isText) &&
      Array.isArray(info.sources) &&
      info.sources.every((source) => source && Object.values(source).every(isText)),
  );
  const sizes: Record<string, number> = {};
  for (const [name, { length }] of sections) if (SECTION_TITLES[name]) sizes[SECTION_TITLES[name]] = length;
  return { ...info!, formatVersion: FORMAT_VERSION, sections: sizes };
}
