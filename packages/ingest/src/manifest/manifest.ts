import {
  InputError,
  type CompoundSettings,
  type Diagnostic,
  type GuesserSettings,
  type Position,
  type SourceCredit,
  type TextSettings,
  type SpellingVariants,
} from '@lemmata/model';
import type * as Jsonc from 'jsonc-parser';
import { lazy } from '../lazy.js';
import { SOURCE_LIMITS } from '../limits.js';
import { formatOfFile, idleOptions, type SourceFormat, type SourceOptions } from '../source-formats.js';
import { decodeText } from '../text/text.js';
import { checkAgainstSchema, type Complain, type Schema } from './schema-check.js';

const jsonc = lazy<typeof Jsonc>('jsonc-parser');
const schema = lazy<Schema>('../lexicon.schema.json');

const MOST_FAULTS = 50;

export interface ManifestSource extends SourceOptions, Partial<SourceCredit> {
  path?: string;
  package?: string;
  module?: string;
  packages?: SourceCredit[];
  format?: SourceFormat;
  /** Where the manifest lists it. */
  position: Position;
}

/** The keys of a manifest that steer the build. */
export interface BuildSettings {
  without?: ('guesser' | 'generation' | 'morphemes' | 'derivations')[];
  compounds?: CompoundSettings;
  text?: TextSettings;
  guesser?: GuesserSettings;
  spelling?: SpellingVariants;
  /** The table that maps the tags to Universal Dependencies. */
  tagset?: string;
  tagTemplate?: string | Record<string, string>;
}

/** The content of a lexicon.json. lexicon.schema.json describes each key. */
export interface Manifest extends BuildSettings {
  $schema?: string;
  description?: string;
  language?: string;
  license?: string;
  normalization?: 'NFC' | 'none';
  sources: ManifestSource[];
}

/** The offset at which nesting passes the limit, found without the parser's recursion. */
function tooDeepAt(text: string): number | undefined {
  const scanner = jsonc().createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    if (text[offset] === '[' || text[offset] === '{') depth++;
    else if (text[offset] === ']' || text[offset] === '}') depth = Math.max(0, depth - 1);
    if (depth > SOURCE_LIMITS.manifestDepth) return offset;
  }
  return undefined;
}

function syntaxRemedy(rest: string): string {
  if (/^[“”„‘’']/.test(rest)) return 'Write keys and strings in straight double quotes.';
  if (rest.startsWith('```')) return 'Remove this Markdown code fence.';
  if (/^"[^"\n]*\\/.test(rest)) return 'Write a backslash as \\\\, or use / in paths.';
  return 'A manifest is JSON, such as { "sources": [{ "path": "words.tsv" }] }.';
}

function checkSource(source: ManifestSource, node: Jsonc.Node, complain: Complain): void {
  const format = source.path === undefined ? undefined : (source.format ?? formatOfFile(source.path));
  const ofOtherKind = format ? (['packages'] as const) : (['package', 'format'] as const);
  for (const key of [...idleOptions(source, format), ...ofOtherKind.filter((other) => other in source)])
    complain(
      jsonc().findNodeAtLocation(node, [key])!.parent!,
      `"${key}" does not apply to ${format ? `a file in the format "${format}"` : 'a module'}`,
      key.startsWith('package') ? 'A file has one "package"; a module lists its "packages".' : 'Remove it.',
    );
}

/**
 * Reads a lexicon.json, in which comments and trailing commas are allowed.
 * @throws InputError with every fault, each at its line and column.
 */
export function readManifest(bytes: Uint8Array, { file }: { file: string }): Manifest {
  const text = decodeText(bytes, { file, isUnicodeOnly: true });
  const lines = text.split('\n');
  let start = 0;
  const lineStarts = lines.map((line) => (start += line.length + 1) - line.length - 1);
  const positionAt = (offset: number): Required<Position> => {
    const index = lineStarts.findLastIndex((lineStart) => lineStart <= offset);
    return { file, line: index + 1, column: offset - lineStarts[index] + 1 };
  };
  const faults: Diagnostic[] = [];
  const complain = ({ offset }: { offset: number }, message: string, remedy?: string): void => {
    const position = positionAt(offset);
    faults.push({ severity: 'error', message, position, excerpt: lines[position.line - 1], remedy });
    if (faults.length === MOST_FAULTS) throw new InputError(faults);
  };
  const stopAtFaults = (): void => {
    if (faults.length > 0) throw new InputError(faults);
  };

  const offset = tooDeepAt(text);
  if (offset !== undefined)
    complain({ offset }, `nesting passes the limit of ${SOURCE_LIMITS.manifestDepth} levels`);
  stopAtFaults();

  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc().parseTree(text, errors, { allowTrailingComma: true })!;
  for (const error of errors.slice(0, 1)) {
    const cause = jsonc()
      .printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    complain(error, `this is not valid JSON: ${cause}`, syntaxRemedy(text.slice(error.offset)));
  }
  stopAtFaults();
  checkAgainstSchema(tree, schema(), complain);
  stopAtFaults();

  const manifest = JSON.parse(JSON.stringify(jsonc().getNodeValue(tree))) as Manifest;
  for (const [index, node] of jsonc().findNodeAtLocation(tree, ['sources'])!.children!.entries()) {
    manifest.sources[index].position = positionAt(node.offset);
    checkSource(manifest.sources[index], node, complain);
  }
  stopAtFaults();
  return manifest;
}
