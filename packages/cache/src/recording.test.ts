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

test('stems keep their classes, whichever of them are played', () => {
  // They fill several chunks, and their numbers take one, two and three bytes.
  const classes = Array.from({ length: 20_000 }, (_, index) => ({
    forms: [{ head: '', tail: `t${index}`, chain: index, morphemes: undefined }],
    readings: [[{ tag: `T${index % 7}`, weight: -index, places: undefined }]],
  }));
  const stems = [...classes, ...classes].map((own, index) => ({
    lemma: `lemma${index}`,
    stem: `le${index % 9973}`,
    ...own,
    weight: 0.5,
    places: undefined,
  }));
  const recorder = new Recorder();
  for (const stem of stems) recorder.addStem(stem);

  const played = [];
  const wantsStem = (_, stem) => /^le\d?7$/.test(stem);
  replay(recorder.finish(), { wantsStem, addStem: (stem) => played.push(stem) });
  expect(played).toHaveLength(50);
  expect(played).toEqual(stems.filter(({ lemma, stem }) => wantsStem(lemma, stem)));
});
