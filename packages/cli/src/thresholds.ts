import { UsageError } from './command.js';
import { commaList } from './options.js';

/** Reads `--min known=98,first-lemma=95` as the least percentage of each measure. */
export function parseThresholds(value: string | string[], measures: readonly string[]): Map<string, number> {
  return new Map(
    commaList(value).map((item) => {
      const [, measure, least] = /^(.+)=(\d+(?:\.\d+)?)%?$/.exec(item) ?? [];
      if (!(Number(least) <= 100))
        throw new UsageError(
          `--min takes a measure and a percentage, as in ${measures[0]}=98, not "${item}"`,
        );
      if (!measures.includes(measure))
        throw new UsageError(`unknown measure "${measure}". The measures are: ${measures.join(', ')}`);
      return [measure, Number(least)];
    }),
  );
}
