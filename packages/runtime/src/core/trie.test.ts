import fc from 'fast-check';
import { Trie } from './trie.js';

function valueOf(trie, units) {
  let state = 0;
  for (const unit of units) {
    state = trie.step(state, unit.charCodeAt(0));
    if (state === 0) return -1;
  }
  return trie.values[state];
}

test('a trie gives the index of each text and of no other, in whatever order it is walked', () => {
  const text = fc.array(fc.constantFrom('a', 'b', '\0', '𞤀'), { maxLength: 4 }).map((some) => some.join(''));
  const finds = (texts, queries, isBackward) => {
    const trie = new Trie(texts, isBackward);
    for (const query of [...queries, ...texts]) {
      const units = query.split('');
      expect(valueOf(trie, isBackward ? units.reverse() : units)).toBe(texts.indexOf(query));
    }
    expect(new Set(trie.alphabet)).toEqual(
      new Set(texts.flatMap((one) => one.split('').map((unit) => unit.charCodeAt(0)))),
    );
  };
  fc.assert(fc.property(fc.uniqueArray(text), fc.array(text), fc.boolean(), finds), { seed: 1 });
});
