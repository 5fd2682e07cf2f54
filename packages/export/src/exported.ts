import { printable } from '@lemmata/model';
import type { LexiconInfo } from '@lemmata/runtime';

const MOST_NAMED = 20;

/** The words that a format cannot hold: how many, and the first few. */
export class LeftOut {
  count = 0;
  readonly examples: { form: string; lemma: string }[] = [];

  add(form: string, lemma: string, count = 1): void {
    this.count += count;
    if (this.examples.length < MOST_NAMED) this.examples.push({ form, lemma });
  }
}

/** Starts each text that an export writes, so that a later export knows it for its own. */
export const EXPORT_MARK = '# Exported by Lemmata';

/** Comment lines that carry a lexicon's terms and credits along with its words. */
export function credits({ language, license, sources }: LexiconInfo): string {
  const lines = [
    language && `Language: ${language}`,
    license && `Licence: ${license}`,
    ...sources.map(
      (source) => `Source: ${[source.name, source.license, source.credit].filter(Boolean).join('; ')}`,
    ),
  ];
  return [EXPORT_MARK, ...lines.flatMap((line) => (line ? `# ${printable(line)}` : [])), ''].join('\n');
}
