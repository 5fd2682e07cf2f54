import { quoteName, quoteString } from '@lemmata/ingest';
import {
  type ContextItem,
  type ContextRule,
  type ContextTest,
  FORM_TEST,
  LEMMA_TEST,
  UPOS,
  UPOS_TEST,
} from '@lemmata/runtime/internal';

const VARIABLE_NAMES = ' abcdefgh';

function formatFeature({ name, values, negated, variable }: ContextTest): string {
  const named = quoteName(name) + (variable ? `=$${VARIABLE_NAMES[variable]}` : '');
  if (values.length === 0) return variable ? named : `${named}=?`;
  return `${named}${negated ? '!=' : '='}${values.map(quoteName).join('|')}`;
}

function formatTypes({ values, negated }: ContextTest): string {
  if (negated) return 'ANY';
  const isAny = UPOS.every((upos) => values.includes(upos));
  return (isAny ? ['ANY', ...values.filter((value) => !UPOS.includes(value))] : values).join('|');
}

function formatItem({ tests, repeats }: ContextItem): string {
  const [types, lemmas, forms] = [UPOS_TEST, LEMMA_TEST, FORM_TEST].map((name) =>
    tests.find((test) => test.name === name),
  );
  const features = tests.filter((test) => test !== types && test !== lemmas && test !== forms);
  return [
    forms ? `<${forms.values.map(quoteString).join('|')}> ` : '',
    lemmas ? `${lemmas.values.map(quoteString).join('|')} ` : '',
    types ? formatTypes(types) : 'ANY',
    features.length > 0 ? `[${features.map(formatFeature).join(' ')}]` : '',
    repeats ? '*' : '',
  ].join('');
}

/** A compiled rule's items as a grammar writes them. Variables have lost their names, and get letters. */
export function formatItems({ items }: ContextRule): string {
  return items.map(formatItem).join(' ');
}
