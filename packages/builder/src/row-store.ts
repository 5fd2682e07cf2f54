import { withRoom } from '@lemmata/dafsa';
import type { SpillStore } from '@lemmata/model';

/** A buffered row is two numbers, and sorting needs room for a third. */
const BYTES_PER_ROW = 12;
const CHUNK_ROWS = 1 << 16;
const BLOCK_WORDS = 1 << 14;

/** Reads one spilled run, which is `lemma, count, row...` for each of its lemmas in ascending order. */
class Run {
  /** The lemma that the run stands at, or -1 at its end. */
  lemma: number;
  private readonly store: SpillStore;
  private offset: number;
  private unread: number;
  private block: Int32Array;
  private at: number;

  constructor(store: SpillStore, offset: number, words: number) {
    this.store = store;
    this.offset = offset;
    this.unread = words;
    this.block = new Int32Array((this.at = Math.min(words, BLOCK_WORDS)));
    this.lemma = this.next();
  }

  next(): number {
    if (this.at === this.block.length) {
      if (this.unread === 0) return -1;
      this.block = this.block.subarray(0, Math.min(this.unread, this.block.length));
      this.store.read(new Uint8Array(this.block.buffer, 0, this.block.byteLength), this.offset);
      this.offset += this.block.byteLength;
      this.unread -= this.block.length;
      this.at = 0;
    }
    return this.block[this.at++];
  }
}

/** Rows as pairs of a lemma's number and a relative row's, to be read back grouped by lemma. */
export class RowStore {
  private chunks: Int32Array[] = [];
  private chunk: Int32Array = new Int32Array(0);
  private buffered = 0;
  private lemmas = 0;
  private readonly capacity: number;
  private readonly spill: SpillStore | undefined;
  private readonly spilled: { offset: number; words: number }[] = [];
  /** Sorting space, kept from one run to the next. */
  private sorted = new Int32Array(0);

  constructor(memoryBudget: number, spill: SpillStore | undefined) {
    this.capacity = spill ? Math.max(1, Math.floor(memoryBudget / BYTES_PER_ROW)) : Infinity;
    this.spill = spill;
  }

  add(lemma: number, row: number): void {
    const at = this.buffered++ & (CHUNK_ROWS - 1);
    if (at === 0)
      this.chunk = this.chunks[Math.floor(this.buffered / CHUNK_ROWS)] ??= new Int32Array(2 * CHUNK_ROWS);
    this.chunk[2 * at] = lemma;
    this.chunk[2 * at + 1] = row;
    if (lemma >= this.lemmas) this.lemmas = lemma + 1;
    // A run costs time for every lemma so far. Runs at least that long keep the whole job linear.
    if (this.buffered >= this.capacity && this.buffered >= this.lemmas) this.spillRun(this.spill!);
  }

  /** Calls `visit` for each lemma in ascending order, and empties the store. The view is the visitor's to reorder. */
  drain(visit: (lemma: number, rows: Int32Array) => void): void {
    const { spill } = this;
    if (!spill || this.spilled.length === 0) this.eachBuffered(visit);
    else if (this.buffered > 0) this.spillRun(spill);
    this.chunks = [];
    this.sorted = new Int32Array(0);
    if (spill && this.spilled.length > 0) this.merge(spill, visit);
  }

  /** A counting sort, since lemmas are small numbers. */
  private eachBuffered(visit: (lemma: number, rows: Int32Array) => void): void {
    const filled = this.chunks.map((chunk, i) =>
      chunk.subarray(0, 2 * Math.max(0, this.buffered - i * CHUNK_ROWS)),
    );
    const next = new Uint32Array(this.lemmas + 1);
    for (const chunk of filled) for (let i = 0; i < chunk.length; i += 2) next[chunk[i] + 1]++;
    for (let lemma = 0; lemma < this.lemmas; lemma++) next[lemma + 1] += next[lemma];
    const sorted = (this.sorted = withRoom(this.sorted, this.buffered));
    for (const chunk of filled)
      for (let i = 0; i < chunk.length; i += 2) sorted[next[chunk[i]]++] = chunk[i + 1];
    for (let lemma = 0, start = 0; lemma < this.lemmas; start = next[lemma++]) {
      if (next[lemma] > start) visit(lemma, sorted.subarray(start, next[lemma]));
    }
    this.buffered = 0;
  }

  private spillRun(store: SpillStore): void {
    const run = { offset: -1, words: 0 };
    const block = new Int32Array(BLOCK_WORDS);
    let used = 0;
    const flush = (): void => {
      const offset = store.write(new Uint8Array(block.buffer, 0, 4 * used));
      if (run.offset < 0) run.offset = offset;
      run.words += used;
      used = 0;
    };
    const put = (word: number): void => {
      if (used === BLOCK_WORDS) flush();
      block[used++] = word;
    };
    this.eachBuffered((lemma, rows) => {
      put(lemma);
      put(rows.length);
      for (let i = 0; i < rows.length; i++) put(rows[i]);
    });
    flush();
    this.spilled.push(run);
  }

  private merge(store: SpillStore, visit: (lemma: number, rows: Int32Array) => void): void {
    const runs = this.spilled.map(({ offset, words }) => new Run(store, offset, words));
    let rows = new Int32Array(1024);
    for (let lemma = 0; lemma < this.lemmas; lemma++) {
      let length = 0;
      for (const run of runs) {
        if (run.lemma !== lemma) continue;
        const count = run.next();
        rows = withRoom(rows, length + count);
        for (let i = 0; i < count; i++) rows[length++] = run.next();
        run.lemma = run.next();
      }
      if (length > 0) visit(lemma, rows.subarray(0, length));
    }
  }
}
