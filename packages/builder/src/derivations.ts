import { derivationSection, type Section } from '@lemmata/emitter';
import { LinkCollector, type PackedLinks } from './link-collector.js';

export interface CompiledDerivations {
  section: Section;
  /** The distinct pairs. */
  count: number;
}

/** It needs nothing of the entries, so another thread may do it. */
export function compileDerivations(links: PackedLinks): CompiledDerivations {
  const collector = LinkCollector.of(links);
  const derived = collector.table('forward');
  return { section: derivationSection(derived, collector.table('backward')), count: derived.pairs };
}
