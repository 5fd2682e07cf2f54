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
 * Writes the states from last to first, as a depth-first walk leaves them. The arc by which the walk first reached a state
 * needs no address. Any other arc names its target by its place among the shared states.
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
  const isMet = new Uint8Array(values.length);
  const isFirstArcTo = new Uint8Array(labels.length);
  let [stateAt, arcAt, sharedCount] = [values.length, labels.length, 0];
  const write = (state: number): void => {
    const flags = (incoming[state] > 1 ? STATE_IS_SHARED : 0) | (values[state] >= 0 ? STATE_IS_FINAL : 0);
    shapes[--stateAt] = ((firstArc[state + 1] - firstArc[state]) << STATE_FLAG_BITS) | flags;
    if (values[state] >= 0) finalValues.push(values[state]);
    if (incoming[state] > 1) sharedNumber[state] = ++sharedCount;
    for (let arc = firstArc[state + 1] - 1; arc >= firstArc[state]; arc--) {
      arcLabels[--arcAt] = labelOfUnit[labels[arc]];
      references[arcAt] = isFirstArcTo[arc] ? 0 : sharedNumber[targets[arc]];
    }
  };
  const root = values.length - 1;
  const path = [{ state: root, arc: firstArc[root] }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.arc === firstArc[top.state + 1]) {
      write(path.pop()!.state);
      continue;
    }
    const target = targets[top.arc];
    isFirstArcTo[top.arc++] = 1 - isMet[target];
    if (!isMet[target]) path.push({ state: target, arc: firstArc[target] });
    isMet[target] = 1;
  }
  writer
    .numbers(alphabet)
    .numbers(shapes)
    .numbers(arcLabels)
    .numbers(references)
    .numbers(finalValues.reverse());
}
