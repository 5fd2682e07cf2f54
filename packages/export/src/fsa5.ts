// Morfologik's automaton in its FSA5 format. A state is a run of arcs, and an address counts bytes from the header's end.
//
//     \fsa 05 filler annotation size | a dummy arc | an arc to the root | states
//     label | address << 3 + follows << 2 + last << 1 + final     (little-endian; one byte if the target follows)
import { type Automaton, withRoom } from '@lemmata/dafsa';
import { InputError } from '@lemmata/model';
import { startOf } from './layers.js';

export const FSA_MAGIC = '\\fsa';
const VERSION = 5;
const [FINAL, LAST, FOLLOWS] = [1, 2, 4];
const FLAG_BITS = 3;
/** Morfologik reads an address with its flags as a signed integer of up to four bytes. */
const MOST_ADDRESS_BYTES = 4;
const NOWHERE = -1;

/** Arcs in the order that states are finished, each target as the number of the last arc of its state. */
class Arcs {
  count = 0;
  labels = new Uint8Array(64);
  flags = new Uint8Array(64);
  targets = new Int32Array(64);

  add(label: number, flags: number, target: number): void {
    const arc = this.count++;
    this.labels = withRoom(this.labels, this.count);
    this.flags = withRoom(this.flags, this.count);
    this.targets = withRoom(this.targets, this.count);
    [this.labels[arc], this.flags[arc], this.targets[arc]] = [label, flags, target];
  }
}

/**
 * Joins layers into one automaton: where a key of one layer ends, `separator` leads to its set in the next. Only the
 * last layer's keys end a sequence. The arcs come out backwards, so that the root's first is the last of all.
 */
function join(layers: readonly Automaton[], separator: number): Arcs {
  const arcs = new Arcs();
  let below: { automaton: Automaton; firstArcs: Int32Array } | undefined;
  for (const automaton of layers.toReversed()) {
    const { values, firstArc, labels, targets } = automaton;
    const isLastLayer = !below;
    const root = values.length - 1;
    const choosers = new Set([root, ...targets.subarray(firstArc[root], firstArc[root + 1])]);
    const firstArcs = new Int32Array(values.length).fill(NOWHERE);
    for (let state = 0; state < values.length; state++) {
      if (choosers.has(state)) continue;
      const start = arcs.count;
      for (let arc = firstArc[state + 1] - 1; arc >= firstArc[state]; arc--)
        arcs.add(labels[arc], isLastLayer && values[targets[arc]] >= 0 ? FINAL : 0, firstArcs[targets[arc]]);
      if (below && values[state] >= 0) {
        const next = startOf(below.automaton, values[state]);
        const endsSequence = below.automaton === layers.at(-1) && below.automaton.values[next] >= 0;
        arcs.add(separator, endsSequence ? FINAL : 0, below.firstArcs[next]);
      }
      if (arcs.count === start) continue;
      arcs.flags[start] |= LAST;
      firstArcs[state] = arcs.count - 1;
    }
    below = { automaton, firstArcs };
  }
  arcs.add('^'.charCodeAt(0), LAST, below!.firstArcs[startOf(layers[0], 0)]);
  arcs.add(0, 0, NOWHERE);
  return arcs;
}

/** Each arc's address if addresses take `size` bytes, with the length of them all at the end. */
function addressesOf({ count, flags }: Arcs, size: number): { addresses: Float64Array; length: number } {
  const addresses = new Float64Array(count);
  let length = 0;
  for (let arc = count - 1; arc >= 0; arc--) {
    addresses[arc] = length;
    length += 1 + (flags[arc] & FOLLOWS ? 1 : size);
  }
  return { addresses, length };
}

export function writeFsa5(layers: readonly Automaton[], separator: number): Uint8Array {
  const arcs = join(layers, separator);
  const { count, labels, flags, targets } = arcs;
  for (let arc = 1; arc < count; arc++)
    if (flags[arc] & LAST && targets[arc] === arc - 1) flags[arc] |= FOLLOWS;
  for (let size = 1; size <= MOST_ADDRESS_BYTES; size++) {
    const { addresses, length } = addressesOf(arcs, size);
    if (length * 2 ** FLAG_BITS > Math.min(2 ** (8 * size), 2 ** 31)) continue;
    const header = Buffer.from([...Buffer.from(FSA_MAGIC), VERSION, ...Buffer.from('_+'), size]);
    const body = Buffer.alloc(length);
    for (let arc = 0; arc < count; arc++) {
      const follows = flags[arc] & FOLLOWS;
      const target = follows || targets[arc] === NOWHERE ? 0 : addresses[targets[arc]];
      body[addresses[arc]] = labels[arc];
      body.writeUIntLE(target * 2 ** FLAG_BITS + flags[arc], addresses[arc] + 1, follows ? 1 : size);
    }
    return Buffer.concat([header, body]);
  }
  throw new InputError({
    message: "the automaton would pass the 256 MiB that Morfologik's format can address",
    remedy: 'Export a smaller lexicon.',
  });
}
