/**
 * Every number of the compiled file's format, for the reader and the writer alike. `docs/format.md` specifies it.
 *
 *     0       8         12       16         20         24
 *     | magic | version | length | checksum | sections | name, length | name, length | ... | bodies
 */
export const FORMAT_VERSION = 1;
export const VERSION_AT = 8;
export const LENGTH_AT = 12;
export const CHECKSUM_AT = 16;
/** The checksum covers everything from here on. */
export const SECTION_COUNT_AT = 20;
export const SECTION_TABLE_AT = 24;
export const SECTION_ROW_BYTES = 8;

/** Sections have names of four letters. */
export const METADATA_SECTION = 'META';
export const STEM_SECTION = 'STEM';
export const PARADIGM_SECTION = 'PARA';
export const GENERATION_SECTION = 'gene';
export const MORPHEME_SECTION = 'morp';
export const MORPH_SECTION = 'cuts';
export const DERIVATION_SECTION = 'deri';
export const COMPOUND_SECTION = 'comp';
export const MARGIN_SECTION = 'marg';
export const GUESSER_SECTION = 'gues';
export const TEXT_SECTION = 'text';
export const SPELLING_SECTION = 'spel';
/** Part of the container, so it has no title. */
export const CHECKSUM_SECTION = 'sums';
export const TAGSET_SECTION = 'tags';
export const CONTEXT_SECTION = 'cont';

/** The bits of a state's shape. The rest of it is the number of arcs. */
export const STATE_IS_FINAL = 1;
export const STATE_IS_SHARED = 2;
export const STATE_FLAG_BITS = 2;

/** Where a form may stand: alone, or at a place in a compound. */
export const AS_WORD = 1;
export const AS_FIRST = 2;
export const AS_MIDDLE = 4;
export const AS_LAST = 8;
export const AS_PROCLITIC = 16;
export const AS_ENCLITIC = 32;
/** As a prefix that decides the word class. */
export const AS_DECIDING = 64;
/** Beside a clitic that is made of letters alone. */
export const AS_HOST = 128;
/** For queries: at any place. */
export const ANYWHERE = -1;

/** UTF-16 units in a form, lemma, affix or automaton key. */
export const MAX_TEXT_UNITS = 4096;
/** Inflectional prefixes, the empty one included. */
export const MAX_PREFIXES = 32;
/** Results of one query. The compiler stays below it, so only a crafted file reaches it. */
export const MAX_RESULTS = 1 << 20;
/** Listed morphs, and the weight of one, which may be as far below 0. A longer root is not cut into them. */
export const MAX_MORPHS = 200_000;
export const MAX_MORPH_WEIGHT = 60;
export const MAX_ROOT_UNITS = 64;
/** Bytes in a file, also after decompression. */
export const MAX_FILE_BYTES = 1 << 30;

/** A guesser's key is a context, then a word's units from last to first. Lower contexts are numbers of prefixes. */
export const CAPITAL_CONTEXT = 32;
export const ENDSTRING_CONTEXT = 33;
/** In this context the word of a key is the first units of a stem. */
export const BEGINNING_CONTEXT = 34;
export const BEGINNING_UNITS = 2;
/** Follows a whole word in a key. It is a high surrogate, which never comes before a whole character. */
export const WORD_START = 0xd800;

// Lists come after the plain values, because bundlers inline only the constants that open a module.

export const MAGIC = [0x89, 0x4c, 0x45, 0x58, 0x0d, 0x0a, 0x1a, 0x0a];

/** The name that users know each section by. */
export const SECTION_TITLES: Readonly<Record<string, string>> = {
  META: 'metadata',
  STEM: 'stems',
  PARA: 'paradigms',
  gene: 'generation',
  morp: 'morphemes',
  cuts: 'morphs',
  deri: 'derivations',
  comp: 'compounds',
  marg: 'margin',
  gues: 'guesser',
  text: 'text',
  spel: 'spelling',
  tags: 'tagset',
  cont: 'context',
};

/** The names of the place bits, the lowest first. */
export const PLACE_NAMES = ['word', 'first', 'middle', 'last', 'proclitic', 'enclitic', 'deciding'] as const;

export const MORPH_ROLES = ['root', 'prefix', 'suffix', 'link'] as const;
/** Where running text is cut at a hyphen: nowhere, in words that the dictionary lacks, or in all. */
export const HYPHEN_MODES = ['keep', 'unlisted', 'cut'] as const;

export const MORPHEME_ROLES = ['root', 'prefix', 'suffix', 'ending'] as const;

/** A section whose name starts with a small letter may be skipped. */
export const isOptionalSection = (name: string): boolean => name >= 'a';

export const isCapitalized = (word: string): boolean => /^\p{Lu}/u.test(word);

/** The longest inflectional prefix that a word starts with, or else whether it starts with a capital. */
export function contextOf(word: string, prefixes: readonly string[]): number {
  let context = 0;
  for (let prefix = 1; prefix < prefixes.length; prefix++)
    if (word.startsWith(prefixes[prefix]) && prefixes[prefix] > prefixes[context]) context = prefix;
  return context || (isCapitalized(word) ? CAPITAL_CONTEXT : 0);
}
