/** Walks two sorted sequences in step, and pairs the items that compare equal. */
export function* pairUp<Item>(
  left: Iterable<Item>,
  right: Iterable<Item>,
  compare: (left: Item, right: Item) => number,
): Generator<[Item, Item] | [Item, undefined] | [undefined, Item]> {
  const [lefts, rights] = [left[Symbol.iterator](), right[Symbol.iterator]()];
  let [a, b] = [lefts.next(), rights.next()];
  while (!a.done || !b.done) {
    const order = a.done ? 1 : b.done ? -1 : compare(a.value, b.value);
    yield [order <= 0 ? a.value : undefined, order >= 0 ? b.value : undefined] as [Item, Item];
    if (order <= 0) a = lefts.next();
    if (order >= 0) b = rights.next();
  }
}
