import { withRoom } from './grow.js';
import { HashIndex, mixHash } from './hash-index.js';

/** Numbers each distinct list of 32-bit integers, in order of first sight. */
export class ListTable {
  size = 0;
  private items = new Int32Array(256);
  private starts = new Uint32Array(64);
  private readonly index = new HashIndex();

  /** The number of the list made of the first `length` items. */
  intern(list: Int32Array, length = list.length): number {
    let hash = length;
    for (let i = 0; i < length; i++) hash = mixHash(hash, list[i]);
    for (let id = this.index.first(hash); id >= 0; id = this.index.next()) {
      const start = this.starts[id];
      if (this.starts[id + 1] - start !== length) continue;
      let same = 0;
      while (same < length && this.items[start + same] === list[same]) same++;
      if (same === length) return id;
    }
    return this.append(list, length);
  }

  /** A view, not a copy. */
  get(id: number): Int32Array {
    return this.items.subarray(this.starts[id], this.starts[id + 1]);
  }

  lengthOf(id: number): number {
    return this.starts[id + 1] - this.starts[id];
  }

  /** One item of a list, without the cost of a view. */
  item(id: number, position: number): number {
    return this.items[this.starts[id] + position];
  }

  private append(list: Int32Array, length: number): number {
    const start = this.starts[this.size];
    this.items = withRoom(this.items, start + length);
    for (let i = 0; i < length; i++) this.items[start + i] = list[i];
    this.starts = withRoom(this.starts, this.size + 2);
    this.starts[this.size + 1] = start + length;
    this.index.insert(this.size);
    return this.size++;
  }
}
