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
 * Writes the states in depth-first order. An arc to a state not yet written needs no address: that is the next
 * state. Any other arc names its target by its place among the shared states.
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
  const path: { state: number; arc: number; written: number }[] = [];
  const open = (state: number): void => {
    const flags = (incoming[state] > 1 ? STATE_IS_SHARED : 0) | (values[state] >= 0 ? STATE_IS_FINAL : 0);
    const arcs = firstArc[state + 1] - firstArc[state];
    shapes[stateCount++] = (arcs << STATE_FLAG_BITS) | flags;
    if (values[state] >= 0) finalValues.push(values[state]);
    path.push({ state, arc: firstArc[state], written: arcCount });
    arcCount += arcs;
  };
  open(values.length - 1);
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.arc === firstArc[top.state + 1]) {
      if (incoming[top.state] > 1) sharedNumber[top.state] = ++sharedCount;
      path.pop();
      continue;
    }
    const target = targets[top.arc];
    arcLabels[top.written] = labelOfUnit[labels[top.arc++]];
    references[top.written++] = sharedNumber[target];
    if (!sharedNumber[target]) open(target);
  }
  writer.numbers(alphabet).numbers(shapes).numbers(arcLabels).numbers(references).numbers(finalValues);
}
