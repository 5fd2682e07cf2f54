import { type Cache, type Listener, Recorder, replay } from '@lemmata/cache';
import type { Grammar, Trace, WordSink } from '@lemmata/generator';
import type { Syntax } from '@lemmata/ingest';
import {
  type ClassedStem,
  type Diagnostic,
  grouped,
  InputError,
  pourStem,
  type Report,
} from '@lemmata/model';
import type { CompiledGrammar } from '../grammar/compiled-grammar.js';
import { type FamilyRecord, FamilyRecorder, lemmaHashOf } from './family-record.js';
import { ownerOf } from './owners.js';
import { familyDigests } from './word-digests.js';

type Words = readonly Syntax.WordNode[];

/** With more changed words than this, and more than this share of them, a fresh record saves more later. */
const FEW_WORDS = 100;
const MOST_CHANGED = 0.1;

const ignore = (): void => {};

function* ownersThatMissed(
  { misses, missRuns }: FamilyRecord,
  lemmas: ReadonlySet<number>,
): Generator<number> {
  // Misses are millions, and nearly all differ from every one of the lemmas in their low bits.
  const hasLowBits = new Uint8Array(1 << 16);
  for (const hash of lemmas) hasLowBits[hash & 0xffff] = 1;
  for (let run = 0; run < missRuns.length; run += 2) {
    const end = run + 2 < missRuns.length ? missRuns[run + 3] : misses.length;
    for (let at = missRuns[run + 1]; at < end; at++)
      if (hasLowBits[misses[at] & 0xffff] && lemmas.has(misses[at])) yield missRuns[run];
  }
}

/** Today's words beside the record of an earlier run. A family is stale if its words may now give something else. */
class Comparison {
  readonly isStale: Uint8Array;
  /** -1 for a word with a new lemma. */
  private readonly familyOfWord: Int32Array;

  constructor(
    readonly record: FamilyRecord,
    private readonly grammar: Grammar,
    private readonly words: Words,
  ) {
    const { owners, familyOf, digests } = record;
    const { lemmas } = owners;
    const changedLemmas = new Set<number>();
    let owner = -1;
    this.familyOfWord = new Int32Array(words.length).map((_, index) => {
      const hash = lemmaHashOf(grammar, words[index]);
      // Most words follow the one that they followed then.
      owner = lemmas[owner + 1] === hash ? owner + 1 : ownerOf(owners, hash);
      if (owner < 0) changedLemmas.add(hash);
      return owner < 0 ? -1 : familyOf[owner];
    });
    const isStale = (this.isStale = new Uint8Array(familyOf.length));
    familyDigests(words, this.familyOfWord, familyOf.length).forEach((digest, at) => {
      if (digest !== digests[at]) isStale[at >> 1] = 1;
    });
    lemmas.forEach((hash, owner) => isStale[familyOf[owner]] && changedLemmas.add(hash));
    for (const owner of ownersThatMissed(record, changedLemmas)) isStale[familyOf[owner]] = 1;
    for (const owner of record.warned) isStale[familyOf[owner]] = 1;
  }

  /**
   * The words to generate again: the new ones and those of stale families, with every family that they reach.
   * Nothing if they are too many, or faulty, since a run over all the words is then the better one.
   */
  staleWords(): Words | undefined {
    const { isStale, familyOfWord } = this;
    for (;;) {
      const stale = this.words.filter((_, index) => familyOfWord[index] < 0 || isStale[familyOfWord[index]]);
      if (stale.length > Math.max(FEW_WORDS, MOST_CHANGED * this.words.length)) return undefined;
      let hasGrown = false;
      const lookUp = (hash: number): void => {
        const family: number | undefined = this.record.familyOf[ownerOf(this.record.owners, hash)];
        if (family === undefined || isStale[family]) return;
        isStale[family] = 1;
        hasGrown = true;
      };
      const trace: Trace = { enter: ignore, warn: ignore, lookUp };
      try {
        this.grammar.traceDerivations(stale, trace);
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
      if (!hasGrown) return stale;
    }
  }
}

function hasText({ lemma, stem, forms }: ClassedStem, text: string): boolean {
  return lemma === text || forms.some(({ head, tail }) => head + stem + tail === text);
}

/**
 * Spares the generator the words that an edit cannot have changed. The record is of the last run over all the words,
 * and later runs only read it.
 */
export class FamilyMemory {
  private last?: { count: number; comparison: Comparison | undefined };

