import { readConllu } from '@lemmata/ingest';
import { type Diagnostic, InputError } from '@lemmata/model';
import { fileChunks } from '@lemmata/project';
import type { Token } from './evaluate.js';

const WORD_ID = /^\d+$/;
const LETTERS = /^\p{L}+$/u;
const UNMEASURED_CLASSES = new Set(['PUNCT', 'SYM', 'X']);

/**
 * The tokens of CoNLL-U files, where `-` is standard input: the rows with a whole-number ID and a form of
 * letters only, other than punctuation, symbols and `X`. The first faulty row is an `InputError`.
 */
export async function* readTokens(
  paths: readonly string[],
  { stdin, encoding }: { stdin?: AsyncIterable<Uint8Array>; encoding?: string } = {},
): AsyncIterable<Token> {
  const report = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity === 'error') throw new InputError([diagnostic]);
  };
  for (const path of paths) {
    const [file, chunks] = path === '-' ? ['<stdin>', stdin ?? process.stdin] : [path, fileChunks(path)];
    let count = 0;
    for await (const rows of readConllu(chunks, { file, encoding, report })) {
      for (const row of rows) {
        const form = row.form.normalize('NFC');
        if (!WORD_ID.test(row.id) || !LETTERS.test(form) || UNMEASURED_CLASSES.has(row.upos)) continue;
        count++;
        yield { form, lemma: row.lemma.normalize('NFC'), features: row.feats };
      }
    }
    if (count === 0) throw new InputError({ message: 'there are no tokens to measure', position: { file } });
  }
}
