import { mayChangeInNfc, toNfc } from './nfc.js';

const mayChange = (text) => mayChangeInNfc(Buffer.from(text), 0, Buffer.byteLength(text));

test('NFC leaves alone all the characters that the quick test lets through', () => {
  const stable = Array.from({ length: 0x3000 }, (_, unit) => String.fromCharCode(unit)).filter(
    (letter) => !mayChange(letter),
  );
  expect(stable).toHaveLength(0x380);
  for (const first of stable) {
    const pairs = first + stable.join(first);
    if (pairs.normalize() !== pairs) throw new Error(`NFC changes text with ${first}.`);
  }
});

test.each(['e\u0301', 'и\u0306', '\u212b', '\u1112\u1161', '\u{2f800}'])('%s is composed', (text) => {
  expect(mayChange(text)).toBe(true);
  expect(toNfc(text)).toBe(text.normalize());
  expect(toNfc(text)).not.toBe(text);
});
