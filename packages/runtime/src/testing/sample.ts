import { element } from './lexicons.js';

const suffix = (deep, surface) => ({ deep, surface, role: 'suffix' });
const pattern = (ending, ...suffixes) => ({
  before: [],
  rootCut: 1,
  rootAppend: 'd',
  after: [...suffixes, { deep: ending, surface: ending, role: 'ending' }],
});

/** A model-written lexicon that puts something in every section. */
export const sampleRows = [
  {
    form: 'Kanaďanka',
    lemma: 'Kanaďanka',
    tag: 'N1',
    morphemes: pattern('a', suffix('&soft;an', 'an'), suffix('k', 'k')),
  },
  { form: 'Kanaďana', lemma: 'Kanaďan', tag: 'N2', morphemes: pattern('a') },
  { form: 'Kanaďana', lemma: 'Kanaďan', tag: 'N2', morphemes: pattern('a', suffix('&soft;an', 'an')) },
  {
    form: 'nehrá',
    lemma: 'hrát',
    tag: 'V',
    morphemes: {
      before: [{ deep: 'ne', surface: 'ne', role: 'prefix' }],
      rootCut: 0,
      rootAppend: '',
      after: [],
    },
  },
  'Kanada|Kanada|N1',
  'je|být|V|3',
  'je|on|P|1',
  'jsou|být|V',
  '😀s|😀|X',
  ...[...'bcdfghjklmnprstvzčřšž'].flatMap((first) => [
    `${first}latý|${first}latý|A1`,
    `${first}latá|${first}latý|A2`,
    `ne${first}latá|${first}latý|A3`,
  ]),
  element('polo|polo|X', 'first'),
  element('-li|li|C', 'enclitic'),
];

export const sampleOptions = {
  metadata: {
    language: 'cs',
    license: 'MIT',
    sources: [{ name: 'sample', license: 'MIT', credit: 'Model-written' }],
  },
  without: [],
  derivations: [
    ['Kanada', 'Kanaďan'],
    ['Kanaďan', 'Kanaďanka'],
    ['hrát', 'vyhrát'],
    ['vyhrát', 'výhra'],
    ['výhra', 'hrát'],
    ['Kanada', 'kanadský'],
  ],
};
