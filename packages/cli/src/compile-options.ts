import type { CompileOptions } from '@lemmata/compiler';
import { UsageError } from './command.js';
import { commaList } from './options.js';

const SECTIONS = ['guesser', 'generation', 'morphemes', 'derivations'] as const;
const UNITS: Record<string, number> = { K: 2 ** 10, M: 2 ** 20, G: 2 ** 30 };

function sections(value: string | string[]): CompileOptions['without'] {
  return commaList(value).map((name) => {
    const section = SECTIONS.find((known) => known === name);
    if (!section) throw new UsageError(`--without takes some of ${SECTIONS.join(', ')}, not "${name}"`);
    return section;
  });
}

function byteCount(text: string): number {
  const [, amount, unit = 'M'] = /^(\d+(?:\.\d+)?) ?(?:([KMG])(?:i?B)?)?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(amount) * UNITS[unit.toUpperCase()]);
  if (!(bytes > 0)) throw new UsageError(`--memory takes a size such as 256M or 2G, not "${text}"`);
  return bytes;
}

export const compileOptions = {
  without: { coerce: sections, describe: `Leave out some of: ${SECTIONS.join(', ')}` },
  memory: { coerce: byteCount, describe: 'Rows past this size wait in a temporary file [default: 256M]' },
} as const;
