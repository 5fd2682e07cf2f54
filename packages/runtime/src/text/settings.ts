import type { Contents } from '../core/contents.js';
import { HYPHEN_MODES, TEXT_SECTION } from '../format/format.js';
import type { SectionReader } from '../format/section-reader.js';

/** How a language's text is cut. `docs/text.md` describes each setting. */
export interface TextSettings {
  hyphens: (typeof HYPHEN_MODES)[number];
  phrases: boolean;
  initials: boolean;
  spacedNumbers: boolean;
  prefixes: string[];
  units: string[];
  particles: string[];
  doubleForms: [ending: string, other: string][];
  /** The readings that tokens have for their shape alone. The form has `0` for a number, and is empty for a name. */
  shapes: [form: string, lemma: string, tag: string, weight: string][];
}

/** Without a reader it gives the defaults. */
function readSettings(reader?: SectionReader): TextSettings {
  const [hyphens = 0, phrases = 1, initials, spacedNumbers] = reader?.numbers(HYPHEN_MODES.length, 4) ?? [];
  const strings = (count?: number): string[] => reader?.strings(count) ?? [];
  const table = <Row>(width: number): Row[] => {
    const keys = strings();
    const columns = Array.from({ length: width - 1 }, () => strings(keys.length));
    return keys.map((key, row) => [key, ...columns.map((column) => column[row])] as Row);
  };
  return {
    hyphens: HYPHEN_MODES[hyphens],
    phrases: phrases > 0,
    initials: initials > 0,
    spacedNumbers: spacedNumbers > 0,
    prefixes: strings(),
    units: strings(),
    particles: strings(),
    doubleForms: table(2),
    shapes: table(4),
  };
}

export const textSettingsOf = (contents: Contents): TextSettings =>
  contents.section(TEXT_SECTION, readSettings) ?? readSettings();
