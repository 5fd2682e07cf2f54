import { type ExplainedReading, type ExplainedToken, explainSentences, type Rival } from '@lemmata/context';
import { printable } from '@lemmata/model';
import { type Io, UsageError } from './command.js';
import { openLexicon } from './open-lexicon.js';
import { jsonDocument, print } from './output.js';

/** Each reading that lost costs a pass over its sentence. */
const MAX_TEXT_UNITS = 2000;

const rounded = (weight: number): number => Math.round(weight * 10) / 10;
const signed = (weight: number): string => (weight > 0 ? '+' : '') + rounded(weight);

function formatReading({ words, weight }: ExplainedReading): string {
  const read = words.map(({ lemma, tag, upos, features }) => {
    // Context takes one of the several cases that a tag may have.
    const isNarrowed = features.Case !== undefined && !tag.split('|').includes(`Case=${features.Case}`);
    return `${lemma} ${tag || upos}${isNarrowed ? ` as ${features.Case}` : ''}`;
  });
  return read.join(' + ') + (rounded(weight) === 0 ? '' : ` (${signed(weight)} alone)`);
}

function formatRival(rival: Rival): string[] {
  const uses = (side: string, list: Rival['forChosen']): string[] =>
    list.map(({ rule, weight, at }) => `    ${side} ${signed(weight)} at ${at}: ${rule}`);
  const changes =
    rival.alsoChanges.length > 0 ? [`    the rival also changes ${rival.alsoChanges.join(', ')}`] : [];
  return [
    `  beats by ${rounded(rival.margin)}: ${formatReading(rival)}`,
    ...uses('chosen', rival.forChosen),
    ...uses('rival ', rival.forRival),
    ...changes,
  ];
}

function formatSentence(tokens: ExplainedToken[]): string {
  const lines = tokens.flatMap(({ form, chosen, rivals }) => [
    `${form}: ${formatReading(chosen)}`,
    ...rivals.flatMap(formatRival),
  ]);
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** `explain --sentence`: the weights by which the compiled lexicon chooses each reading. */
export async function explainSentence(
  args: { lang?: string; operands: string[]; format?: string },
  io: Io,
): Promise<void> {
  const { lexicon, rest } = await openLexicon(args);
  const text = rest.join(' ');
  if (!text.trim()) throw new UsageError('give the sentence after the compiled lexicon or --lang');
  if (text.length > MAX_TEXT_UNITS)
    throw new UsageError(`--sentence takes at most ${MAX_TEXT_UNITS} characters`);
  const sentences = explainSentences(lexicon, text);
  await print(
    io,
    args.format === 'json' ? jsonDocument(sentences) : sentences.map(formatSentence).join('\n'),
  );
}
