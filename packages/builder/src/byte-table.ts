import { HashIndex, KeyList, mixHash, withRoom } from '@lemmata/dafsa';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const MOST_DECODED_BYTES = 32 * 2 ** 20;

export const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many UTF-16 units a range of UTF-8 stands for. */
export function unitsIn(view: DataView, start: number, end: number): number {
  let units = 0;
  for (let at = start; at < end; at++) {
    const byte = view.getUint8(at);
    units += Number(!isContinuation(byte)) + Number(byte >= 0xf0);
  }
  return units;
}

/** A table's runs as plain data. Run `i` is `bytes[starts[i]]` up to `bytes[starts[i + 1]]`. */
export interface PackedBytes {
  bytes: Uint8Array;
  starts: Uint32Array;
}

/**
 * Numbers each distinct run of bytes, in order of first sight, without making a string of it.
 * It reads through a `DataView` because that hashes and compares four bytes at a time.
 */
export class ByteTable {
  size = 0;
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private starts = new Uint32Array(64);
  private readonly index = new HashIndex();

  /** A right guess of the number, where the caller has one, saves the hashing. */
  intern(source: DataView, start: number, end: number, guess = -1): number {
    return guess >= 0 && this.equals(guess, source, start, end) ? guess : this.search(source, start, end);
  }

  private search(source: DataView, start: number, end: number): number {
    let hash = end - start;
    let at = start;
    for (; at + 4 <= end; at += 4) hash = mixHash(hash, source.getInt32(at, true));
    let rest = 0;
    for (; at < end; at++) rest = (rest << 8) | source.getUint8(at);
    for (let id = this.index.first(mixHash(hash, rest)); id >= 0; id = this.index.next()) {
      if (this.equals(id, source, start, end)) return id;
    }
    return this.append(source, start, end);
  }

  equals(id: number, source: DataView, start: number, end: number): boolean {
    const { view } = this;
    let own = this.starts[id];
    if (this.starts[id + 1] - own !== end - start) return false;
    if (end - start >= 4) {
      // The last word may overlap the one before it.
      for (let at = start; at + 4 < end; at += 4)
        if (source.getInt32(at, true) !== view.getInt32(own + at - start, true)) return false;
      return source.getInt32(end - 4, true) === view.getInt32(own + end - start - 4, true);
    }
    for (; start < end; start++, own++) if (source.getUint8(start) !== view.getUint8(own)) return false;
    return true;
  }

  pack(): PackedBytes {
    return { bytes: this.bytes, starts: this.starts.subarray(0, this.size + 1) };
  }

  /** The numbers that another table's runs have here. */
  internAll({ bytes, starts }: PackedBytes): Uint32Array {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return starts.subarray(1).map((end, id) => this.intern(view, starts[id], end));
  }

  /** A view, not a copy. */
  get(id: number): Uint8Array {
    return this.bytes.subarray(this.starts[id], this.starts[id + 1]);
  }

  text(id: number): string {
    return utf8.decode(this.get(id));
  }

  /** The numbers in the order of their bytes. */
  sortedOrder(): Uint32Array {
    return KeyList.of(this.bytes, this.starts, this.size).sortedOrder();
  }

  /** As `text`, but quicker for one who wants them all, since it decodes once. */
  texts(): (id: number) => string {
    const { bytes, starts, size } = this;
    if (starts[size] > MOST_DECODED_BYTES) return (id) => this.text(id);
    const all = utf8.decode(bytes.subarray(0, starts[size]));
    const unitStarts = new Uint32Array(size + 1);
    for (let id = 0; id < size; id++)
      unitStarts[id + 1] = unitStarts[id] + unitsIn(this.view, starts[id], starts[id + 1]);
    return (id) => all.slice(unitStarts[id], unitStarts[id + 1]);
  }

  private append(source: DataView, start: number, end: number): number {
    let own = this.starts[this.size];
    const bytes = withRoom(this.bytes, own + end - start);
    if (bytes !== this.bytes) this.view = new DataView((this.bytes = bytes).buffer);
    while (start < end) bytes[own++] = source.getUint8(start++);
    this.starts = withRoom(this.starts, this.size + 2);
    this.starts[this.size + 1] = own;
    this.index.insert(this.size);
    return this.size++;
  }
}
