/** The first of `length` places in a sorted list at which `isPast` holds, or `length` if there is none. */
export function firstAtLeast(length: number, isPast: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
