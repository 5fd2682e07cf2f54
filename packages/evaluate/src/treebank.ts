import { type ConlluToken, readConllu } from '@lemmata/ingest';
import { type Diagnostic, InputError } from '@lemmata/model';

/** A word with its span, which counts the characters of the text that are not white space. */
export interface TreebankWord extends Pick<ConlluToken, 'form' | 'lemma' | 'upos' | 'feats'> {
  start: number;
  end: number;
  /** Whether it shares its span, as the words of `im` do. */
  isInMultiword: boolean;
}

export interface TreebankSentence {
  text: string;
  startsParagraph: boolean;
  words: TreebankWord[];
}

/** An empty node, a multiword token or a word may open a sentence. */
const FIRST_ID = /^(0\.1|1-\d+|1)$/;

const withoutSpaces = (text: string): string => text.replace(/[\s\p{Cc}]/gu, '');

function sentenceOf(rows: ConlluToken[], offset: number, file: string): TreebankSentence {
  const words: TreebankWord[] = [];
  let [written, start, end, lastOfMultiword] = ['', offset, offset, 0];
  for (const row of rows.filter(({ id }) => !id.includes('.'))) {
    const [first, last] = row.id.split('-').map(Number);
    const [form, lemma] = [row.form.normalize(), row.lemma.normalize()];
    const isInMultiword = first <= lastOfMultiword;
    if (!isInMultiword) {
      [start, end] = [end, end + withoutSpaces(form).length];
      written += row.misc.includes('SpaceAfter=No') ? form : `${form} `;
    }
    if (last) lastOfMultiword = last;
    else words.push({ form, lemma, upos: row.upos, feats: row.feats, start, end, isInMultiword });
  }
  const { comments, line } = rows[0];
  const text =
    comments.flatMap((comment) => /^#\s*text\s*=(.*)/s.exec(comment)?.[1].normalize() ?? [])[0] ?? written;
  if (withoutSpaces(text) !== withoutSpaces(written)) {
    throw new InputError({
      message: 'the forms of this sentence do not spell its "# text"',
      position: { file, line },
      remedy: 'Correct the one or the other, or remove the comment.',
    });
  }
  return {
    text: text.trim(),
    startsParagraph: comments.some((comment) => /^#\s*new(par|doc)/.test(comment)),
    words,
  };
}

/** The sentences of a CoNLL-U file, in NFC. The first faulty row is an `InputError`. */
export async function readTreebank(
  chunks: Parameters<typeof readConllu>[0],
  { file, encoding }: { file: string; encoding?: string },
): Promise<TreebankSentence[]> {
  const report = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity === 'error') throw new InputError([diagnostic]);
  };
  const sentences: TreebankSentence[] = [];
  let rows: ConlluToken[] = [];
  const endSentence = (): void => {
    if (rows.length) sentences.push(sentenceOf(rows, sentences.at(-1)?.words.at(-1)?.end ?? 0, file));
    rows = [];
  };
  for await (const tokens of readConllu(chunks, { file, encoding, report })) {
    for (const token of tokens) {
      if (FIRST_ID.test(token.id) && rows.some(({ id }) => /^\d+$/.test(id))) endSentence();
      rows.push(token);
    }
  }
  endSentence();
  if (!sentences.length)
    throw new InputError({ message: 'there are no tokens to measure', position: { file } });
  return sentences;
}

/** A treebank's text with no tokens or sentences marked. */
export function rawText(sentences: readonly TreebankSentence[]): string {
  return sentences.map(({ text, startsParagraph }) => (startsParagraph ? '\n\n' : ' ') + text).join('');
}
