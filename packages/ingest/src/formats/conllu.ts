import { trimSpaces } from '@lemmata/runtime/internal';
import type { ReadOptions } from '../table/options.js';
import type { Chunks } from '../text/gzip.js';
import { readLines } from '../text/text.js';

/** A token line of a CoNLL-U file. Fields are as written, so an unspecified one is `_`. */
export interface ConlluToken {
  /** A whole number for a word, a range such as `1-2` for a multiword token, or `1.1` for an empty node. */
  id: string;
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  feats: string;
  head: string;
  deprel: string;
  misc: string;
  line: number;
  /** The comment lines since the last token. */
  comments: string[];
}

const FIELD_COUNT = 10;

function lineFault(fields: string[]): string | undefined {
  if (fields.length < FIELD_COUNT || fields.slice(FIELD_COUNT).some(Boolean))
    return `expected ${FIELD_COUNT} tab-separated fields, found ${fields.length}`;
  if (!/^\d+([-.]\d+)?$/.test(fields[0])) return 'expected an ID such as 1, 1-2 or 1.1 in the first field';
  const empty = fields.indexOf('');
  return empty >= 0 && empty < FIELD_COUNT
    ? `field ${empty + 1} is empty, where CoNLL-U writes _`
    : undefined;
}

/** Streams the token lines of a CoNLL-U file in batches. Faulty lines are reported and left out. */
export async function* readConllu(chunks: Chunks, options: ReadOptions): AsyncGenerator<ConlluToken[]> {
  const { file, report } = options;
  let line = 0;
  let comments: string[] = [];
  for await (const lines of readLines(chunks, options)) {
    const tokens: ConlluToken[] = [];
    for (const excerpt of lines) {
      line++;
      if (/^\s*#/.test(excerpt)) comments.push(excerpt.trim());
      if (/^\s*(#|$)/.test(excerpt)) continue;
      // A form of one space is allowed, and stays.
      const fields = excerpt
        .split('\t')
        .map((field, index) => trimSpaces(field) || (index < FIELD_COUNT ? field : ''));
      const [id, form, lemma, upos, xpos, feats, head, deprel, , misc] = fields;
      const message = lineFault(fields);
      const remedy = 'A token line is ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS and MISC.';
      if (message) report({ severity: 'error', message, position: { file, line }, excerpt, remedy });
      else tokens.push({ id, form, lemma, upos, xpos, feats, head, deprel, misc, line, comments });
      comments = [];
    }
    yield tokens;
  }
}
