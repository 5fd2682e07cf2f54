/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value of a key, which `make` gives the first time. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined) {
    value = make();
    store.set(key, value);
  }
  return value;
}

/** Adds an item to the list of a key. */
export function append<Key, Item>(lists: Store<Key, Item[]>, key: Key, item: Item): void {
  cached(lists, key, () => []).push(item);
}
