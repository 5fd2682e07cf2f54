type Growable = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** `array` itself if it has `length` elements, or else a longer copy. Growing by half keeps the peak low. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Same = array.constructor as new (length: number) => T;
  const longer = new Same(Math.max(length, array.length + (array.length >>> 1)));
  longer.set(array);
  return longer;
}
