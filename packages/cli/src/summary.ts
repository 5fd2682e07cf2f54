import type { Build } from '@lemmata/compiler';
import { aligned, counted, grouped, isGuesserOnly } from '@lemmata/model';

/** What a build ends with. The labelled sample row shows at a glance when columns are in the wrong order. */
export function formatSummary(built: Build, seconds: number, reused: readonly string[] = []): string {
  const { counts, read, paths, report, expectations, spilledBytes } = built;
  const size = ({ bytes }: { bytes: number }): string =>
    `${counted(bytes, 'byte')}, ${(bytes / counts.entries).toFixed(2)} an entry`;
  const field = (name: 'form' | 'lemma' | 'tag'): string => `${name} ${JSON.stringify(read.sample?.[name])}`;
  const left = (count: number, noun: string): string =>
    `${counted(count, noun)} (${(100 - (100 * count) / counts.trieNodes).toFixed(1)}% gone)`;
  const rows = [
    ...read.sources.map(({ name, rows }) => ['source', `${name}: ${counted(rows, 'row')}`]),
    ...reused.map((what) => ['cached', what]),
    read.removed > 0 && ['removed', counted(read.removed, 'row')],
    read.sample && ['sample', `${field('form')}, ${field('lemma')}, ${field('tag')}`],
    ['entries', `${grouped(counts.entries)} (${counted(counts.duplicates, 'duplicate row')} merged)`],
    [
      'lemmas',
      grouped(counts.lemmas) + (isGuesserOnly(built) ? '' : ` in ${counted(counts.paradigms, 'paradigm')}`),
    ],
    ['tags', grouped(counts.tags)],
    isGuesserOnly(built) && ['reversed trie', counted(counts.trieNodes, 'node')],
    isGuesserOnly(built) && ['pruned', left(counts.prunedTrieNodes, 'node')],
    isGuesserOnly(built) && ['minimised', left(counts.states, 'state')],
    ['automaton', `${counted(counts.states, 'state')}, ${counted(counts.arcs, 'arc')}`],
    counts.endings > 0 && [
      'guesser',
      `${counted(counts.endings, 'ending')}, ${counted(counts.endstrings, 'endstring')}`,
    ],
    expectations > 0 && ['expect.tsv', `${counted(expectations, 'row')} met`],
    spilledBytes > 0 && ['spilled', `${counted(spilledBytes, 'byte')} to a temporary file`],
    ['wrote', `${paths.lex}: ${size(report.files.lex)}`],
    ['wrote', `${paths.zst}: ${size(report.files.zst)}`],
    ['wrote', paths.report],
    ['time', `${seconds.toFixed(1)} s`],
  ];
  return aligned(rows.filter((row) => Array.isArray(row)));
}
