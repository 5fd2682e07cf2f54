import { compress, writeContainer } from '@lemmata/emitter';
import { Lexicon } from '../core/lexicon.js';
import { readSections } from '../format/container.js';
import { derivatives, segment } from '../morphemes.js';
import { codeOf, compileRows } from '../testing/lexicons.js';
import { sampleOptions, sampleRows } from '../testing/sample.js';
import { decompress, openCompressed } from '../zstd.js';
import { framesOf } from './frames.js';

/** The sample with 70 kB of noise after each section, which a reader passes over and zstd stores as it is. */
function largeSample() {
  let seed = 1;
  const noise = () => Uint8Array.from({ length: 70_000 }, () => (seed = (seed * 48271) % 0x7fffffff) >> 8);
  const sections = [...readSections(compileRows(sampleRows, sampleOptions))];
  return writeContainer(
    sections.map(([name, body]) => ({
      name,
      body: name === 'META' ? body : Buffer.concat([body, noise(), noise()]),
    })),
  );
}

const queries = [
  (lexicon) => [lexicon.info, lexicon.lookup('je')],
  (lexicon) => lexicon.generate('být'),
  (lexicon) => lexicon.guess('xlatá'),
  (lexicon) => segment(lexicon, 'Kanaďanka'),
  (lexicon) => derivatives(lexicon, 'Kanada'),
  (lexicon) => lexicon.split('polozlatá'),
];
const answers = (lexicon) => queries.map((query) => query(lexicon));

const bytes = largeSample();
const expected = answers(Lexicon.open(bytes));
const packed = Uint8Array.from(await compress(bytes));

test('a large file answers as it does unpacked, and its bytes are not kept', () => {
  expect(Buffer.compare(decompress(packed), bytes)).toBe(0);
  const given = Buffer.from(packed);
  const lexicon = openCompressed(given);
  given.fill(0);
  expect(answers(lexicon)).toEqual(expected);
  expect(answers(openCompressed(bytes))).toEqual(expected);
});

test('sections may lie across frames', async () => {
  const pieces = [bytes.subarray(0, 1000), bytes.subarray(1000, 300_000), bytes.subarray(300_000)];
  const frames = await Promise.all(pieces.map((piece) => compress(piece)));
  expect(answers(openCompressed(Buffer.concat(frames)))).toEqual(expected);
});

test('damage is refused at opening or at first use, and never changes an answer', () => {
  const starts = framesOf(packed).map((frame) => frame.start);
  const places = [...starts.flatMap((start) => [start + 5, start + 30, start + 60]), ...Array(120).keys()];
  const outcomes = new Set();
  for (const at of places.filter((place) => place < packed.length)) {
    let lexicon;
    if (codeOf(() => (lexicon = openCompressed(packed.with(at, packed[at] ^ 4))))) {
      outcomes.add('opening');
      continue;
    }
    queries.forEach((query, i) => {
      const code = codeOf(() => expect(query(lexicon)).toEqual(expected[i]));
      if (code) outcomes.add(`${code} at first use`);
    });
  }
  expect([...outcomes].sort()).toEqual(['corrupt at first use', 'opening']);
});

test('a file that lacks its last frames is refused at opening', () => {
  for (const frame of framesOf(packed).slice(1))
    expect(codeOf(() => openCompressed(packed.subarray(0, frame.start)))).toBe('truncated');
});
