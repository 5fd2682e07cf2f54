import { InputError } from '@lemmata/model';
import { Archive } from '../text/archive.js';
import type { NamedBytes } from '../text/text.js';

const SHOWN_NAMES = 5;

/** The one Morfologik dictionary in a Java archive, which is how most are published. */
export function dictionaryInJar({ file, bytes }: NamedBytes): Record<'dict' | 'info', NamedBytes> {
  const archive = new Archive({ file, bytes });
  const names = new Set(archive.names);
  const stems = [...names]
    .filter((name) => /(?<!_synth)\.dict$/.test(name))
    .map((name) => name.slice(0, -'.dict'.length))
    .filter((stem) => names.has(`${stem}.info`));
  if (stems.length !== 1)
    throw new InputError({
      message: `expected one .dict file with its .info in this archive, found ${stems.slice(0, SHOWN_NAMES).join(', ') || 'none'}`,
      position: { file },
      remedy: 'Unpack the archive, and name the .dict file.',
    });
  const [dict, info] = ['dict', 'info'].map((extension) => {
    const name = `${stems[0]}.${extension}`;
    return { file: `${file}/${name}`, bytes: archive.read(name) };
  });
  return { dict, info };
}
