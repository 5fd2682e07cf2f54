import fc from 'fast-check';
import { AutomatonBuilder, automatonOfKeys, KeyList } from './index.js';

const settings = { seed: 2000, numRuns: 200 };
const key = fc.string({ unit: fc.constantFrom('a', 'b', 'č', '\0', '\uffff', '😀'), maxLength: 5 });
const maps = fc
  .array(fc.tuple(key, fc.nat(2)), { maxLength: 60, size: 'max' })
  .map((pairs) => new Map(pairs));

function build(map) {
  const builder = new AutomatonBuilder();
  for (const text of [...map.keys()].sort()) builder.add(text, map.get(text));
  return builder.finish();
}

function language(
  { values, firstArc, labels, targets },
  state = values.length - 1,
  path = '',
  found = new Map(),
) {
  if (values[state] >= 0) found.set(path, values[state]);
  for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
    language(
      { values, firstArc, labels, targets },
      targets[arc],
      path + String.fromCharCode(labels[arc]),
      found,
    );
  }
  return found;
}

/** Myhill and Nerode: the minimal automaton has one state for each distinct set of continuations. */
function residualCount(map) {
  const keys = [...map.keys()].sort();
  const prefixes = ['', ...keys.flatMap((text) => text.split('').map((_, i) => text.slice(0, i + 1)))];
  const residual = (prefix) =>
    keys.filter((text) => text.startsWith(prefix)).map((text) => [text.slice(prefix.length), map.get(text)]);
  return new Set(prefixes.map((prefix) => JSON.stringify(residual(prefix)))).size;
}

test('the automaton maps exactly the keys to their values', () => {
  fc.assert(
    fc.property(maps, (map) => void expect([...language(build(map))].sort()).toEqual([...map].sort())),
    settings,
  );
});

test('the automaton is exactly minimal', () => {
  fc.assert(
    fc.property(maps, (map) => void expect(build(map).values.length).toBe(residualCount(map))),
    settings,
  );
});

test.each([
  ['b', 'a'],
  ['ab', 'a'],
  ['a', 'a'],
  ['', ''],
])('%j before %j is an error that names both', (first, second) => {
  const builder = new AutomatonBuilder();
  builder.add(first, 0);
  expect(() => builder.add(second, 0)).toThrow(`Key "${second}" is out of order after "${first}"`);
});

test('keys sort as strings do, and equal ones keep their order', () => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 300, size: 'max' }), (texts) => {
      const keys = new KeyList();
      for (const text of texts) keys.add(text);
      const expected = [...texts.keys()].sort((a, b) => (texts[a] < texts[b] ? -1 : +(texts[a] > texts[b])));
      expect([...keys.sortedOrder()]).toEqual(expected);
    }),
    { ...settings, numRuns: 40 },
  );
});

test('unsorted keys reach the automaton with their copies together', () => {
  const keys = new KeyList();
  for (const text of ['b', 'a', 'b', 'ab', 'b']) keys.add(text);
  expect([...language(automatonOfKeys(keys, (copies) => copies.length))]).toEqual([
    ['a', 1],
    ['ab', 1],
    ['b', 3],
  ]);
});
