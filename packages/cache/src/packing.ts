import { DefaultDeserializer, DefaultSerializer } from 'node:v8';

// A packed value is
//
//     | its arrays of 32-bit integers | the rest, as V8 serialises it | where the rest starts: 4 bytes |
//
// The arrays are most of a large value, and this way neither writing nor reading copies them.

class Packer extends DefaultSerializer {
  readonly arrays: Uint8Array[] = [];
  bytes = 0;

  /** V8 calls this for each typed array. */
  _writeHostObject(array: Int32Array): void {
    if (array[Symbol.toStringTag] !== 'Int32Array') throw new TypeError('Only an Int32Array can be packed.');
    this.writeUint32(this.bytes);
    this.writeUint32(array.length);
    this.arrays.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    this.bytes += array.byteLength;
  }
}

class Unpacker extends DefaultDeserializer {
  private readonly packed: Buffer;

  constructor(packed: Buffer) {
    super(packed.subarray(packed.readUInt32LE(packed.length - 4), -4));
    this.packed = packed;
  }

  _readHostObject(): Int32Array {
    return new Int32Array(this.packed.buffer, this.packed.byteOffset + this.readUint32(), this.readUint32());
  }
}

/** The bytes of a value, in parts. */
export function pack(value: unknown): Uint8Array[] {
  const packer = new Packer();
  packer.writeHeader();
  packer.writeValue(value);
  const start = Buffer.alloc(4);
  start.writeUInt32LE(packer.bytes);
  return [...packer.arrays, packer.releaseBuffer(), start];
}

/** The bytes must start at a multiple of four in their buffer. */
export function unpack(packed: Buffer): unknown {
  const unpacker = new Unpacker(packed);
  unpacker.readHeader();
  return unpacker.readValue();
}
