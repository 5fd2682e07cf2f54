import { Recorder, replay } from './index.js';
import { pack, unpack } from './packing.js';

test.each([0, 1, 2 ** 13, 2 ** 14, 50_000])('%i recorded links are played back whole', (count) => {
  // A long run of empty texts fills a chunk with nothing.
  const links = Array.from({ length: count }, (_, index) =>
    index > 9000 && index < 30_000 ? ['same', ''] : [`base${index}`, `derived${index}`],
  );
  const recorder = new Recorder();
  for (const [base, derived] of links) recorder.addDerivation(base, derived);
  const packed = Buffer.from(new Uint8Array(Buffer.concat(pack(recorder.finish()))).buffer);

  const played = [];
  replay(unpack(packed), { addDerivation: (...link) => played.push(link) });
  expect(played.join('\n')).toBe(links.join('\n'));
});
