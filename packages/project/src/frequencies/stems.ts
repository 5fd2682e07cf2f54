import type { ClassedStem } from '@lemmata/model';
import { wordClass } from '@lemmata/runtime/internal';

type Readings = ClassedStem['readings'];

interface ClassSummary {
  /** The word classes among the readings. */
  types: string[];
  /** For each list of readings, the greatest weight of each word class that it has as a word. */
  chains: [type: string, weight: number][][];
  /** The readings with some word classes raised more than others, by the raises. */
  raised: Map<string, Readings>;
}

/** Looks at stems by word class, with the work done once for all the stems that share their readings. */
export class StemClasses {
  private readonly summaries = new Map<Readings, ClassSummary>();

  /** Visits each form of a stem that is a word, once for each of its word classes. */
  forEachForm(classed: ClassedStem, visit: (form: string, type: string, weight: number) => void): void {
    if (classed.places) return;
    const { chains } = this.summaryOf(classed.readings);
    for (const { head, tail, chain } of classed.forms)
      for (const [type, weight] of chains[chain])
        visit(head + classed.stem + tail, type, classed.weight + weight);
  }

  raise(classed: ClassedStem, raiseOf: (type: string) => number): ClassedStem {
    const { types, raised } = this.summaryOf(classed.readings);
    const [common = 0, ...others] = types.map(raiseOf);
    const weight = classed.weight + common;
    if (others.every((raise) => raise === common)) return { ...classed, weight };
    const key = others.map((raise) => raise - common).join();
    if (!raised.has(key)) {
      const readings = classed.readings.map((chain) =>
        chain.map((reading) => ({
          ...reading,
          weight: reading.weight + raiseOf(wordClass(reading.tag)) - common,
        })),
      );
      raised.set(key, readings);
    }
    return { ...classed, weight, readings: raised.get(key)! };
  }

  private summaryOf(readings: Readings): ClassSummary {
    let summary = this.summaries.get(readings);
    if (summary) return summary;
    const types = new Set<string>();
    const chains = readings.map((chain) => {
      const heaviest = new Map<string, number>();
      for (const { tag, weight, places } of chain) {
        const type = wordClass(tag);
        types.add(type);
        if (!places) heaviest.set(type, Math.max(weight, heaviest.get(type) ?? -Infinity));
      }
      return [...heaviest];
    });
    this.summaries.set(readings, (summary = { types: [...types], chains, raised: new Map() }));
    return summary;
  }
}
