import fc from 'fast-check';
import { runs } from '#testing/fuzz';
import { CASES } from './testing/cases.js';
import { run } from './testing/run.js';

const PIECES = [
  ...'@#:;|=$[]<>/?~+*!(){},-_"\'\\&\n\0\ud800',
  '<-',
  '<=>',
  '""',
  'stem',
  'layer',
  'N',
  '1e9',
  '__proto__',
];
const place = fc.nat();
const mutation = fc.oneof(
  fc.tuple(place).map(
    ([at]) =>
      (parts) =>
        parts.toSpliced(at % parts.length, 1),
  ),
  fc.tuple(place).map(
    ([at]) =>
      (parts) =>
        parts.slice(0, at % parts.length),
  ),
  fc.tuple(place, fc.constantFrom(...PIECES)).map(
    ([at, piece]) =>
      (parts) =>
        parts.toSpliced(at % parts.length, 0, piece),
  ),
  fc.tuple(place, place).map(
    ([at, from]) =>
      (parts) =>
        parts.toSpliced(at % parts.length, 1, parts[from % parts.length]),
  ),
  fc.tuple(place, place).map(
    ([at, from]) =>
      (parts) =>
        parts.toSpliced(at % parts.length, 0, ...parts.slice(from % parts.length).slice(0, 12)),
  ),
);

test('a mutated grammar gives forms or diagnostics with a place, and never a crash', () => {
  const outcomes = { built: 0, refused: 0 };
  const property = fc.property(
    fc.nat(CASES.length - 1),
    fc.array(mutation, { minLength: 1, maxLength: 3 }),
    (index, mutations) => {
      const { text, files } = CASES[index];
      const parts = mutations.reduce((all, mutate) => mutate(all), text.match(/"[^"\n]*"|[\p{L}\w]+|[^]/gu));
      const { diagnostics } = run(parts.join(''), { files });
      const unplaced = diagnostics.filter(({ severity, position }) => severity !== 'note' && !position?.line);
      if (unplaced.length > 0) throw new Error(unplaced[0].message);
      outcomes[diagnostics.some(({ severity }) => severity === 'error') ? 'refused' : 'built']++;
    },
  );
  fc.assert(property, runs(1000));
  expect(outcomes.built).toBeGreaterThan(50);
  expect(outcomes.refused).toBeGreaterThan(50);
});
