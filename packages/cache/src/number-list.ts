const CHUNK = 1 << 14;

/** A list of 32-bit integers that grows without copying. */
export class NumberList {
  length = 0;
  private readonly chunks: Int32Array[] = [];
  private chunk = new Int32Array(0);

  push(number: number): void {
    const at = this.length++ % CHUNK;
    if (at === 0) this.chunks.push((this.chunk = new Int32Array(CHUNK)));
    this.chunk[at] = number;
  }

  toArray(): Int32Array {
    const all = new Int32Array(this.length);
    this.chunks.forEach((chunk, index) =>
      all.set(chunk.subarray(0, this.length - index * CHUNK), index * CHUNK),
    );
    return all;
  }
}
