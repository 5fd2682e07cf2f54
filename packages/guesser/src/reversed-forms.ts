import { KeyList, ListTable, withRoom } from '@lemmata/dafsa';
import { endstringReadings } from './endstrings.js';
import type { GlossTable } from './gloss-table.js';
import { type GuesserInput, stemText } from './guesser.js';
import { findInflections } from './inflections.js';

/** Every distinct form with the set of its readings, and every endstring, in order of reversed text. */
export class ReversedForms {
  readonly keys = new KeyList();
  /** Each set lists readings, in the order of the dictionary. */
  readonly sets = new ListTable();
  /** By key, for the first of equal ones. */
  readonly setOfKey: Int32Array;
  /** The distinct keys of each context. An endstring is in every context, before a form that equals it. */
  readonly byContext = new Map<number, number[]>();
  /** Nodes in the trie of the reversed forms, before any prefix is moved or anything pruned. */
  readonly trieNodes: number = 1;
  /** Keys below this are endstrings. */
  readonly endstrings: number;

  constructor({ entries, endstrings, scheme }: GuesserInput, table: GlossTable) {
    const { stems, classes, prefixes, lexemes } = entries;
    const { keys, sets } = this;
    const written = [...endstringReadings(endstrings, table)];
    for (const [key] of written) keys.add(key);
    this.endstrings = keys.size;

    const { cells, cellsOf, inflectionOfLexeme } = findInflections(entries, table);
    const reverse = (text: string): string => text.split('').reverse().join('');
    const reversedPrefixes = prefixes.map(reverse);
    const reversedEndings = cells.map(({ ending }) => reverse(ending));
    let origins = new Int32Array(1024);
    stems.classes.forEach((stemClass, stem) => {
      const text = stemText(stems, stem);
      const reversed = reverse(text);
      for (const lexeme of classes[stemClass]) {
        for (const { id, prefix, ending } of cellsOf[inflectionOfLexeme[lexeme]]) {
          const key = keys.add(reversedEndings[id] + reversed + reversedPrefixes[prefix]);
          origins = withRoom(origins, 3 * keys.size);
          origins[3 * key] = id;
          origins[3 * key + 1] = lexeme;
          origins[3 * key + 2] = scheme.contextOf(prefixes[prefix] + text + ending);
        }
      }
    });

    const setOfCell = cells.map(({ readings }) => sets.intern(Int32Array.from(readings)));
    const merge = (copies: Uint32Array): number => {
      const weighted = Array.from(copies).flatMap((key) => {
        const { readings, penalties } = cells[origins[3 * key]];
        const { weight } = lexemes[origins[3 * key + 1]];
        // As in the dictionary, a form that is its own lemma wins a tie.
        const bonus = Number(table.keepsForm(readings[0]));
        return readings.map((reading, i) => ({ reading, weight: 2 * (weight - penalties[i]) + bonus }));
      });
      weighted.sort((a, b) => b.weight - a.weight || a.reading - b.reading);
      return sets.intern(Int32Array.from(weighted, ({ reading }) => reading));
    };

    this.setOfKey = new Int32Array(keys.size);
    for (const context of scheme.contexts) this.byContext.set(context, []);
    const order = keys.sortedOrder();
    for (let from = 0, to = 1, last = -1; from < order.length; from = to++) {
      const key = order[from];
      if (key < this.endstrings) {
        this.setOfKey[key] = sets.intern(Int32Array.from(written[key][1]));
        for (const own of this.byContext.values()) own.push(key);
        continue;
      }
      while (to < order.length && keys.compare(key, order[to]) === 0) to++;
      this.setOfKey[key] = to - from === 1 ? setOfCell[origins[3 * key]] : merge(order.subarray(from, to));
      this.byContext.get(origins[3 * key + 2])!.push(key);
      let shared = 0;
      while (last >= 0 && shared < this.length(last) && this.unit(last, shared) === this.unit(key, shared))
        shared++;
      this.trieNodes += this.length(key) - shared;
      last = key;
    }
  }

  length(key: number): number {
    return this.keys.starts[key + 1] - this.keys.starts[key];
  }

  unit(key: number, depth: number): number {
    return this.keys.units[this.keys.starts[key] + depth];
  }
}
