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
}
