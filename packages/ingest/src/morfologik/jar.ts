import { InputError } from '@lemmata/model';
import type * as Fflate from 'fflate';
import { lazy } from '../lazy.js';
import { SOURCE_LIMITS } from '../limits.js';
import { tooLarge } from '../text/gzip.js';
import type { NamedBytes } from '../text/text.js';

const fflate = lazy<typeof Fflate>('fflate');

const SHOWN_NAMES = 5;

/** The one Morfologik dictionary in a Java archive, which is how most are published. */
export function dictionaryInJar({ file, bytes }: NamedBytes): Record<'dict' | 'info', NamedBytes> {
  const refuse = (message: string, remedy: string): never => {
    throw new InputError({ message, position: { file }, remedy });
  };
  const unzip = (wanted: (entry: Fflate.UnzipFileInfo) => boolean): Fflate.Unzipped => {
    // A damaged directory may claim billions of files. Each real one takes more than a byte.
    let allowance = bytes.length;
    try {
      return fflate().unzipSync(bytes, {
        filter: (entry) => (allowance-- > 0 ? wanted(entry) : refuse('its directory is too long', '')),
      });
    } catch {
      return refuse('this archive is damaged or cut short', 'Download it again.');
    }
  };

  const sizes = new Map<string, number>();
  unzip(({ name, originalSize }) => !sizes.set(name, originalSize));
  const stems = [...sizes.keys()]
    .filter((name) => name.endsWith('.dict'))
    .map((name) => name.slice(0, -'.dict'.length));
  const whole = stems.filter((stem) => sizes.has(`${stem}.info`) && !stem.endsWith('_synth'));
  if (whole.length !== 1)
    refuse(
      `expected one .dict file with its .info in this archive, found ${whole.slice(0, SHOWN_NAMES).join(', ') || 'none'}`,
      'Unpack the archive, and name the .dict file.',
    );
  const [dict, info] = ['dict', 'info'].map((extension) => {
    const name = `${whole[0]}.${extension}`;
    const size = sizes.get(name)!;
    if (size > Math.min(SOURCE_LIMITS.wholeFileBytes, SOURCE_LIMITS.gzipRatio * bytes.length))
      throw tooLarge(file);
    let isFound = false;
    const unpacked = unzip(
      (entry) => !isFound && (isFound = entry.name === name && entry.originalSize === size),
    );
    return { file: `${file}/${name}`, bytes: unpacked[name] };
  });
  return { dict, info };
}
