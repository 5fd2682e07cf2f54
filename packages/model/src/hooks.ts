import type { Report } from './diagnostic.js';

/** Where a long job stands. */
export interface Progress {
  step: 'reading' | 'compiling' | 'compressing' | 'learning' | 'checking';
  source?: string;
  rows?: number;
  bytes?: number;
  totalBytes?: number;
}

export interface Hooks {
  /** Receives warnings and notes. Errors are thrown, together, as one `InputError`. */
  report?: Report;
  progress?: (progress: Progress) => void;
}
