type Growable = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** `array` itself if it has `length` elements, or else a longer copy. The room to spare takes no memory until it is written. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Same = array.constructor as new (length: number) => T;
  const longer = new Same(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}
