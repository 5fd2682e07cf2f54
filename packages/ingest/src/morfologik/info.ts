import { InputError, nearestName, type Position } from '@lemmata/model';
import { trimSpaces } from '@lemmata/runtime/internal';
import type { ReadOptions } from '../table/options.js';
import { checkEncoding } from '../text/encodings.js';
import { decodeWithoutComments } from '../text/text.js';

/** How many cut lengths start the code of a lemma, for each encoder. */
const CUTS_OF_ENCODER = new Map([
  ['NONE', 0],
  ['SUFFIX', 1],
  ['PREFIX', 2],
  ['INFIX', 3],
]);
const ESCAPES: Record<string, string | undefined> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** What a .info file says of the dictionary's sequences. */
export interface Info {
  separator: number;
  encoding: string;
  cuts: number;
  /** Whether each sequence ends in a letter that stands for a frequency. */
  hasFrequencies: boolean;
}

interface Property {
  value: string;
  position: Position;
}

/** The `fsa.dict.` keys of a Java properties file. */
function readProperties(bytes: Uint8Array, file: string): Map<string, Property> {
  const properties = new Map<string, Property>();
  for (const [index, text] of decodeWithoutComments(bytes, { file, encoding: 'ISO-8859-1' })
    .split('\n')
    .entries()) {
    const [, key, escaped] = /^\s*fsa\.dict\.([^\s=:]+)[ \t]*[=:]?[ \t]*(.*)/.exec(text) ?? [];
    if (key === undefined) continue;
    const value = trimSpaces(escaped).replace(/\\(u[\da-f]{4}|.?)/gi, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? (code || ' ')),
    );
    properties.set(key, { value, position: { file, line: index + 1 } });
  }
  return properties;
}

export function readInfo(bytes: Uint8Array, options: ReadOptions): Info {
  const { file, report } = options;
  const properties = readProperties(bytes, file);
  const isSet = (key: string, value = 'true'): boolean => properties.get(key)?.value.toLowerCase() === value;
  const required = (key: string, example: string): Property => {
    if (properties.has(key)) return properties.get(key)!;
    throw new InputError({
      message: `fsa.dict.${key} is missing`,
      position: { file },
      remedy: `Add a line such as fsa.dict.${key}=${example}`,
    });
  };

  const separator = required('separator', '+');
  if (!/^[\0-\x7f]$/.test(separator.value))
    throw new InputError({
      message: `expected one ASCII character as the separator, found "${separator.value}"`,
      position: separator.position,
      remedy: 'Write a tab as \\t.',
    });
  const encoding = options.encoding ?? required('encoding', 'UTF-8').value;
  checkEncoding(encoding, properties.get('encoding')?.position ?? { file });

  // Before there was a key for the encoder, switches chose it.
  const switched = isSet('uses-infixes')
    ? 'INFIX'
    : isSet('uses-prefixes')
      ? 'PREFIX'
      : isSet('uses-suffixes', 'false')
        ? 'NONE'
        : 'SUFFIX';
  const { value: encoder, position } = properties.get('encoder') ?? { value: switched, position: { file } };
  const cuts = CUTS_OF_ENCODER.get(encoder.toUpperCase());
  if (cuts === undefined) {
    const nearest = nearestName(encoder, CUTS_OF_ENCODER.keys());
    const remedy = nearest
      ? `Did you mean ${nearest}?`
      : `Use one of ${[...CUTS_OF_ENCODER.keys()].join(', ')}.`;
    throw new InputError({ message: `unknown encoder "${encoder}"`, position, remedy });
  }
  if (![...properties.keys()].some((key) => key === 'encoder' || key.startsWith('uses-')))
    report({ severity: 'warning', message: 'fsa.dict.encoder is missing, so SUFFIX is assumed', position });
  for (const [key, property] of properties)
    if (key.endsWith('put-conversion'))
      report({
        severity: 'warning',
        message: `fsa.dict.${key} is not applied: words stay as they are stored`,
        position: property.position,
      });
  return {
    separator: separator.value.charCodeAt(0),
    encoding,
    cuts,
    hasFrequencies: isSet('frequency-included'),
  };
}
