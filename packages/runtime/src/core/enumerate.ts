import type { Dictionary } from './dictionary.js';
import { check } from '../format/error.js';
import { MAX_RESULTS, MAX_TEXT_UNITS } from '../format/format.js';
import { eachForm } from './generation.js';
import { contentsOf, type Lexicon } from './lexicon.js';

export interface StoredRow {
  form: string;
  tag: string;
  weight: number;
}

export interface Lexeme {
  lemma: string;
  stem: string;
  index: number;
}

const descending = (a: Lexeme, b: Lexeme): number => (a.lemma < b.lemma ? 1 : a.lemma > b.lemma ? -1 : 0);

/** Each stem, in code-unit order, with those of its lexemes that do or do not cut it to make the lemma. */
function* lexemesByStem(dictionary: Dictionary, stemCount: number, cutting: boolean): Generator<Lexeme[]> {
  const { stems, firstMember, members, lexemeCut } = dictionary;
  const paths: [state: number, stem: string][] = [[0, '']];
  while (paths.length) {
    const [state, stem] = paths.pop()!;
    const stemClass = stems.values[state];
    if (stemClass >= 0) stemCount--;
    check(stem.length <= MAX_TEXT_UNITS && stemCount >= 0, 'stems');
    const lexemes: Lexeme[] = [];
    for (let member = firstMember[stemClass]; member < firstMember[stemClass + 1]; member++) {
      const index = members[member];
      const cuts = lexemeCut[index] > 0;
      if (cuts === cutting) lexemes.push({ lemma: dictionary.lemma(index, stem), stem, index });
    }
    if (lexemes.length) yield lexemes;
    for (let arc = stems.firstArc[state + 1] - 1; arc >= stems.firstArc[state]; arc--) {
      paths.push([stems.targets[arc], stem + String.fromCharCode(stems.units[arc])]);
    }
  }
}

/**
 * All lexemes in order of lemma. One that only appends to its stem sorts after it, so it waits just until the walk
 * has passed it. The few that cut their stem may sort anywhere, and a first walk collects them.
 */
export function* lexemesByLemma(dictionary: Dictionary, stemCount: number): Generator<Lexeme> {
  const cutting = [...lexemesByStem(dictionary, stemCount, true)].flat().sort(descending);
  const waiting: Lexeme[] = [];
  function* release(before?: string): Generator<Lexeme> {
    for (;;) {
      const queue =
        !waiting.length || (cutting.length && descending(cutting.at(-1)!, waiting.at(-1)!) > 0)
          ? cutting
          : waiting;
      if (!queue.length || (before !== undefined && queue.at(-1)!.lemma >= before)) return;
      yield queue.pop()!;
    }
  }
  for (const lexemes of lexemesByStem(dictionary, stemCount, false)) {
    yield* release(lexemes[0].stem);
    for (const lexeme of lexemes) waiting.push(lexeme);
    waiting.sort(descending);
  }
  yield* release();
}

/** Every lemma in code-unit order, with its rows. It needs no generation section, and holds one lemma's rows at a time. */
export function* lemmasOf(lexicon: Lexicon): Generator<[lemma: string, rows: StoredRow[]]> {
  const { dictionary, info } = contentsOf(lexicon);
  const { tags, readingTag, readingPenalty } = dictionary.paradigms;
  let lemma = '';
  let rows: StoredRow[] = [];
  let entriesLeft = info.counts.entries;
  for (const lexeme of lexemesByLemma(dictionary, info.counts.stems)) {
    if (lexeme.lemma !== lemma && rows.length) {
      yield [lemma, rows];
      rows = [];
    }
    lemma = lexeme.lemma;
    eachForm(dictionary, lexeme.index, lexeme.stem, (form, reading) => {
      entriesLeft--;
      check(rows.length < MAX_RESULTS && entriesLeft >= 0, 'readings');
      const weight = dictionary.lexemeWeight[lexeme.index] - readingPenalty[reading];
      rows.push({ form, tag: tags[readingTag[reading]], weight });
    });
  }
  if (rows.length) yield [lemma, rows];
}
