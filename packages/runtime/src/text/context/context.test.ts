import fc from 'fast-check';
import { Context } from './context.js';
import { heaviestPath } from './heaviest-path.js';
import { UPOS_TEST } from './rules.js';

const some = (...values) => fc.subarray(values, { minLength: 1 });
const word = fc.record({ upos: fc.constantFrom('A', 'B', 'C'), cases: fc.subarray(['x', 'y', 'z']) });
const choice = fc.record({
  weight: fc.integer({ min: -3, max: 3 }),
  read: fc.array(word, { minLength: 1, maxLength: 2 }),
});
const sentence = fc.array(fc.array(choice, { minLength: 1, maxLength: 2 }), { maxLength: 5 });
const item = fc.record({
  types: some('A', 'B', 'C', 'START', 'END'),
  cases: fc.option(some('x', 'y', 'z')),
  negated: fc.boolean(),
  agrees: fc.boolean(),
  repeats: fc.boolean(),
});
const rule = fc
  .record({ items: fc.array(item, { minLength: 1, maxLength: 4 }), weight: fc.integer({ min: -5, max: 5 }) })
  .map(({ items, weight }) => ({
    weight,
    items: items.map((one, at) => ({ ...one, repeats: one.repeats && at > 0 && at < items.length - 1 })),
  }));

function compiled({ items, weight }) {
  const testsOf = ({ types, cases, negated, agrees }) => [
    { name: UPOS_TEST, values: types, negated: false, variable: 0 },
    ...(cases ? [{ name: 'Case', values: cases, negated, variable: 0 }] : []),
    ...(agrees ? [{ name: 'Case', values: [], negated: false, variable: 1 }] : []),
  ];
  return { weight, items: items.map((one) => ({ tests: testsOf(one), repeats: one.repeats })) };
}

/** By backtracking, with no automaton: whether the items match all these words where the variable has this value. */
function matches(items, words, value) {
  if (items.length === 0) return words.length === 0;
  const [{ types, cases, negated, agrees, repeats }, ...rest] = items;
  if (repeats && matches(rest, words, value)) return true;
  const [first, ...others] = words;
  if (!first || !types.includes(first.upos) || (agrees && !first.cases.includes(value))) return false;
  if (cases && cases.some((one) => first.cases.includes(one)) === negated) return false;
  return matches(repeats ? items : rest, others, value);
}

function weigh(rules, choices) {
  const words = [
    { upos: 'START', cases: [] },
    ...choices.flatMap(({ read }) => read),
    { upos: 'END', cases: [] },
  ];
  let sum = choices.reduce((total, { weight }) => total + weight, 0);
  for (const { items, weight } of rules)
    for (let end = 1; end < words.length; end++) {
      const endsHere = (_, start) =>
        ['x', 'y', 'z'].some((value) => matches(items, words.slice(start, end + 1), value));
      if (words.some(endsHere)) sum += weight;
    }
  return sum;
}

function positionsOf(context, tokens) {
  const classOf = ({ upos, cases }) =>
    context.classOf({
      form: '',
      lemma: '',
      upos,
      source: 'dictionary',
      features: cases.length ? { Case: cases.join() } : {},
    });
  return tokens.map((choices) => choices.map(({ weight, read }) => ({ weight, words: read.map(classOf) })));
}

test('the path is as heavy as the heaviest of all', () => {
  const property = fc.property(fc.array(rule, { maxLength: 5 }), sentence, (rules, tokens) => {
    const context = new Context(rules.map(compiled));
    const chosen = heaviestPath(context, positionsOf(context, tokens)).map((index, at) => tokens[at][index]);
    const all = tokens.reduce(
      (paths, choices) => paths.flatMap((path) => choices.map((next) => [...path, next])),
      [[]],
    );
    expect(weigh(rules, chosen)).toBe(Math.max(...all.map((path) => weigh(rules, path))));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the steps taken are linear in an endless sentence of ambiguous words', () => {
  const any = { types: ['A', 'B', 'C'], agrees: true };
  const context = new Context([
    compiled({ weight: 1, items: [any, { types: ['A', 'B'], repeats: true }, any] }),
  ]);
  const choices = ['A', 'B', 'C'].flatMap((upos) =>
    ['x', 'y', 'z'].map((one) => ({ weight: 0, read: [{ upos, cases: [one] }] })),
  );
  const step = context.step.bind(context);
  let steps = 0;
  context.step = (...args) => (steps++, step(...args));
  const [position] = positionsOf(context, [choices]);
  const stepsFor = (length) => ((steps = 0), heaviestPath(context, Array(length).fill(position)), steps);
  expect(stepsFor(4000) / stepsFor(400)).toBeCloseTo(10, 0);
});
