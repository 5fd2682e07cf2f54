import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { compressorStamp, type FrameMemory } from '@lemmata/emitter';
import type { Project } from '@lemmata/project';

const digestOf = (piece: Uint8Array): string => createHash('sha256').update(piece).digest('hex');

/** The zstd frames of the last build of a file, in the cache. A new word leaves whole sections as they were. */
export class KeptFrames implements FrameMemory {
  private readonly name: string;
  /** By the digest of a piece, its frame as a text with a character for each byte. */
  private readonly last: Map<string, string> | undefined;
  private readonly next = new Map<string, string>();

  constructor(
    private readonly cache: NonNullable<Project['cache']>,
    out: string,
  ) {
    this.name = JSON.stringify(['frames', resolve(out)]);
    this.last = cache.read(this.name, compressorStamp());
  }

  recall(piece: Uint8Array): Uint8Array | undefined {
    const text = this.last?.get(digestOf(piece));
    return text === undefined ? undefined : Buffer.from(text, 'latin1');
  }

  keep(piece: Uint8Array, frame: Uint8Array): void {
    this.next.set(digestOf(piece), Buffer.from(frame).toString('latin1'));
  }

  /** Call it when the file is compressed. */
  save(): void {
    this.cache.write(this.name, compressorStamp(), this.next);
  }
}
