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
