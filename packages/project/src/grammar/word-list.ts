import type { TableRow, Word } from '@lemmata/ingest';
import { InputError, type Place } from '@lemmata/model';

export const WORD_LIST = {
  columns: ['lemma', 'paradigm', 'features', 'stem', 'stems', 'weight', 'places', 'derive', 'cells'],
  required: ['lemma', 'paradigm'],
} as const;

/** The word in a row of a word list. An empty cell states nothing. */
export function wordOfRow({ cells, position, excerpt }: TableRow<(typeof WORD_LIST.columns)[number]>): Word {
  const refuse = (message: string, remedy: string): never => {
    throw new InputError({ message, remedy, position, excerpt });
  };
  const { lemma, paradigm, features, stem, stems, weight, places, derive } = cells;
  const word: Word = { lemma, paradigm, features, derive, cells: cells.cells, stem: stem || undefined };
  if (weight) {
    word.weight = Number(weight.normalize('NFKC').replace('−', '-'));
    if (!Number.isInteger(word.weight))
      refuse(`expected a whole number as the weight, found ${weight}`, 'Mend it, or leave it empty.');
  }
  if (places) word.places = places.split(/[\s,|]+/) as Place[];
  if (stems) {
    const pairOf = (text: string): string[] =>
      /^\$?([^=]+)=(.*)$/.exec(text)?.slice(1) ??
      refuse(`expected name=stem, found ${text}`, 'Write the stems as present=ber past=bra.');
    word.stems = Object.fromEntries(stems.split(/\s+/).map(pairOf));
  }
  return word;
}
