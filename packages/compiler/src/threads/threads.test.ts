import { createReadStream, writeFileSync } from 'node:fs';
import { compileDerivations, LexiconBuilder } from '@lemmata/builder';
import { readEntries } from '@lemmata/ingest';
import { useScratchFolder } from '#testing/command';
import { shareTable } from './shared-table.js';
import { Threads } from './threads.js';

useScratchFolder();

/** A thread runs compiled code, which is not beside the sources. */
class BuiltThreads extends Threads {
  run(script, data) {
    return (this.result = super.run(`../../dist/threads/${script}`, data));
  }
}

const TAG = 'x'.repeat(2000);
const rows = Array.from({ length: 17_000 }, (_, i) => {
  const lemma = `slovč${Math.floor(i / 10) % 1500}`;
  return `${i % 3 ? '' : 'ne'}${lemma}${'aáeo'[i % 4]}\t${lemma}\t${TAG}${i % 7}\t${i % 2}`;
});

/** Reads words.tsv. With threads, the first waits until the second is done, so that it gets all that it may. */
async function read(threads) {
  const builder = new LexiconBuilder();
  const messages = [];
  let shared = 0;
  const take = (packed) => {
    shared = packed.count;
    builder.addPacked(packed);
  };
  async function* chunks() {
    await threads?.result;
    yield* createReadStream('words.tsv', { highWaterMark: 2 ** 20 });
  }
  const source = { path: 'words.tsv', format: 'triples', options: {} };
  const options = { file: source.path, report: (diagnostic) => messages.push(diagnostic) };
  const input = threads ? shareTable(source, chunks(), { threads, normalizes: true, take }) : chunks();
  await readEntries(input, builder, options);
  await threads?.stop();
  const { bytes, counts } = builder.finish();
  return { shared, seen: { bytes: Buffer.from(bytes).toString('hex'), counts, messages } };
}

it.each([
  ['a row to tidy and normalise, and no last line end', 'e\u0301 \te\u0301\tX\r\nlast\tlast\tX', true],
  ['a faulty row', 'form alone\n', false],
  ['a weight whose reading depends on those above', 'a\ta\tX\t1.500\n', false],
])('reads a table with %s on two threads as on one', async (_, end, isShared) => {
  writeFileSync('words.tsv', `form\tlemma\ttag\tweight\n${rows.join('\n')}\n${end}`);
  const { shared, seen } = await read(new BuiltThreads());
  expect(seen).toEqual((await read()).seen);
  expect(shared > rows.length / 2).toBe(isShared);
});

it('compiles derivations on a thread as the builder does', async () => {
  const builder = new LexiconBuilder();
  for (const word of ['kos', 'les', 'pes', 'les']) builder.addDerivation(word, `${word}ík`);
  const { count, section } = await new BuiltThreads().run('derivations-thread.js', builder.links.pack());
  expect(count).toBe(3);
  expect([...section.body]).toEqual([...compileDerivations(builder.links).section.body]);
});

it('gives nothing for a thread that cannot start', async () => {
  expect(await new Threads().run('./absent.js', {})).toBeUndefined();
  expect(await new BuiltThreads().run('derivations-thread.js', () => {})).toBeUndefined();
});
