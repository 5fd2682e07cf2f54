import { rawText, readTreebank, TextScorer } from '@lemmata/evaluate';
import { fileChunks } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import type { Io } from '../command.js';
import { TextWriter } from './text-writer.js';

/** Scores the very CoNLL-U that `analyze --text` writes for the raw text of some treebanks. `-` is standard input. */
export async function evaluateText(
  lexicon: Lexicon,
  paths: readonly string[],
  { encoding, context }: { encoding?: string; context?: boolean },
  io: Io,
): Promise<TextScorer> {
  const scorer = new TextScorer();
  for (const path of paths) {
    const [file, chunks] = path === '-' ? ['<stdin>', io.stdin] : [path, fileChunks(path)];
    const gold = await readTreebank(chunks, { file, encoding });
    const writer = new TextWriter(lexicon, { format: 'conllu', context });
    const ours = Buffer.from(writer.push(rawText(gold)) + writer.end());
    scorer.add(gold, await readTreebank([ours], { file: `the analysis of ${file}` }));
  }
  return scorer;
}
