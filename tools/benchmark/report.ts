import type { Measures, Speed } from './measure.js';
import { bytes, megabytes, milliseconds, rate, seconds, times, yesOrNo, type Row } from './table.js';

/** One of our builds. */
export interface Variant extends Measures {
  compressedBytes: number;
  dumpEqual: boolean;
}

export interface Results {
  morfologik: Measures;
  analysis: Variant;
  everything: Variant;
  generation: { fileBytes: number; compressedBytes: number; exact: boolean };
  analyzeCall: Speed;
  /** Words a second. */
  analyzeCommand: number;
  mainEntryBytes: number;
}

export const COLUMNS = ['Lemmata', 'Morfologik', 'Ratio'];

const MORPHODITA_BYTES = 920_076;

const atLeast = (ratio: number, mark?: number): Row['target'] =>
  mark ? [`at least ${mark}×`, ratio >= mark] : undefined;

const atMost = (value: number, show: (value: number) => string, mark?: number): Row['target'] =>
  mark ? [`at most ${show(mark)}`, value <= mark] : undefined;

const required = (measure: string, holds: boolean): Row => ({
  measure,
  values: [yesOrNo(holds)],
  target: ['yes', holds],
});

export function answersAgree(ours: Measures, theirs: Measures): boolean {
  return ours.text.checksum === theirs.text.checksum && ours.random.checksum === theirs.random.checksum;
}

function speedRows(words: string, ours: Speed, theirs: Speed, mark?: number): Row[] {
  const values = (pass: 'best' | 'cold'): string[] => [
    rate(ours[pass]),
    rate(theirs[pass]),
    times(ours[pass] / theirs[pass]),
  ];
  return [
    {
      measure: `\`lookup\`, ${words}`,
      values: values('best'),
      target: atLeast(ours.best / theirs.best, mark),
    },
    { measure: `\`lookup\`, ${words}, first pass`, values: values('cold') },
  ];
}

type Marks = Partial<
  Record<'build' | 'buildBytes' | 'text' | 'random' | 'file' | 'compressed' | 'open' | 'openBytes', number>
>;

function comparisonRows(ours: Variant, theirs: Measures, marks: Marks): Row[] {
  const cost = (measure: string, show: typeof bytes, of: (side: Measures) => number, mark?: number): Row => ({
    measure,
    values: [show(of(ours)), show(of(theirs)), times(of(theirs) / of(ours))],
    target: atMost(of(ours), show, mark),
  });
  return [
    required('`dump`, sorted, equals the input', ours.dumpEqual),
    required("Answers have Morfologik's checksum", answersAgree(ours, theirs)),
    {
      ...cost('Build, time', seconds, (side) => side.build.seconds),
      target: atLeast(theirs.build.seconds / ours.build.seconds, marks.build),
    },
    cost('Build, peak memory', megabytes, (side) => side.build.bytes, marks.buildBytes),
    ...speedRows('running text', ours.text, theirs.text, marks.text),
    ...speedRows('random forms', ours.random, theirs.random, marks.random),
    cost('File', bytes, (side) => side.fileBytes, marks.file),
    {
      measure: 'File, `.lex.zst`',
      values: [bytes(ours.compressedBytes)],
      target: atMost(ours.compressedBytes, bytes, marks.compressed),
    },
    cost('Open and first answer, time', milliseconds, (side) => side.opening.seconds, marks.open),
    cost('Open and first answer, added memory', megabytes, (side) => side.opening.bytes, marks.openBytes),
  ];
}

export function analysisRows({ analysis, morfologik, generation, mainEntryBytes }: Results): Row[] {
  const growth = generation.fileBytes / analysis.fileBytes - 1;
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  return [
    ...comparisonRows(analysis, morfologik, {
      build: 3,
      buildBytes: 700e6,
      text: 6,
      random: 3,
      file: 2.6e6,
      compressed: 1.45e6,
      open: 0.05,
      openBytes: 15e6,
    }),
    { measure: 'Generation, added bytes', values: [percent(growth)], target: atMost(growth, percent, 0.35) },
    {
      measure: 'Analysis and generation, `.lex.zst`',
      values: [bytes(generation.compressedBytes)],
      target: [
        `under MorphoDiTa's ${bytes(MORPHODITA_BYTES)}`,
        generation.compressedBytes < MORPHODITA_BYTES,
      ],
    },
    required("`generate` gives exactly each lemma's rows", generation.exact),
    {
      measure: "Runtime's main entry, minified and gzipped",
      values: [bytes(mainEntryBytes)],
      target: ['under 10,000 B', mainEntryBytes < 10_000],
    },
  ];
}

export function everythingRows({ everything, morfologik, analyzeCall, analyzeCommand }: Results): Row[] {
  return [
    ...comparisonRows(everything, morfologik, { build: 5, text: 10 }),
    { measure: '`analyze`, running text', values: [rate(analyzeCall.best)] },
    { measure: '`analyze`, running text, first pass', values: [rate(analyzeCall.cold)] },
    { measure: '`lemmata analyze`, running text, whole process', values: [rate(analyzeCommand)] },
  ];
}
