import { HeldStems } from './held-stems.js';

test.each([0, 1, 1024, 2500])('%i stems come back as they were, as often as asked', (count) => {
  const stems = Array.from({ length: count }, (_, index) => ({
    lemma: `𝒶${index}`,
    stem: index % 3 ? `s${index}` : '',
    forms: [{ head: '', tail: `${index}`, chain: 0 }],
    readings: [[]],
    weight: index / 2,
    places: index % 2 ? ['first'] : undefined,
  }));
  const held = new HeldStems();
  for (const stem of stems) held.add(stem);
  const visited = [];
  for (let pass = 0; pass < 2; pass++) held.forEach((stem) => visited.push(stem));
  expect(visited).toEqual([...stems, ...stems]);
});
