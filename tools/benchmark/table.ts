import { availableParallelism, cpus, totalmem } from 'node:os';

export interface Row {
  measure: string;
  values: string[];
  target?: [text: string, met: boolean];
}

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');
export const bytes = (value: number): string => `${count(value)} B`;
export const megabytes = (value: number): string => `${(value / 1e6).toFixed(value < 1e8 ? 1 : 0)} MB`;
export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const milliseconds = (value: number): string =>
  `${value < 0.1 ? (value * 1000).toFixed(1) : count(value * 1000)} ms`;
export const rate = (value: number): string => `${(value / 1e6).toFixed(2)} M words/s`;
export const times = (value: number): string => `${value.toFixed(2)}×`;
export const yesOrNo = (value: boolean): string => (value ? 'yes' : 'NO');

/** A Markdown table. The targets hold for the whole data only, so a run on part of it leaves them out. */
export function table(columns: string[], rows: Row[], withTargets: boolean): string {
  const line = (measure: string, values: string[], target: string[]): string =>
    `| ${[measure, ...columns.map((_, index) => values[index] ?? ''), ...(withTargets ? target : [])].join(' | ')} |`;
  return [
    line('Measure', columns, ['Target', 'Met']),
    line('---', Array<string>(columns.length).fill('---'), ['---', '---']),
    ...rows.map(({ measure, values, target }) =>
      line(measure, values, target ? [target[0], yesOrNo(target[1])] : ['', '']),
    ),
  ].join('\n');
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, Node ${process.versions.node}`;
}
