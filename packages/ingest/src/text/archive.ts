import { InputError } from '@lemmata/model';
import type AdmZip from 'adm-zip';
import { lazy } from '../lazy.js';
import { SOURCE_LIMITS } from '../limits.js';
import { tooLarge } from './gzip.js';
import type { NamedBytes } from './text.js';

const admZip = lazy<typeof AdmZip>('adm-zip');

/** A zip archive, which gives out no more than a file that is read whole may hold. */
export class Archive {
  private readonly entries: Map<string, AdmZip.IZipEntry>;
  private unpacked = 0;

  constructor(private readonly source: NamedBytes) {
    const listed = this.attempt(() => new (admZip())(Buffer.from(source.bytes)).getEntries());
    this.entries = new Map(listed.map((entry) => [entry.entryName, entry]));
  }

  /** An archive of these files. */
  static pack(files: Iterable<[name: string, bytes: Buffer]>): Buffer {
    const archive = new (admZip())();
    // Method 0 stores a file as it is.
    for (const [name, bytes] of files) archive.addFile(name, bytes).header.method = 0;
    return archive.toBuffer();
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  read(name: string): Buffer {
    const entry = this.entries.get(name)!;
    // The library unpacks no more than this size, and tests the checksum.
    const { size } = entry.header;
    if ((this.unpacked += size) > SOURCE_LIMITS.wholeFileBytes) throw tooLarge(this.source.file);
    if (size === 0 || size > SOURCE_LIMITS.gzipRatio * this.source.bytes.length) throw this.damaged();
    return this.attempt(() => entry.getData());
  }

  private attempt<Result>(step: () => Result): Result {
    try {
      return step();
    } catch {
      throw this.damaged();
    }
  }

  private damaged(): InputError {
    return new InputError({
      message: 'this archive is damaged or cut short',
      position: { file: this.source.file },
      remedy: 'Download or save it again.',
    });
  }
}
