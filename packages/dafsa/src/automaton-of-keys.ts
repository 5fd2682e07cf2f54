import { type Automaton, AutomatonBuilder } from './automaton-builder.js';
import type { KeyList } from './key-list.js';

/**
 * The minimal automaton of keys in any order. `valueOf` is called once for each distinct key, in ascending order,
 * with the indices of its copies in the order they were added. It may reorder those, and must not keep them.
 */
export function automatonOfKeys(keys: KeyList, valueOf: (indices: Uint32Array) => number): Automaton {
  const order = keys.sortedOrder();
  const builder = new AutomatonBuilder();
  // A view for each key would cost more than all the rest, and most keys come once.
  const single = new Uint32Array(1);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    const key = (single[0] = order[from]);
    while (to < order.length && keys.compare(key, order[to]) === 0) to++;
    const copies = to - from === 1 ? single : order.subarray(from, to);
    builder.addUnits(keys.units, keys.starts[key], keys.starts[key + 1], valueOf(copies));
  }
  return builder.finish();
}
