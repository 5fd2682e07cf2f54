import { InputError, LIMITS, type Diagnostic, type Position } from '@lemmata/model';

/** Limits of the readers, beside those on forms, tags and lines. Each is far above real data. */
export const SOURCE_LIMITS = {
  /** Bytes of a file that is read whole, such as a grammar or a word list, after decompression. */
  wholeFileBytes: 256 << 20,
  /** How many times its own size a gzip stream may unpack to, once it has given `wholeFileBytes`. */
  gzipRatio: 200,
  /** Cells of an .xlsx file, with the empty ones between the others. */
  workbookCells: 20_000_000,
  /** Levels of nesting in a manifest. */
  manifestDepth: 32,
  /** Entries that one line or one word of a source may expand to. */
  expansion: 1_000_000,
  /** Forms of a whole Hunspell dictionary. */
  hunspellForms: 200_000_000,
  /** Bytes of entries that any Morfologik or Hunspell dictionary may unpack to. */
  dictionaryBytes: 16 << 20,
  /** How many times its own size a dictionary may unpack to, where that is more. */
  dictionaryRatio: 5000,
} as const;

const FIELD_LIMITS = { form: LIMITS.formBytes, lemma: LIMITS.formBytes, tag: LIMITS.tagBytes };
/** No UTF-16 unit takes more UTF-8 bytes than this. */
const MOST_BYTES_A_UNIT = 3;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function longLine(position: Position): Omit<Diagnostic, 'severity'> {
  return {
    message: `this line is longer than the limit of ${formatCount(LIMITS.lineBytes)} bytes`,
    position,
    remedy: 'Check that the file is text with line breaks.',
  };
}

/** The most that a dictionary file of `size` bytes may unpack to. */
export function dictionaryAllowance(size: number): number {
  return Math.max(SOURCE_LIMITS.dictionaryBytes, SOURCE_LIMITS.dictionaryRatio * size);
}

export function outsizedDictionary(file: string): InputError {
  return new InputError({
    message: `the decompressed size passes the limit of ${formatCount(SOURCE_LIMITS.dictionaryRatio)} times the dictionary's own size`,
    position: { file },
    remedy: 'It is damaged, or describes too many forms to list.',
  });
}

function fieldFault(name: keyof typeof FIELD_LIMITS, text: string): string | undefined {
  const limit = FIELD_LIMITS[name];
  if (text === '') return name === 'tag' ? undefined : `the ${name} is empty`;
  if (text.length * MOST_BYTES_A_UNIT > limit && Buffer.byteLength(text) > limit)
    return `the ${name} is longer than the limit of ${formatCount(limit)} bytes`;
  if (/[\0\t\n\r]/.test(text)) return `the ${name} holds a tab, a line break or a NUL`;
  return text.isWellFormed() ? undefined : `the ${name} holds half of a surrogate pair`;
}

/** Why these fields cannot be an entry, if they cannot. */
export function entryFault(entry: { form: string; lemma: string; tag: string }): string | undefined {
  return fieldFault('form', entry.form) ?? fieldFault('lemma', entry.lemma) ?? fieldFault('tag', entry.tag);
}
