import { type Automaton, automatonOfKeys, KeyList, ListTable, withRoom } from '@lemmata/dafsa';
import {
  type CompoundSettings,
  type FactoredEntries,
  Interner,
  type Lexeme,
  type Stems,
} from '@lemmata/model';
import { AS_WORD } from '@lemmata/runtime/internal';
import { LinkCollector } from './link-collector.js';
import { ParadigmTable } from './paradigm-table.js';
import type { RowCollector } from './row-collector.js';
import { findPrefixes, groupRows } from './row-sets.js';
import { MIN_KEPT_UNITS, splitIntoStems } from './stem-finder.js';

export interface Factoring {
  entries: FactoredEntries;
  /** Maps each stem to its class. */
  automaton: Automaton;
  /** From each lemma to those of its stems that it does not start with. */
  otherStems: LinkCollector;
  /** Distinct rows that are words, that are only parts of words, and lemmas that have a word. */
  counts: { entries: number; elements: number; lemmas: number };
}

/** What all the lemmas with one set of relative rows and one tail have in common. */
interface Split {
  stems: { rest: string; lexeme: number }[];
  words: number;
  elements: number;
}

/** Joins equal stems, and gives each the class of the lexemes that have it. */
function classify(
  keys: KeyList,
  lexemeOfKey: Int32Array,
): { automaton: Automaton; stems: Stems; classes: Int32Array[] } {
  const classKeys = new ListTable();
  const classes: Int32Array[] = [];
  const [starts, ends, stemClasses] = [0, 1, 2].map(() => new Uint32Array(keys.size));
  let members = new Int32Array(16);
  let count = 0;
  const automaton = automatonOfKeys(keys, (copies) => {
    if (copies.length > members.length) members = withRoom(members, copies.length);
    for (let i = 0; i < copies.length; i++) members[i] = lexemeOfKey[copies[i]];
    const stemClass = classKeys.intern(members, copies.length);
    classes[stemClass] ??= members.slice(0, copies.length);
    starts[count] = keys.starts[copies[0]];
    ends[count] = keys.starts[copies[0] + 1];
    return (stemClasses[count++] = stemClass);
  });
  const stems = {
    units: keys.units,
    starts: starts.subarray(0, count),
    ends: ends.subarray(0, count),
    classes: stemClasses.subarray(0, count),
  };
  return { automaton, stems, classes };
}

/** Finds the stems and paradigms that spell exactly the collected rows. */
export function factor(rows: RowCollector, compounds: CompoundSettings | undefined): Factoring {
  const tags = rows.relativeRows.close(compounds);
  const rowSets = groupRows(rows);
  const { sets, setOfLemma } = rowSets;
  const prefixes = findPrefixes(rowSets, rows);
  const prefixIds = new Map(prefixes.map((prefix, id) => [prefix, id]));
  const table = new ParadigmTable(rows.relativeRows.patterns.values);
  const lexemes = new Interner<Lexeme>();

  // How much of a lemma's end a set of relative rows can change. A prefix that is not inflectional changes all of it.
  const reach = new Float64Array(sets.size).map((_, set) => {
    let most = 0;
    for (let at = 0; at < sets.lengthOf(set); at++) {
      const { prefix, cut } = rows.relativeRows.edit(sets.item(set, at));
      most = Math.max(most, prefix && !prefixIds.has(prefix) ? Infinity : cut);
    }
    return most;
  });
  /** By set, and then by tail. A short head is part of the key, after a unit that starts no tail. */
  const splits = new Array<Map<string, Split> | undefined>(sets.size);
  const splitOf = (set: number, headLength: number, tail: string): Split => {
    const key = headLength === MIN_KEPT_UNITS ? tail : `\udc00${headLength}${tail}`;
    let split = splits[set]?.get(key);
    if (!split) {
      const resolved = rows.relativeRows.resolve(sets.get(set));
      let [words, elements] = [0, 0];
      for (const { places, readings } of resolved)
        if (places & AS_WORD) words += readings.length;
        else elements += readings.length;
      const stems = splitIntoStems(resolved, headLength, tail, prefixIds, table).map(({ rest, lexeme }) => ({
        rest,
        lexeme: lexemes.intern(lexeme, Object.values(lexeme).join()),
      }));
      split = { stems, words, elements };
      // A split for a whole lemma serves no other.
      if (headLength > 0) (splits[set] ??= new Map()).set(key, split);
    }
    return split;
  };

  // Taking lemmas in this order makes every later number independent of the order of the rows.
  const order = rows.lemmas.sortedOrder();
  const textOf = rows.lemmas.texts();
  const keys = new KeyList();
  const otherStems = new LinkCollector();
  const counts = { entries: 0, elements: 0, lemmas: 0 };
  let lexemeOfKey = new Int32Array(order.length);
  for (const id of order) {
    const lemma = textOf(id);
    const head = lemma.slice(0, Math.max(0, lemma.length - reach[setOfLemma[id]]));
    const split = splitOf(setOfLemma[id], Math.min(head.length, MIN_KEPT_UNITS), lemma.slice(head.length));
    for (const { rest, lexeme } of split.stems) {
      if (keys.size === lexemeOfKey.length) lexemeOfKey = withRoom(lexemeOfKey, keys.size + 1);
      lexemeOfKey[keys.add(head + rest)] = lexeme;
      if (lexemes.values[lexeme].cut > 0) otherStems.add(lemma, head + rest);
    }
    counts.entries += split.words;
    counts.elements += split.elements;
    if (split.words > 0) counts.lemmas++;
  }

  const { automaton, stems, classes } = classify(keys, lexemeOfKey);
  const { endings, slots, paradigms } = table.close(lexemes.values);
  const entries = {
    tags,
    prefixes,
    endings,
    lexemes: lexemes.values,
    patterns: table.patterns,
    slots,
    paradigms,
    classes,
    stems,
  };
  return { entries, automaton, otherStems, counts };
}
