import { derivationSection, type Section } from '@lemmata/emitter';
import type { LinkCollector } from './link-collector.js';

export interface CompiledDerivations {
  section: Section;
  /** The distinct pairs. */
  count: number;
}

/** It needs nothing of the entries, so another thread may do it. */
export function compileDerivations(links: LinkCollector): CompiledDerivations {
  const derived = links.table('forward');
  return { section: derivationSection(derived, links.table('backward')), count: derived.pairs };
}
