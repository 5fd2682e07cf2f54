import { InputError } from '@lemmata/model';

export const FINAL = 1;
export const LAST = 2;
/** The target of an arc that leads nowhere. The first arc of a file is never a real target. */
export const NONE = 0;

const MAGIC = '\\fsa';
const FSA5 = 0x05;
const CFSA = 0xc5;
const CFSA2 = 0xc6;
const HEADER_BYTES = 8;
const CFSA2_HAS_NUMBERS = 0x0100;
const CFSA2_KNOWN_FLAGS = 0x030f;
/** In place of an address: the target starts after this arc (FSA5) or after this state (CFSA2). */
const FOLLOWS = -1;

/** A Morfologik automaton, unpacked. A state is the number of its first arc, and runs to one marked `LAST`. */
export interface Arcs {
  labels: Uint8Array;
  flags: Uint8Array;
  targets: Int32Array;
  root: number;
}

export function damaged(file: string, cause: string): InputError {
  return new InputError({
    message: `this Morfologik dictionary is damaged: ${cause}`,
    position: { file },
    remedy: 'Download it again, and check that its .info file is the one that came with it.',
  });
}

/** Steps through the arcs of a file, which both formats store one after another. */
abstract class ArcCursor {
  offset = 0;
  label = 0;
  flags = LAST;
  /** The target's offset, or `FOLLOWS`. */
  address = 0;

  constructor(protected readonly body: Uint8Array) {}

  /** Reads the next arc. It was cut short if `offset` is then past the end. */
  abstract step(): void;
}

/**
 * FSA5, after `\fsa 05 filler annotation sizes`. A state may start with a count, which is skipped.
 *
 *     label | address << 3 + follows << 2 + last << 1 + final     (little-endian; one byte if it follows)
 */
class Fsa5Cursor extends ArcCursor {
  constructor(
    body: Uint8Array,
    private readonly countBytes: number,
    private readonly addressBytes: number,
  ) {
    super(body);
  }

  step(): void {
    const { body, addressBytes } = this;
    // The file's first arc is a state of its own, though it is not marked as the last.
    const isDummy = this.offset === 0;
    const start = this.offset + (this.flags & LAST ? this.countBytes : 0);
    const follows = body[start + 1] & 4;
    let value = 0;
    for (let index = addressBytes; index > 0; index--) value = value * 256 + body[start + index];
    this.label = body[start];
    this.flags = isDummy ? LAST : body[start + 1] & (FINAL | LAST);
    this.address = follows ? FOLLOWS : Math.floor(value / 8);
    this.offset = start + 1 + (follows ? 1 : addressBytes);
  }
}

/**
 * CFSA2, after `\fsa c6 flags(2) size labels(size)`. A state may start with a count, which is skipped.
 *
 *     follows << 7 + last << 6 + final << 5 + label index | label, if the index is 0 | address, unless it follows
 */
class Cfsa2Cursor extends ArcCursor {
  constructor(
    body: Uint8Array,
    private readonly hasCounts: boolean,
    private readonly commonLabels: Uint8Array,
  ) {
    super(body);
  }

  step(): void {
    if (this.hasCounts && this.flags & LAST) this.readNumber();
    const head = this.body[this.offset++];
    const index = head & 0x1f;
    this.label = index === 0 ? this.body[this.offset++] : (this.commonLabels[index] ?? NaN);
    this.flags = (head >> 5) & (FINAL | LAST);
    this.address = head & 0x80 ? FOLLOWS : this.readNumber();
  }

  /** Seven bits a byte, low ones first. */
  private readNumber(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.body[this.offset++];
      value += (byte & 0x7f) * scale;
      if (!(byte & 0x80)) return value;
    }
  }
}

function cursorOf(bytes: Uint8Array, file: string): { cursor: ArcCursor; size: number } {
  const refuse = (message: string, remedy: string): never => {
    throw new InputError({ message, position: { file }, remedy });
  };
  if (String.fromCharCode(...bytes.subarray(0, MAGIC.length)) !== MAGIC)
    refuse(
      'expected a Morfologik dictionary, which starts with \\fsa',
      'If the file is text, name its format with --source-format.',
    );
  if (bytes.length <= HEADER_BYTES) throw damaged(file, 'it is cut short');
  const [version, first, second, third] = bytes.subarray(MAGIC.length, HEADER_BYTES);
  if (version === FSA5) {
    if ((third & 0x0f) === 0) throw damaged(file, 'its addresses have no length');
    const body = bytes.subarray(HEADER_BYTES);
    return { cursor: new Fsa5Cursor(body, third >> 4, third & 0x0f), size: body.length };
  }
  if (version !== CFSA2)
    refuse(
      `expected an automaton in FSA5 or CFSA2, found ${version === CFSA ? 'CFSA' : `version ${version}`}`,
      'Write it out as text with the tool that made it, and build from that.',
    );
  const flags = (first << 8) | second;
  if (flags & ~CFSA2_KNOWN_FLAGS) throw damaged(file, 'its header has unknown flags');
  const body = bytes.subarray(HEADER_BYTES + third);
  const commonLabels = bytes.subarray(HEADER_BYTES, HEADER_BYTES + third);
  return {
    cursor: new Cfsa2Cursor(body, (flags & CFSA2_HAS_NUMBERS) !== 0, commonLabels),
    size: body.length,
  };
}

/** Unpacks an FSA5 or CFSA2 file, and checks that every arc is whole and leads to an arc. */
export function readArcs(bytes: Uint8Array, file: string): Arcs {
  const { cursor, size } = cursorOf(bytes, file);
  const isFsa5 = cursor instanceof Fsa5Cursor;
  const labels = new Uint8Array(size);
  const flags = new Uint8Array(size);
  const targets = new Int32Array(size);
  const arcAtOffset = new Int32Array(size);
  let count = 0;
  while (cursor.offset < size) {
    arcAtOffset[cursor.offset] = count;
    cursor.step();
    if (cursor.offset > size || !(cursor.address < size))
      throw damaged(file, 'it is cut short, or an arc leads past its end');
    if (Number.isNaN(cursor.label)) throw damaged(file, 'an arc has an unknown label');
    labels[count] = cursor.label;
    flags[count] = cursor.flags;
    targets[count++] = cursor.address;
  }
  // FSA5 opens with a dummy arc. In either format, the next arc leads to the root.
  const entry = isFsa5 ? 1 : 0;
  if (count <= entry || !(flags[count - 1] & LAST)) throw damaged(file, 'it is cut short');

  for (let arc = count - 1, following = count; arc >= 0; arc--) {
    if (isFsa5 || flags[arc] & LAST) following = arc + 1;
    const address = targets[arc];
    targets[arc] = address === FOLLOWS ? following : arcAtOffset[address];
    if (targets[arc] === count || (targets[arc] === NONE && address !== 0))
      throw damaged(file, 'an arc leads to no state');
  }
  return { labels: labels.subarray(0, count), flags, targets, root: targets[entry] };
}
