/** @import { HunspellEntry, ModuleContext, Position } from '@lemmata/compiler' */

/**
 * @typedef {object} MappingRule A row of a mapping table.
 * @property {string} wordClass
 * @property {(flags: readonly string[]) => boolean} takes
 * @property {RegExp} shape
 * @property {string[]} paradigms The candidates.
 * @property {string} replacement What turns the shape into the lemma, if the entry is not the lemma.
 * @property {Position} position
 */

const COLUMNS = ['class', 'flags', 'shape', 'paradigms', 'lemma'];

/**
 * `P/U+N` asks for P or U, and also N. `-` asks for a bare entry.
 * @param {string} text
 * @returns {MappingRule['takes']}
 */
function flagTest(text) {
  if (text === '-') return (flags) => flags.every((flag) => 'NEWwIF'.includes(flag));
  const groups = text.split('+').map((group) => group.split('/'));
  return (flags) => groups.every((group) => group.some((flag) => flags.includes(flag)));
}

/** One of the tables that lead from an entry's flags and shape to paradigms. */
export class Mapping {
  /** @type {MappingRule[]} */
  #rules;
  /** @type {Map<string, MappingRule[]>} */
  #rulesByFlags = new Map();

  /**
   * @param {ModuleContext} context
   * @param {string} path
   */
  constructor(context, path) {
    const rows = context.readTable(path, { columns: COLUMNS, required: COLUMNS.slice(0, -1) });
    this.#rules = rows.map(({ cells, position }) => ({
      wordClass: cells.class,
      takes: flagTest(cells.flags),
      shape: new RegExp(cells.shape, 'u'),
      paradigms: cells.paradigms === '-' ? [] : cells.paradigms.split(' '),
      replacement: cells.lemma,
      position,
    }));
  }

  /**
   * The first rule of each class that fits the entry.
   * @param {Pick<HunspellEntry, 'word' | 'flags'>} entry
   */
  rulesFor({ word, flags }) {
    const key = flags.join('');
    if (!this.#rulesByFlags.has(key))
      this.#rulesByFlags.set(
        key,
        this.#rules.filter((rule) => rule.takes(flags)),
      );
    /** @type {MappingRule[]} */
    const found = [];
    for (const rule of this.#rulesByFlags.get(key) ?? [])
      if (!found.some((earlier) => earlier.wordClass === rule.wordClass) && rule.shape.test(word))
        found.push(rule);
    return found;
  }
}
