import type { ClassedStem, OpenForm, OpenReading, Place } from '@lemmata/model';

/** One reading of the form that is `prefix`, a stem and `ending`. */
export interface StemCell {
  prefix?: string;
  ending: string;
  tag: string;
  /** Added to the stem's. */
  weight?: number;
  places?: readonly Place[];
}

/** A stem and its class. Stems that share one array of `cells` cost about as much as one entry each. */
export interface InflectedStem {
  lemma: string;
  stem: string;
  /** It is frozen at its first use. */
  cells: readonly StemCell[];
  weight?: number;
}

const classes = new WeakMap<InflectedStem['cells'], Pick<ClassedStem, 'forms' | 'readings'>>();

/** Whether these cells have been taken before, and so are sound. */
export function isKnownClass(cells: InflectedStem['cells']): boolean {
  return classes.has(cells);
}

export function classedStem({ lemma, stem, cells, weight = 0 }: InflectedStem): ClassedStem {
  let known = classes.get(cells);
  if (!known) {
    const forms: OpenForm[] = cells.map(({ prefix = '', ending }, chain) => ({
      head: prefix,
      tail: ending,
      chain,
    }));
    const readings: OpenReading[][] = cells.map(({ tag, weight = 0, places }) => [{ tag, weight, places }]);
    classes.set(cells, (known = { forms, readings }));
    // A change would go unseen from here on, so it is made an error in the module.
    for (const part of [cells, ...cells]) Object.freeze(part);
  }
  return { lemma, stem, forms: known.forms, readings: known.readings, weight, places: undefined };
}
