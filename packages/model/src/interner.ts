/** Numbers distinct values in order of first sight. */
export class Interner<T = string> {
  readonly values: T[] = [];
  private readonly ids = new Map<unknown, number>();

  /** Values are equal when their keys are. A string or number is its own key. */
  intern(value: T, key: unknown = value): number {
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.values.push(value) - 1));
    return id;
  }
}

/** Orders strings by UTF-16 unit, which is the same in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** A 32-bit hash of a text. Another `seed` gives another hash, and a hash as the seed joins two texts. */
export function hashText(text: string, seed = 0): number {
  let hash = Math.imul(seed ^ text.length, 0xc2b2ae35);
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return Math.imul(hash, 0x85ebca6b) ^ (hash >>> 13);
}
