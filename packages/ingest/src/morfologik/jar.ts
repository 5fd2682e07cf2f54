import { InputError } from '@lemmata/model';
import type AdmZip from 'adm-zip';
import { lazy } from '../lazy.js';
import { SOURCE_LIMITS } from '../limits.js';
import { tooLarge } from '../text/gzip.js';
import type { NamedBytes } from '../text/text.js';

const admZip = lazy<typeof AdmZip>('adm-zip');

const SHOWN_NAMES = 5;

/** The one Morfologik dictionary in a Java archive, which is how most are published. */
export function dictionaryInJar({ file, bytes }: NamedBytes): Record<'dict' | 'info', NamedBytes> {
  const Archive = admZip();
  const damaged = new InputError({
    message: 'this archive is damaged or cut short',
    position: { file },
    remedy: 'Download it again.',
  });
  const attempt = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch {
      throw damaged;
    }
  };

  const listed = attempt(() => new Archive(Buffer.from(bytes)).getEntries());
  const entries = new Map(listed.map((entry) => [entry.entryName, entry]));
  const stems = [...entries.keys()]
    .filter((name) => /(?<!_synth)\.dict$/.test(name))
    .map((name) => name.slice(0, -'.dict'.length))
    .filter((stem) => entries.has(`${stem}.info`));
  if (stems.length !== 1)
    throw new InputError({
      message: `expected one .dict file with its .info in this archive, found ${stems.slice(0, SHOWN_NAMES).join(', ') || 'none'}`,
      position: { file },
      remedy: 'Unpack the archive, and name the .dict file.',
    });
  const [dict, info] = ['dict', 'info'].map((extension) => {
    const entry = entries.get(`${stems[0]}.${extension}`)!;
    // The library unpacks no more than this size, and tests the checksum.
    const { size } = entry.header;
    if (size === 0 || size > SOURCE_LIMITS.gzipRatio * bytes.length) throw damaged;
    if (size > SOURCE_LIMITS.wholeFileBytes) throw tooLarge(file);
    return { file: `${file}/${entry.entryName}`, bytes: attempt(() => entry.getData()) };
  });
  return { dict, info };
}
