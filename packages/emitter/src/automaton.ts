import type { Automaton } from '@lemmata/dafsa';
import { STATE_FLAG_BITS, STATE_IS_FINAL, STATE_IS_SHARED } from '@lemmata/runtime/internal';
import type { SectionWriter } from './section-writer.js';

/** The items that occur, commonest first. */
function byFrequency(counts: Uint32Array): number[] {
  const items: number[] = [];
  counts.forEach((count, item) => count > 0 && items.push(item));
  return items.sort((a, b) => counts[b] - counts[a] || a - b);
}

/**
 * Writes the states in depth-first order. An arc to a state not yet written needs no address: the state comes
 * next. Any other arc names its target by its place among the shared states.
 */
export function writeAutomaton(
  writer: SectionWriter,
  { values, firstArc, labels, targets }: Automaton,
): void {
  const unitCounts = new Uint32Array(0x10000);
  const incoming = new Uint32Array(values.length);
  for (let arc = 0; arc < labels.length; arc++) {
    unitCounts[labels[arc]]++;
    incoming[targets[arc]]++;
  }
  const alphabet = byFrequency(unitCounts);
  const labelOfUnit = new Uint16Array(0x10000);
  alphabet.forEach((unit, label) => (labelOfUnit[unit] = label));

  const shapes = new Uint32Array(values.length);
  const arcLabels = new Uint16Array(labels.length);
  const references = new Uint32Array(labels.length);
  const finalValues: number[] = [];
  const sharedNumber = new Uint32Array(values.length);
  let [stateCount, arcCount, sharedCount] = [0, 0, 0];
  // Arcs still to write, and under a state's arcs its own number, complemented, to mark where it is complete.
  const pending: number[] = [];
  const open = (state: number): void => {
    const flags = (incoming[state] > 1 ? STATE_IS_SHARED : 0) | (values[state] >= 0 ? STATE_IS_FINAL : 0);
    shapes[stateCount++] = ((firstArc[state + 1] - firstArc[state]) << STATE_FLAG_BITS) | flags;
    if (values[state] >= 0) finalValues.push(values[state]);
    if (incoming[state] > 1) pending.push(~state);
    const arcs: number[] = [];
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) arcs.push(arc);
    if (arcs.length > 1) arcs.sort((a, b) => labelOfUnit[labels[b]] - labelOfUnit[labels[a]]);
    for (const arc of arcs) pending.push(arc);
  };
  open(values.length - 1);
  for (let arc; (arc = pending.pop()) !== undefined;) {
    if (arc < 0) {
      sharedNumber[~arc] = ++sharedCount;
      continue;
    }
    arcLabels[arcCount] = labelOfUnit[labels[arc]];
    references[arcCount++] = sharedNumber[targets[arc]];
    if (!sharedNumber[targets[arc]]) open(targets[arc]);
  }
  writer.numbers(alphabet).numbers(shapes).numbers(arcLabels).numbers(references).numbers(finalValues);
}
