import { featuresOf } from '../core/generation.js';
import { parseUniversal } from '../core/universal-tag.js';

type Features = Record<string, string>;

/** A feature with another value counts for more than all those that only one of two tags has. */
const CONFLICT = 100;
/** A part that is no feature, and that only one of them has, only settles ties. */
const OWN_PART = 1 / 128;

const ownParts = (tag: string): Set<string> => new Set(featuresOf(tag).filter((part) => !part.includes('=')));

const overlap = (some: string, others: string): boolean =>
  some.split(',').some((value) => others.split(',').includes(value));

/** How much two tags differ: by their features in Universal Dependencies, and then by their other parts. */
export function distance(tag: string, otherTag: string): number {
  const [one, other] = [parseUniversal(tag), parseUniversal(otherTag)];
  const names = new Set([...Object.keys(one.features), ...Object.keys(other.features)]);
  const [parts, otherParts] = [ownParts(tag), ownParts(otherTag)];
  let sum = OWN_PART * (2 * new Set([...parts, ...otherParts]).size - parts.size - otherParts.size);
  for (const name of names) {
    const isInBoth = Object.hasOwn(one.features, name) && Object.hasOwn(other.features, name);
    if (!isInBoth) sum++;
    else if (!overlap(one.features[name], other.features[name])) sum += CONFLICT;
  }
  return sum;
}

/** Whether `general` has some features, and says nothing that `special` does not. */
export function generalizes(general: Features, special: Features): boolean {
  const stated = Object.entries(general);
  return (
    stated.length > 0 &&
    stated.every(([name, values]) => Object.hasOwn(special, name) && overlap(values, special[name]))
  );
}
