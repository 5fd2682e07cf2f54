const TABLE_KEYS = ['encoding', 'columns', 'header', 'quotes', 'delimiter'] as const;

/** Each format of a source, with the options that apply to it. */
const OPTIONS_OF_FORMAT = {
  triples: [...TABLE_KEYS, 'tagSeparator'],
  grammar: ['encoding'],
  words: TABLE_KEYS,
  derivations: TABLE_KEYS,
  removals: TABLE_KEYS,
  overlay: TABLE_KEYS,
  endstrings: TABLE_KEYS,
  morphs: TABLE_KEYS,
  frequencies: TABLE_KEYS,
  unimorph: [...TABLE_KEYS, 'tagSeparator'],
  morfflex: TABLE_KEYS,
  'multext-east': TABLE_KEYS,
  conllu: ['encoding'],
  mmorph: ['encoding'],
  hunspell: ['encoding'],
  morfologik: ['encoding', 'splitTags'],
} as const;

export type SourceFormat = keyof typeof OPTIONS_OF_FORMAT;

export const SOURCE_FORMATS = Object.keys(OPTIONS_OF_FORMAT) as readonly SourceFormat[];

/** How to read one source. */
export interface SourceOptions {
  encoding?: string;
  columns?: readonly string[];
  header?: boolean;
  quotes?: boolean;
  delimiter?: string;
  tagSeparator?: string;
  splitTags?: boolean;
}

const FORMAT_OF_EXTENSION = new Map<string | undefined, SourceFormat>([
  ['mm', 'grammar'],
  ['conllu', 'conllu'],
  ['dic', 'hunspell'],
  ['aff', 'hunspell'],
  ['dict', 'morfologik'],
  ['info', 'morfologik'],
  ['jar', 'morfologik'],
]);

/** The format that a file's name implies. */
export function formatOfFile(path: string): SourceFormat {
  return FORMAT_OF_EXTENSION.get(/\.(\w+?)(?:\.gz)?$/.exec(path.toLowerCase())?.[1]) ?? 'triples';
}

/** The options that are set but mean nothing to `format`, or to a module if that is undefined. */
export function idleOptions(options: SourceOptions, format: SourceFormat | undefined): string[] {
  const applying: readonly string[] = format ? OPTIONS_OF_FORMAT[format] : ['encoding'];
  const all = new Set(Object.values(OPTIONS_OF_FORMAT).flat());
  return [...all].filter((key) => options[key] !== undefined && !applying.includes(key));
}
