import type { Syntax } from '@lemmata/ingest';
import type { Place } from '@lemmata/model';
import type { Features, Structure } from './features.js';

/** A rule, an affix or a row that helped to make a form. */
export interface Step {
  kind: 'derivation' | 'rule' | 'affix' | 'row';
  name: string;
  at: Syntax.Location;
}

export interface CellAffix {
  text: string;
  /** If a further stem stands here in place of the text: its name, or `_`. */
  copies?: Syntax.Token;
  /** What spelling constraints test. The default is the cell's own structure. */
  structure?: Structure;
}

/** One way to inflect a stem. Grammar rules and paradigm tables both come down to cells. */
export interface Cell {
  features: Features;
  before: readonly CellAffix[];
  /** A stem's name, or a string in place of the stem. The default is the main stem. */
  stem?: Syntax.Token;
  after: readonly CellAffix[];
  weight: number;
  places?: readonly Place[];
  steps: readonly Step[];
  /** If it takes a continuation with a depth: the features stated before that, and those after it, which override them. */
  turn?: { before: Features; after: Features };
}
