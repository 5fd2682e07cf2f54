import {
  COMPOUND_SECTION,
  DERIVATION_SECTION,
  GENERATION_SECTION,
  GUESSER_SECTION,
  METADATA_SECTION,
  MORPHEME_SECTION,
  SECTION_TITLES,
} from '@lemmata/runtime/internal';
import type { SectionChange } from './changes.js';
import { describe } from './describe-sections.js';
import type { Stored } from './stored.js';

/** What these hold beyond their details is compared word by word. */
const COMPARED_BY_WORD = [
  METADATA_SECTION,
  GENERATION_SECTION,
  MORPHEME_SECTION,
  DERIVATION_SECTION,
  COMPOUND_SECTION,
];
const MOST_DETAILS = 20;

export function isSameSection(name: string, before: Stored, after: Stored): boolean {
  const [old, now] = [before.sections.get(name), after.sections.get(name)];
  return old && now ? Buffer.compare(old, now) === 0 : old === now;
}

function detailsOf(before: readonly string[], after: readonly string[]): string[] {
  const beyond = (lines: readonly string[], others: readonly string[]): string[] => {
    const known = new Set(others);
    return lines.filter((line) => !known.has(line));
  };
  const details = [
    ...beyond(before, after).map((line) => `- ${line}`),
    ...beyond(after, before).map((line) => `+ ${line}`),
  ];
  const rest = details.length - MOST_DETAILS;
  return rest > 1 ? [...details.slice(0, MOST_DETAILS), `! and ${rest} more`] : details;
}

/**
 * The differences in all that is not stored by lemma. A section of any kind is compared, by its bytes. The guesser is
 * learnt from the entries, so where those differ it is named only if its details do too.
 */
export function* compareSections(
  before: Stored,
  after: Stored,
  entriesDiffer: boolean,
): Generator<SectionChange> {
  const optional = new Set([...before.sections.keys(), ...after.sections.keys()]);
  for (const name of [METADATA_SECTION, ...optional]) {
    if (name !== METADATA_SECTION && isSameSection(name, before, after)) continue;
    const [had, has] = [before.sections.has(name), after.sections.has(name)];
    const state = had === has ? 'changed' : has ? 'added' : 'removed';
    const details = detailsOf(describe(name, before), describe(name, after));
    const isTold = COMPARED_BY_WORD.includes(name) || (name === GUESSER_SECTION && entriesDiffer);
    if (state === 'changed' && isTold && details.length === 0) continue;
    yield { section: SECTION_TITLES[name] ?? name, state, details };
  }
}
