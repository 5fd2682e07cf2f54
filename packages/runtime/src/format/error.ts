export type LexiconErrorCode =
  | 'not-a-lexicon'
  | 'compressed'
  | 'unsupported-version'
  | 'truncated'
  | 'corrupt'
  | 'too-large'
  | 'missing-section';

/** A file that cannot be read, or that lacks what was asked of it. */
export class LexiconError extends Error {
  override readonly name = 'LexiconError';
  readonly code: LexiconErrorCode;

  constructor(code: LexiconErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function truncated(length: number): LexiconError {
  return new LexiconError(
    'truncated',
    `The lexicon is cut short at ${length} bytes. Fetch or build it again.`,
  );
}

export function damaged(part: string): LexiconError {
  return new LexiconError('corrupt', `The lexicon is damaged (${part}). Fetch or build it again.`);
}

/** Refuses a file whose `part` breaks the format. */
export function check(isSound: unknown, part: string): asserts isSound {
  if (!isSound) throw damaged(part);
}
