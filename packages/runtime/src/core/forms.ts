import type { Hit } from './analysis.js';
import type { Acceptor } from './acceptor.js';

/** All the forms of a lexicon: those of its dictionary, as any overlays change them. */
export interface Forms {
  /** The forms that each overlay has added. Some may have been taken out again. */
  readonly added: readonly Acceptor[];
  /** Appends the readings of exactly this form, where it may stand at one of `places`. */
  find(form: string, places: number, hits?: Hit[]): Hit[];
}
