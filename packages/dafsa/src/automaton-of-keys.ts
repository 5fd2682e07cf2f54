import { type Automaton, AutomatonBuilder } from './automaton-builder.js';
import type { KeyList } from './key-list.js';

/**
 * The minimal automaton of keys in any order. `valueOf` is called once for each distinct key, in ascending order,
 * with the indices of its copies in the order they were added. It may reorder those.
 */
export function automatonOfKeys(keys: KeyList, valueOf: (indices: Uint32Array) => number): Automaton {
  const order = keys.sortedOrder();
  const builder = new AutomatonBuilder();
  for (let from = 0, to = 1; from < order.length; from = to++) {
    const key = order[from];
    while (to < order.length && keys.compare(key, order[to]) === 0) to++;
    builder.addUnits(keys.units, keys.starts[key], keys.starts[key + 1], valueOf(order.subarray(from, to)));
  }
  return builder.finish();
}
