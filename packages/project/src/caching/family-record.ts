import { NumberList, Recorder, type Recording } from '@lemmata/cache';
import type { Grammar, Trace, WordSink } from '@lemmata/generator';
import type { Syntax } from '@lemmata/ingest';
import { type ClassedStem, type Entry, hashText, pourStem } from '@lemmata/model';
import { ownerOf, type Owners, ownersOf } from './owners.js';
import { familyDigests } from './word-digests.js';

/**
 * What a grammar made of all its words, by family. A family is the listed words that can affect each other: those
 * with one lemma, and those that a derivation leads between. A listed lemma is known by its hash, and a collision
 * only joins two families. It owns all that its words give.
 */
export interface FamilyRecord {
  owners: Owners;
  /** By owner. A family has the number of one of its owners. */
  familyOf: Int32Array;
  digests: Int32Array;
  /** The hashes of the lemmas that derivations looked for in vain. */
  misses: Int32Array;
  /** Pairs of an owner and the place in `misses` where a run of its own starts. */
  missRuns: Int32Array;
  /** The owners that have a part in a warning, which are generated on every run. */
  warned: number[];
  /** Each rule that had fired by the end, with the owner that first fired it, if one did. */
  witnesses: Map<string, number | undefined>;
  /** Each owner's mark comes before what it gave. */
  output: Recording;
}

export function lemmaHashOf(grammar: Grammar, word: Syntax.WordNode): number {
  return hashText(grammar.lemmaOf(word));
}

/** Hears one run of the generator over all the words, and passes its output on. */
export class FamilyRecorder implements Trace, WordSink {
  private readonly owners: Owners;
  /** Each owner's link towards the one that names its family. */
  private readonly parents: Int32Array;
  private readonly misses = new NumberList();
  private readonly missRuns = new NumberList();
  private readonly warned = new Set<number>();
  private readonly witnesses = new Map<string, number | undefined>();
  private readonly recorder = new Recorder();
  private readonly ownerOfWord: Int32Array;
  private firedCount = -1;
  private word: Syntax.WordNode | undefined;
  private owner: number | undefined;
  private markedOwner: number | undefined;
  private missingOwner: number | undefined;
  private next = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly words: readonly Syntax.WordNode[],
    private readonly target: WordSink,
  ) {
    const hashes = new Int32Array(words.length).map((_, index) => lemmaHashOf(grammar, words[index]));
    this.owners = ownersOf(hashes);
    this.ownerOfWord = hashes.map((hash) => ownerOf(this.owners, hash));
    this.parents = this.owners.lemmas.map((_, owner) => owner);
  }

  enter(word: Syntax.WordNode): void {
    this.noteFired();
    if (word === this.word) return;
    this.word = word;
    // Each pass of the generator takes the words in their order, which saves the hashing.
    const isNext = this.words[this.next] === word;
    this.owner = isNext ? this.ownerOfWord[this.next] : ownerOf(this.owners, lemmaHashOf(this.grammar, word));
    if (isNext) this.next = (this.next + 1) % this.words.length;
  }

  lookUp(lemmaHash: number, isListed: boolean): void {
    if (isListed) {
      this.parents[this.familyOf(ownerOf(this.owners, lemmaHash))] = this.familyOf(this.owner!);
      return;
    }
    if (this.missingOwner !== this.owner) {
      this.missRuns.push((this.missingOwner = this.owner!));
      this.missRuns.push(this.misses.length);
    }
    this.misses.push(lemmaHash);
  }

  warn(): void {
    if (this.owner !== undefined) this.warned.add(this.owner);
  }

  add(entry: Entry): void {
    this.marked().add(entry);
    this.target.add(entry);
  }

  addStem(stem: ClassedStem): void {
    this.marked().addStem(stem);
    pourStem(this.target, stem);
  }

  addDerivation(base: string, derived: string): void {
    this.marked().addDerivation(base, derived);
    this.target.addDerivation(base, derived);
  }

  /** Nothing if the output was too long to keep. */
  finish(): FamilyRecord | undefined {
    this.noteFired();
    const output = this.recorder.finish();
    if (!output) return undefined;
    const familyOf = this.parents.map((_, owner) => this.familyOf(owner));
    const familyOfWord = this.ownerOfWord.map((owner) => familyOf[owner]);
    return {
      owners: this.owners,
      familyOf,
      digests: familyDigests(this.words, familyOfWord, familyOf.length),
      misses: this.misses.toArray(),
      missRuns: this.missRuns.toArray(),
      warned: [...this.warned],
      witnesses: this.witnesses,
      output,
    };
  }

  private familyOf(owner: number): number {
    const { parents } = this;
    while (parents[owner] !== owner) owner = parents[owner] = parents[parents[owner]];
    return owner;
  }

  private marked(): Recorder {
    if (this.markedOwner !== this.owner) this.recorder.mark((this.markedOwner = this.owner!));
    return this.recorder;
  }

  private noteFired(): void {
    const { usage } = this.grammar;
    if (usage.count === this.firedCount) return;
    this.firedCount = usage.count;
    for (const rule of usage.fired()) if (!this.witnesses.has(rule)) this.witnesses.set(rule, this.owner);
  }
}
