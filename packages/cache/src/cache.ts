import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import zlib from 'node:zlib';
import { digestOf } from './digests.js';
import { pack, unpack } from './packing.js';

const [DIGEST_BYTES, CHECKSUM_BYTES] = [64, 8];
const HEADER_BYTES = DIGEST_BYTES + CHECKSUM_BYTES;
const DEFAULT_MOST_BYTES = 512 * 2 ** 20;
/** Our entries, and the temporary files that a killed writer leaves. Nothing else in the folder is ever removed. */
const OWN_NAME = /^[\da-f]{32}\.(?:cache|[\da-f]{8}\.tmp)$/;

/**
 * Values on disk, one under each name. An entry is
 *
 *     | digest of the name, the stamp and the code | CRC-32 of the value | the packed value |
 *
 * so one that is stale, damaged or another compiler's reads as absent. Nothing here throws for a fault of the disk,
 * and a write is a rename, so that processes may share a folder with no lock.
 */
export class Cache {
  /** What has been taken from the cache, in words for the user. */
  readonly reused: string[] = [];
  private readonly folder: string;
  private readonly code: () => string;
  private readonly mostBytes: number;

  /** `code` stands for the program that makes the values. Past `mostBytes`, those used longest ago go. */
  constructor(folder: string, code: () => string, mostBytes = DEFAULT_MOST_BYTES) {
    this.folder = folder;
    this.code = code;
    this.mostBytes = mostBytes;
  }

  /** The value that was written with this name and this stamp, which stands for all that it was made from. */
  read<Value>(name: string, stamp: string): Value | undefined {
    const path = `${this.baseOf(name)}.cache`;
    const bytes = attempt(() =>
      fs.statSync(path).size <= this.mostBytes ? fs.readFileSync(path) : undefined,
    );
    if (
      !bytes ||
      bytes.toString('latin1', 0, DIGEST_BYTES) !== attempt(() => digestOf(name, stamp, this.code()))
    )
      return undefined;
    const body = bytes.subarray(HEADER_BYTES);
    if (bytes.toString('latin1', DIGEST_BYTES, HEADER_BYTES) !== attempt(() => checksumOf([body])))
      return undefined;
    attempt(() => fs.utimesSync(path, new Date(), new Date()));
    return attempt(() => unpack(body) as Value);
  }

  write(name: string, stamp: string, value: unknown): void {
    const base = this.baseOf(name);
    const temporary = `${base}.${randomBytes(4).toString('hex')}.tmp`;
    attempt(() => {
      const parts = pack(value);
      if (parts.reduce((sum, { length }) => sum + length, 0) > this.mostBytes / 2) return;
      const header = digestOf(name, stamp, this.code()) + checksumOf(parts);
      if (fs.mkdirSync(this.folder, { recursive: true }) !== undefined)
        fs.writeFileSync(join(this.folder, '.gitignore'), '*\n');
      fs.writeFileSync(temporary, header, { flag: 'wx' });
      for (const part of parts) fs.appendFileSync(temporary, part);
      fs.renameSync(temporary, `${base}.cache`);
      this.trim();
    });
    attempt(() => fs.rmSync(temporary, { force: true }));
  }

  private baseOf(name: string): string {
    return join(this.folder, digestOf(name).slice(0, 32));
  }

  private trim(): void {
    const files = fs
      .readdirSync(this.folder)
      .filter((name) => OWN_NAME.test(name))
      .map((name) => join(this.folder, name))
      .flatMap((path) => attempt(() => ({ path, stats: fs.statSync(path) })) ?? [])
      .sort((one, other) => other.stats.mtimeMs - one.stats.mtimeMs);
    let bytes = 0;
    for (const { path, stats } of files)
      if ((bytes += stats.size) > this.mostBytes) fs.rmSync(path, { force: true });
  }
}

function checksumOf(parts: readonly Uint8Array[]): string {
  // An empty part would reset the sum in some versions of Node.
  const checksum = parts.reduce((sum, part) => (part.length > 0 ? zlib.crc32(part, sum) : sum), 0);
  return checksum.toString(16).padStart(CHECKSUM_BYTES, '0');
}

/** A cache that cannot be read or written costs time, and nothing else. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
