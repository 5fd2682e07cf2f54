import fc from 'fast-check';

/** LEMMATA_FUZZ=100 runs a hundred times as many cases, from another seed. */
const SCALE = Number(process.env.LEMMATA_FUZZ ?? 1);

export const FUZZ_TIMEOUT = 1_800_000 * SCALE;

export function runs(count) {
  return { seed: SCALE, numRuns: count * SCALE };
}

/** Copies of `original` with a few bytes replaced, flipped, dropped or repeated, or cut short. */
export function mutations(original) {
  const edit = fc.tuple(
    fc.constantFrom('set', 'set', 'set', 'flip', 'flip', 'flip', 'drop', 'repeat', 'cut'),
    fc.noBias(fc.nat(original.length - 1)),
    fc.nat(255),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const bytes = [...original];
    for (const [kind, at, value] of edits)
      if (kind === 'set') bytes[at] = value;
      else if (kind === 'flip') bytes[at] ^= 1 << (value & 7);
      else if (kind === 'drop') bytes.splice(at, 1 + (value & 3));
      else if (kind === 'repeat') bytes.splice(at, 0, ...bytes.slice(at, at + value));
      else bytes.splice(at);
    return Uint8Array.from(bytes);
  });
}
