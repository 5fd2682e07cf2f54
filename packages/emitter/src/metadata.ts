import type { LexiconMetadata } from '@lemmata/model';
import { METADATA_SECTION } from '@lemmata/runtime/internal';
import { type Section, SectionWriter } from './section-writer.js';

/** JSON with its keys in a fixed order. Sources are sorted and named once, so that their order changes no byte. */
export function metadataSection(metadata: LexiconMetadata, counts: Record<string, number>): Section {
  const { language, license, without, normalization = 'NFC' } = metadata;
  const credits = (metadata.sources ?? []).map(({ name, license, credit }) =>
    JSON.stringify({ name, license, credit }),
  );
  const sources = [...new Set(credits)].sort().map((credit): unknown => JSON.parse(credit));
  return new SectionWriter()
    .text(JSON.stringify({ language, license, sources, normalization, without, counts }))
    .finish(METADATA_SECTION);
}
