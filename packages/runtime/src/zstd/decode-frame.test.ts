import { createRequire } from 'node:module';
import { codeOf } from '../testing/lexicons.js';
import { decompress } from '../zstd.js';

// zstd-codec is the reference implementation, compiled.
const { ZstdCodec } = createRequire(import.meta.url)('zstd-codec');
const zstd = await new Promise((resolve) => ZstdCodec.run(resolve));

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
const skewed = (below) => Math.min(random(below), random(below), random(below));
const bytesOf = (length, byteAt) => Uint8Array.from({ length }, (_, i) => byteAt(i));

function words(length, vocabulary, letters) {
  const known = Array.from({ length: vocabulary }, () => [...bytesOf(3 + skewed(12), () => skewed(letters))]);
  const text = [];
  while (text.length < length) text.push(...known[skewed(vocabulary)]);
  return Uint8Array.from(text);
}

const noise = bytesOf(70_000, () => random(256));
const SAMPLES = {
  'one byte': Uint8Array.of(7),
  'a run': new Uint8Array(300_000).fill(9),
  noise,
  'far matches': Buffer.concat([noise, new Uint8Array(70_000), noise]),
  'few letters': bytesOf(900, () => skewed(12)),
  'many letters': bytesOf(140_000, () => skewed(256)),
  'a short text': words(200, 10, 20),
  'a long text': words(280_000, 3000, 90),
  'many short matches': words(140_000, 40, 4),
  records: bytesOf(140_000, (i) => (i % 7 ? i % 7 : skewed(200))),
};

test.each(Object.keys(SAMPLES))('%s comes back from each level of the reference encoder', (name) => {
  for (const level of [1, 5, 16]) {
    const packed = new zstd.Simple().compress(SAMPLES[name], level);
    expect(Buffer.compare(decompress(packed), SAMPLES[name])).toBe(0);
  }
});

test('a stream, whose frame does not state its size, comes back', () => {
  const text = SAMPLES['a long text'];
  const packed = new zstd.Streaming().compressChunks(
    [text.subarray(0, 1000), text.subarray(1000)],
    undefined,
    1,
  );
  expect(Buffer.compare(decompress(Buffer.concat([packed, packed])), Buffer.concat([text, text]))).toBe(0);
});

test('damage gives other bytes or a LexiconError, and nothing else', () => {
  const packed = new zstd.Simple().compress(words(1500, 60, 40), 16);
  const codes = new Set();
  for (let at = 4; at < packed.length; at++)
    for (const flip of [1, 16, 255]) codes.add(codeOf(() => decompress(packed.with(at, packed[at] ^ flip))));
  expect([...codes].sort()).toEqual(expect.arrayContaining(['corrupt', 'truncated']));
});
