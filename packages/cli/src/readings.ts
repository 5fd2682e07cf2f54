import type { Analysis } from '@lemmata/runtime';
import { type Format, jsonLine, tsvField } from './output.js';

/** A word's readings: a row for each, or one line of JSON. A word without any gets a row that says `unknown`. */
export function formatAnalyses(word: string, analyses: readonly Analysis[], format: Format): string {
  if (format === 'jsonl') return jsonLine({ word, analyses });
  const field = tsvField(word);
  if (analyses.length === 0) return `${field}\t\t\tunknown\n`;
  let rows = '';
  for (const { lemma, tag, source } of analyses)
    rows += `${field}\t${tsvField(lemma)}\t${tsvField(tag)}\t${source}\n`;
  return rows;
}

/** A lemma's entries as form, lemma and tag. */
export function formatEntries(
  lemma: string,
  cells: readonly { form: string; tag: string }[],
  format: Format,
): string {
  const field = tsvField(lemma);
  let rows = '';
  for (const { form, tag } of cells) {
    if (format === 'jsonl') rows += jsonLine({ form, lemma, tag });
    else rows += `${tsvField(form)}\t${field}\t${tsvField(tag)}\n`;
  }
  return rows;
}
