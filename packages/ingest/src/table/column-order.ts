import type { Diagnostic } from '@lemmata/model';
import type { Fields } from './options.js';

const LEAST_ROWS = 3;
const UNIMORPH_TAG =
  /^(N|PROPN|ADJ|PRO|CLF|ART|DET|V|ADV|AUX|V\.(PTCP|MSDR|CVB)|ADP|NUM)(;[A-Z\d][^;=\s]*)+$/;
const NAME_THE_COLUMNS = 'Name the columns in a header, with --columns, or with "columns" in lexicon.json.';

/** The first rows of a file, as they were read. */
type Sample = Record<'form' | 'lemma' | 'tag', string>[];

const share = (sample: Sample, test: (row: Sample[number]) => boolean): number =>
  sample.filter(test).length / sample.length;
const distinct = (sample: Sample, column: 'form' | 'lemma'): number =>
  new Set(sample.map((row) => row[column])).size;

function startAlike(one: string, other: string): boolean {
  const [first, second] = [one, other].map((text) => /^\p{L}/u.exec(text)?.[0].toLowerCase());
  return first !== undefined && first === second;
}

/** A form and its lemma mostly start alike. Here they do not, while one of them and the tag do. */
function hasTagAsWord(sample: Sample): boolean {
  const likeness = (left: 'form' | 'lemma', right: 'lemma' | 'tag'): number =>
    share(sample, (row) => startAlike(row[left], row[right]));
  return (
    likeness('form', 'lemma') <= 1 / 3 && Math.max(likeness('form', 'tag'), likeness('lemma', 'tag')) >= 2 / 3
  );
}

/** Lemmas repeat more than forms do, and are mostly the shorter. */
function looksInOrder(sample: Sample): boolean {
  const [forms, lemmas] = [distinct(sample, 'form'), distinct(sample, 'lemma')];
  const inflected = sample.filter(({ form, lemma }) => form !== lemma);
  if (forms !== lemmas) return forms > lemmas;
  return inflected.length === 0 || share(inflected, ({ form, lemma }) => form.length > lemma.length) > 1 / 2;
}

function isSwapped(sample: Sample): boolean {
  const isInflected = ({ form, lemma }: Sample[number]): boolean =>
    lemma.length > form.length && startAlike(form, lemma);
  const lemmas = distinct(sample, 'lemma');
  if (lemmas < LEAST_ROWS) return false;
  const inflected = share(sample, isInflected);
  // With tags, citation forms may well be the longer, as infinitives are.
  const isBare = sample.every(({ tag }) => tag === '');
  return (lemmas >= 2 * distinct(sample, 'form') && inflected >= 1 / 3) || (isBare && inflected > 2 / 3);
}

/** What the rows seem to be, and the remedy. `format` is undefined if the user named none. */
function doubtOf(sample: Sample, format: string | undefined): [string, string] | undefined {
  const named = (name: string): string =>
    `If so, add --source-format ${name}, or "format": "${name}" in lexicon.json. ${NAME_THE_COLUMNS.replace('Name', 'Otherwise name')}`;
  if (!format && share(sample, ({ tag }) => UNIMORPH_TAG.test(tag)) > 1 / 2 && !looksInOrder(sample))
    return ['this may be a UniMorph file, which has the lemma first', named('unimorph')];
  if (!format && sample.some(({ form, lemma }) => lemma === '=' && /\p{L}/u.test(form)))
    return ['this may be a MULTEXT-East file, where the lemma = means the form', named('multext-east')];
  if (sample.every(({ form, lemma, tag }) => tag === '' && /^[\d.,]+$/.test(lemma) && /\p{L}/u.test(form)))
    return ['this may be a list of words with their counts', 'A source needs the lemma of each form.'];
  if (sample.length < LEAST_ROWS) return undefined;
  if (
    hasTagAsWord(sample) &&
    !format &&
    sample.every(({ lemma }) => /^[A-Z]\S{13}-$|^[A-Z]\S{13}\d$/.test(lemma))
  )
    return ['this may be a MorfFlex file, which has lemma, tag and form', named('morfflex')];
  const lacksLemmas = share(sample, ({ form, lemma, tag }) => tag !== '' || startAlike(form, lemma)) <= 1 / 4;
  if (hasTagAsWord(sample) || isSwapped(sample) || lacksLemmas)
    return ['the columns may be in another order', NAME_THE_COLUMNS];
  return undefined;
}

/** A warning, if the first rows of a file with no header suggest other columns than those assumed. */
export function doubtOrder(
  rows: readonly Fields[],
  columns: readonly string[],
  format?: string,
): Diagnostic | undefined {
  if (rows.length === 0) return undefined;
  const sample = rows.map(({ values }) => {
    const [form, lemma, tag = ''] = ['form', 'lemma', 'tag'].map((name) => values[columns.indexOf(name)]);
    return { form, lemma, tag };
  });
  const [doubt, remedy] = doubtOf(sample, format) ?? [];
  if (!doubt) return undefined;
  const { form, lemma, tag } = sample[0];
  return {
    severity: 'warning',
    message: `${doubt}: this row is read as form "${form}", lemma "${lemma}", tag "${tag}"`,
    position: rows[0].position,
    remedy,
  };
}

/** Whether these are UniMorph's derivations: base, derived word, their classes as `N:ADJ`, and the affix. */
export function areDerivations(rows: readonly Fields[]): boolean {
  const isFour = ({ values }: Fields): boolean => values.findLastIndex(Boolean) === 3;
  const fits = (row: Fields): boolean =>
    isFour(row) && /^[A-Z.]+:[A-Z.]+$/.test(row.values[2]) && /\p{L}/u.test(row.values[3]);
  return rows.filter(fits).length * 2 > rows.length;
}
