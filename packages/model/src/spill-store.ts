/** Where rows go once they pass the memory budget. Both calls are synchronous. */
export interface SpillStore {
  /** Appends the bytes and returns their offset. */
  write(bytes: Uint8Array): number;
  /** Fills `into` from an offset. */
  read(into: Uint8Array, offset: number): void;
}
