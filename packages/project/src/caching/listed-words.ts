import type { Grammar } from '@lemmata/generator';
import { type Syntax, wordOfNode } from '@lemmata/ingest';
import { digestOf, NumberList } from '@lemmata/cache';
import { type Entry, hashText } from '@lemmata/model';

/** What a module has learnt of the listed words. */
export interface Sight {
  /** The hashes of the texts that it asked for, in ascending order, unless it asked for all the words. */
  asked: Int32Array | 'all';
  /** Of the words that it got an answer from, in their order. */
  digest: string;
  /** For each word, whether it is one of those, so that only a new word need be inflected. */
  verdicts: Map<string, boolean>;
}

/** The place of a number in an ascending list, or -1. */
function indexIn(sorted: Int32Array, wanted: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === wanted ? low : -1;
}

/** The words that were listed when a module started. It notes what is asked, so that other words may change. */
export class ListedWords {
  private readonly asked = new NumberList();
  private isAllAsked = false;
  private index?: Map<string, Entry[]>;

  constructor(
    private readonly nodes: readonly Syntax.WordNode[],
    private readonly grammar: () => Grammar,
  ) {}

  get isUsed(): boolean {
    return this.isAllAsked || this.asked.length > 0;
  }

  /** The entries of these words and of those that the module has given since. */
  all(nodes: readonly Syntax.WordNode[]): Entry[] {
    this.isAllAsked = true;
    return nodes.flatMap((node) => this.grammar().inflect(node));
  }

  /** The entries with this form or this lemma. */
  find(text: string): Entry[] {
    this.asked.push(hashText(text));
    return (this.index ??= this.makeIndex()).get(text)?.map((entry) => ({ ...entry })) ?? [];
  }

  sight(): Sight {
    return this.sightOf(this.isAllAsked ? 'all' : this.asked.toArray().sort(), new Map());
  }

  /** Whether the same questions would get the same answers. */
  looksAs({ asked, digest, verdicts }: Sight): boolean {
    return this.sightOf(asked, verdicts).digest === digest;
  }

  private sightOf(asked: Sight['asked'], verdicts: Sight['verdicts']): Sight {
    const answers = (node: Syntax.WordNode): boolean =>
      asked === 'all' ||
      this.grammar()
        .inflect(node)
        .some(({ form, lemma }) => [form, lemma].some((text) => indexIn(asked, hashText(text)) >= 0));
    const seen: string[] = [];
    for (const node of asked === 'all' || asked.length > 0 ? this.nodes : []) {
      const word = JSON.stringify(wordOfNode(node));
      if (!verdicts.has(word)) verdicts.set(word, answers(node));
      if (verdicts.get(word)) seen.push(word);
    }
    return { asked, digest: digestOf(seen.join('\n')), verdicts };
  }

  private makeIndex(): Map<string, Entry[]> {
    const index = new Map<string, Entry[]>();
    const file = (text: string, entry: Entry): unknown =>
      index.get(text)?.push(entry) ?? index.set(text, [entry]);
    for (const node of this.nodes)
      for (const entry of this.grammar().inflect(node)) {
        file(entry.form, entry);
        if (entry.lemma !== entry.form) file(entry.lemma, entry);
      }
    return index;
  }
}
