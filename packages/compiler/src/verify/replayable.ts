import { createReadStream, statSync } from 'node:fs';
import type { SpillFile } from '@lemmata/files';
import type { Source } from '@lemmata/project';

/** A source that can be read more than once. What comes through a pipe is first put in `spill`. */
export async function replayable(source: Source, spill: SpillFile): Promise<Source> {
  const isPipe = !source.stream && statSync(source.path, { throwIfNoEntry: false })?.isFIFO();
  const pipe: AsyncIterable<Uint8Array> | undefined = isPipe ? createReadStream(source.path) : source.stream;
  if (!pipe) return source;
  const pieces: { offset: number; length: number }[] = [];
  for await (const chunk of pipe) pieces.push({ offset: spill.write(chunk), length: chunk.length });
  async function* replay(): AsyncGenerator<Uint8Array> {
    for (const { offset, length } of pieces) {
      const chunk = Buffer.alloc(length);
      spill.read(chunk, offset);
      yield chunk;
    }
  }
  return { ...source, stream: { [Symbol.asyncIterator]: replay } };
}
