import { decodeText, readTable } from '@lemmata/ingest';
import { InputError, type Report } from '@lemmata/model';
import type { Source } from '../project.js';
import { bytesOf } from '../source-reading.js';

/** Zipf's law: the word of rank r occurs about this many times in a million, divided by r. */
const ZIPF_CONSTANT = 60_000;
/** A word and its count with only a space between them, in either order, as `uniq -c` and many lists have it. */
const SPACED_COUNT = /^(?:(?<form>\S+) +(?<count>\d+)|(?<countFirst>\d+) +(?<formLast>\S+))$/;
const COUNT = /^\d+([.,]\d+)?(e[+-]?\d+)?$/i;
const GROUPED_COUNT = /^[1-9]\d{0,2}([ ,.\u00a0\u202f]\d{3})+$/;
const ALIASES = new Map<string, 'form' | 'count'>([
  ...['word', 'token', 'wordform'].map((name) => [name, 'form'] as const),
  ...['freq', 'frequency', 'weight'].map((name) => [name, 'count'] as const),
]);

/** Forms, each with how often it occurs in a million words. A form may repeat. */
export type FrequencyList = [form: string, perMillion: number][];

const withoutDiacritics = (word: string): string => word.normalize('NFD').replace(/\p{M}/gu, '');

/** Lists made for checking passwords follow each word with a copy that has no diacritics, which takes no rank. */
function byRank(forms: readonly string[]): FrequencyList {
  return forms
    .filter((form, index) => index === 0 || form !== withoutDiacritics(forms[index - 1]))
    .map((form, index) => [form, ZIPF_CONSTANT / (index + 1)]);
}

function byCount(counts: FrequencyList): FrequencyList {
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return counts.filter(([, count]) => count > 0).map(([form, count]) => [form, (1e6 * count) / total]);
}

function formsOfJson(text: string, file: string): string[] {
  const fail = (message: string): never => {
    const remedy = 'Write it as ["the", "of", …], commonest first, or as a table of forms and counts.';
    throw new InputError({ message, position: { file }, remedy });
  };
  let list: unknown;
  try {
    list = JSON.parse(text);
  } catch (error) {
    fail(`this frequency list is not valid JSON: ${(error as Error).message}`);
  }
  if (!Array.isArray(list)) return fail('a frequency list in JSON must be an array');
  const odd = list.findIndex((form) => typeof form !== 'string');
  return odd < 0 ? list : fail(`item ${odd + 1} of this frequency list is not a string`);
}

function listOfTable(bytes: Uint8Array, source: Source, report: Report): FrequencyList {
  const { columns: declaredColumns, ...options } = source.options;
  const columns = ['form', 'count'] as const;
  const rows = readTable(bytes, {
    ...options,
    columns,
    aliases: ALIASES,
    declaredColumns,
    file: source.path,
    report,
  });
  if (rows.every(({ cells }) => !cells.count)) {
    const spaced = rows.map(({ cells }) => SPACED_COUNT.exec(cells.form)?.groups);
    if (spaced.filter(Boolean).length * 2 <= rows.length) return byRank(rows.map(({ cells }) => cells.form));
    spaced.forEach((parts, index) => {
      if (!parts) return;
      rows[index].cells.form = parts.form ?? parts.formLast;
      rows[index].cells.count = parts.count ?? parts.countFirst;
    });
  }

  // `1,200` is a thousand and more, unless the file shows elsewhere that it has fractions.
  const hasFractions = rows.some(({ cells }) => /[.,]/.test(cells.count) && !GROUPED_COUNT.test(cells.count));
  const counts: FrequencyList = [];
  for (const { cells, position, excerpt } of rows) {
    const text = cells.count.replace(hasFractions ? /\s/g : /[\s.,]/g, '');
    const count = Number(text.replace(',', '.'));
    if (COUNT.test(text) && Number.isFinite(count)) counts.push([cells.form, count]);
    else {
      const message = `expected a count after the form, found ${cells.count ? `"${cells.count}"` : 'none'}`;
      const remedy = 'Give every form a count of 0 or more, or none. For another order, set "columns".';
      report({ severity: 'error', message, position, excerpt, remedy });
    }
  }
  return byCount(counts);
}

/** Reads a source of the format `frequencies`: a JSON array or a table of ranked forms, or a table of counts. */
export async function readFrequencyList(source: Source, report: Report): Promise<FrequencyList> {
  const bytes = await bytesOf(source);
  const file = source.path;
  if (!/\.json(\.gz)?$/i.test(file)) return listOfTable(bytes, source, report);
  return byRank(formsOfJson(decodeText(bytes, { ...source.options, file, hasLongLines: true }), file));
}