  constructor(
    private readonly cache: Cache,
    private readonly name: string,
    private readonly compiled: CompiledGrammar,
  ) {}

  /** Does what `Grammar.generateWords` does. */
  generate(words: Words, sink: WordSink, report: Report): void {
    if (!this.generateStale(words, sink, report)) this.generateAll(words, sink, report);
  }

  /**
   * Some of the words, among which are all that can give the text as a form or as a lemma. If there is no record to
   * find them by, this makes one, and calls `tick` all the while.
   */
  wordsFor(words: Words, text: string, tick: () => void): Words {
    // Words are only ever added, so their number tells whether they are the same.
    if (this.last?.count !== words.length) {
      const compare = (record?: FamilyRecord): Comparison | undefined =>
        record && new Comparison(record, this.compiled.grammar, words);
      const earlier = compare(this.read());
      const nowhere = { add: tick, addStem: tick, addDerivation: tick };
      const comparison = earlier?.staleWords() ? earlier : compare(this.generateAll(words, nowhere, ignore));
      this.last = { count: words.length, comparison };
    }
    const { comparison } = this.last;
    if (!comparison) return words;
    const { record, isStale } = comparison;
    let family = 0;
    const take = (): void => void (isStale[family] = 1);
    replay(record.output, {
      mark: (owner) => !isStale[(family = record.familyOf[owner])],
      add: ({ form, lemma }) => (form === text || lemma === text) && take(),
      wantsStem: (lemma, stem) => lemma === text || text.includes(stem),
      addStem: (stem) => hasText(stem, text) && take(),
      addDerivation: ignore,
    });
    return comparison.staleWords() ?? words;
  }

  private read(): FamilyRecord | undefined {
    return this.cache.read(this.name, this.compiled.digest);
  }

  private generateAll(words: Words, sink: WordSink, report: Report): FamilyRecord | undefined {
    const { grammar, digest } = this.compiled;
    const recorder = new FamilyRecorder(grammar, words, sink);
    grammar.generateWords(words, recorder, report, recorder);
    const record = recorder.finish();
    if (record) this.cache.write(this.name, digest, record);
    return record;
  }

  /** False, with nothing poured, if all the words must be generated. */
  private generateStale(words: Words, sink: WordSink, report: Report): boolean {
    const { grammar } = this.compiled;
    const record = this.read();
    if (!record) return false;
    // On a copy, since a word without all its family may fire rules that it otherwise would not.
    const comparison = new Comparison(record, this.compiled.copy(), words);
    const stale = comparison.staleWords();
    if (!stale) return false;
    const { isStale } = comparison;
    const isKept = (owner: number | undefined): boolean =>
      owner !== undefined && !isStale[record.familyOf[owner]];

    const recorder = new Recorder();
    const warnings: Diagnostic[] = [];
    grammar.generateWords(stale, recorder, (warning) => warnings.push(warning));
    const fresh = recorder.finish();
    // If the word that first fired a rule does so no more, the record cannot say whether another does.
    const fired = new Set(grammar.usage.fired());
    if (!fresh || [...record.witnesses].some(([rule, owner]) => !isKept(owner) && !fired.has(rule)))
      return false;
    grammar.usage.recall(record.witnesses.keys());

    warnings.forEach(report);
    const listener: Listener = {
      mark: isKept,
      add: (entry) => sink.add(entry),
      addStem: (stem) => pourStem(sink, stem),
      addDerivation: (base, derived) => sink.addDerivation(base, derived),
    };
    for (const output of [record.output, fresh]) replay(output, listener);
    this.cache.reused.push(
      `the forms of ${grouped(words.length - stale.length)} of ${grouped(words.length)} words`,
    );
    return true;
  }
}
