import { CASES, outputOf } from './testing/cases.js';

test.each(CASES)('$file: $title', (textCase) => {
  expect(outputOf(textCase)).toBe(textCase.expected);
  expect(outputOf(textCase, { plainSpelling: true })).toBe(textCase.expected);
});
