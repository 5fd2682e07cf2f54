import { isUtf8 } from 'node:buffer';
import type { EntrySink } from '@lemmata/model';
import { entryFault, formatCount, SOURCE_LIMITS } from '../limits.js';
import type { ReadOptions } from '../table/options.js';
import { decodeAs, isUtf8Name, undecodedIndex } from '../text/encodings.js';
import type { Chunks } from '../text/gzip.js';
import { readLines } from '../text/text.js';

const STRING = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
const LINE = new RegExp(String.raw`^\s*${STRING}\s*=\s*${STRING}\s*([^\s"[\]]+)\s*\[([^\]]*)\]\s*(?:;.*)?$`);
const FEATURE = /^([^=!|]+)(!?=)([^=|]+(?:\|[^=|]+)*)$/;
/** A byte past ASCII has three octal digits, which mmorph writes after a zero. */
const ESCAPE = /((?:\\0?[23][0-7]{2})+)|\\(0177|[0-7]{1,3})|\\(.)/g;
const LETTER_ESCAPES: Record<string, string | undefined> = { n: '\n', r: '\r', t: '\t' };
const DEFAULT_CODE_PAGE = 'ISO-8859-1';
const REMEDY = 'Write a line as "form" = "lemma" Type[ attribute=value attribute=one|other ].';

/** A fault in one line. */
class LineFault extends Error {}

/** One tag for each combination of values, as `Type|attribute=value|…`. */
function tagsOf(type: string, body: string): string[] {
  const words = body
    .split(/\s+/)
    .join(' ')
    .replace(/ ?(!?=|\|) ?/g, '$1')
    .split(' ');
  let tags = [type];
  for (const word of words.filter(Boolean)) {
    const [, attribute, operator, set] = FEATURE.exec(word) ?? [];
    if (!attribute) throw new LineFault(`expected attribute=value, found "${word.slice(0, 60)}"`);
    // A dump does not list an attribute's other values, so a negated set stays one feature.
    const values = operator === '=' ? set.split('|') : [set.replaceAll('|', ',')];
    const length = tags[0].length + attribute.length + values[0].length;
    if (tags.length * values.length * length > SOURCE_LIMITS.expansion)
      throw new LineFault(
        `the tags of this line pass the limit of ${formatCount(SOURCE_LIMITS.expansion)} characters`,
      );
    tags = tags.flatMap((tag) => values.map((value) => `${tag}|${attribute}${operator}${value}`));
  }
  return tags;
}

/** Streams the dump of an mmorph database into `sink`. A set of values gives one entry for each. */
export async function readMmorph(chunks: Chunks, sink: EntrySink, options: ReadOptions): Promise<void> {
  const { file, report, encoding } = options;
  let line = 0;
  let hasNamedDefault = false;

  function decodeBytes(escapes: string): string {
    const bytes = Buffer.from(
      escapes
        .split('\\')
        .slice(1)
        .map((digits) => parseInt(digits, 8)),
    );
    const codePage = encoding ?? (isUtf8(bytes) ? 'UTF-8' : DEFAULT_CODE_PAGE);
    const text = isUtf8Name(codePage) ? bytes.toString() : decodeAs(bytes, codePage);
    if (undecodedIndex(text, codePage) >= 0)
      throw new LineFault(`${escapes} is not valid ${codePage}: name the encoding with --encoding`);
    if (!encoding && codePage === DEFAULT_CODE_PAGE && !hasNamedDefault) {
      hasNamedDefault = true;
      report({
        severity: 'warning',
        message: `octal escapes are read as ${codePage}, so ${escapes} is "${text}"`,
        position: { file, line },
        remedy: 'Name the encoding with --encoding, or "encoding" in lexicon.json.',
      });
    }
    return text;
  }

  const unescape = (text: string): string =>
    text.replace(ESCAPE, (_, bytes?: string, code?: string, letter: string = '') =>
      bytes
        ? decodeBytes(bytes)
        : code
          ? String.fromCharCode(parseInt(code, 8))
          : (LETTER_ESCAPES[letter] ?? letter),
    );

  function addLine(text: string): void {
    const match = LINE.exec(text);
    if (!match) throw new LineFault('expected a form, a lemma and a feature structure');
    const [form, lemma] = [unescape(match[1]), unescape(match[2])];
    for (const tag of tagsOf(match[3], match[4])) {
      const fault = entryFault({ form, lemma, tag });
      if (fault) throw new LineFault(fault);
      sink.add({ form, lemma, tag });
    }
  }

  for await (const lines of readLines(chunks, options))
    for (const excerpt of lines) {
      line++;
      try {
        if (!/^\s*(;|$)/.test(excerpt)) addLine(excerpt);
      } catch (error) {
        if (!(error instanceof LineFault)) throw error;
        report({
          severity: 'error',
          message: error.message,
          position: { file, line },
          excerpt,
          remedy: REMEDY,
        });
      }
    }
}
