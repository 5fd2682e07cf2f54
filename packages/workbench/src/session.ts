import { InputError } from '@lemmata/model';
import {
  type Bench,
  type CLEARINGS,
  type Corpus,
  type Correction,
  type Decision,
  type Draft,
  type Explained,
  type JournalItem,
  type Proposal,
  Proposer,
  type UnknownWord,
} from '@lemmata/suggest';

/** An entry as the page shows it. */
interface View extends Partial<Proposal> {
  /** `seen` is how often the text has the form. */
  readings: { form: string; tag: string; seen: number }[];
  isAccepted: boolean;
}

/** Where the work stands. It follows from the workbench's file alone. */
interface Progress {
  cleared: string[];
  skipped: string[];
  entryCount: number;
  /** The last decisions, the newest first. */
  recent: (Decision & { lemma?: string })[];
}

const RECENT_DECISIONS = 5;

/** Whether a cell has just the forms that it should. Another entry's tag need only have the cell's features. */
function meets({ readings }: Pick<Draft, 'readings'>, { tag, features, forms }: Correction): boolean {
  const isOfCell = (other: string): boolean =>
    other === tag || (features.length > 0 && features.every((part) => other.split('|').includes(part)));
  const found = new Set(readings.filter((reading) => isOfCell(reading.tag)).map(({ form }) => form));
  return found.size === new Set(forms).size && forms.every((form) => found.has(form));
}

/** The work on one text. */
export class Session {
  private readonly proposer: Proposer;

  constructor(
    private readonly bench: Bench,
    private readonly corpus: Corpus,
  ) {
    this.proposer = new Proposer(bench.model, corpus.unknown);
  }

  start(): { file: string; features: readonly string[]; words: UnknownWord[]; progress: Progress } {
    const { journal, features } = this.bench;
    return { file: journal.path, features, words: this.corpus.unknown, progress: this.progress() };
  }

  progress(): Progress {
    const items = this.bench.journal.items();
    const cleared = new Set<string>();
    const skipped = new Set<string>();
    for (const item of items) {
      const { decision } = item;
      if (decision?.action === 'skipped') skipped.add(decision.word);
      else if (decision?.clears === 'this') cleared.add(decision.word);
      else if (decision?.clears !== 'none') {
        const owner = item.lemma === undefined ? this.ownerOf(decision!.word) : [item];
        const forms = owner.flatMap((entry) => this.bench.readingsOf(entry).map(({ form }) => form));
        for (const word of this.proposer.explainedBy(forms)) cleared.add(word);
      }
    }
    return {
      cleared: [...cleared],
      skipped: [...skipped].filter((word) => !cleared.has(word)),
      entryCount: items.filter(({ lemma }) => lemma !== undefined).length,
      recent: items
        .flatMap(({ decision, lemma }) => (decision ? { ...decision, lemma } : []))
        .slice(-RECENT_DECISIONS)
        .reverse(),
    };
  }

  propose(word: string): View[] {
    return this.proposer.propose(word.normalize()).map((proposal) => this.viewOf(proposal));
  }

  preview(entry: string): View {
    return this.viewOf({ entry });
  }

  /** The entries whose cells are as corrected. If there are none, the given entry with those cells spelled out. */
  match(word: string, entry: string, corrections: Correction[]): { views: View[]; isException: boolean } {
    const { notation } = this.bench;
    const draft = notation.read(entry);
    const spellings = this.proposer.spellingsOf(word);
    const hasWord = ({ readings }: Pick<Draft, 'readings'>): boolean =>
      readings.some(({ form }) => spellings.includes(form));
    const fits = (other: Pick<Draft, 'readings'>): boolean => corrections.every((cell) => meets(other, cell));
    const forms = [...spellings, ...corrections.flatMap((cell) => cell.forms)];
    const found = this.proposer.search(forms, (other) => hasWord(other) && fits(other));
    if (found.length > 0)
      return { views: found.map((proposal) => this.viewOf(proposal)), isException: false };
    const corrected = notation.correct(draft, corrections);
    return { views: corrected && fits(corrected) ? [this.preview(corrected.entry)] : [], isException: true };
  }

  explain(word: string): Explained[] {
    return this.bench.explain(word);
  }

  async accept(word: string, entry: string, clears: (typeof CLEARINGS)[number]): Promise<Progress> {
    const { notation, journal } = this.bench;
    const draft = notation.read(entry);
    // A fault in a derivation must show now, not in the next build.
    const lines = notation.source(draft);
    this.bench.readingsOf({ ...draft, lines, start: -1 });
    await journal.append({ action: 'accepted', word, clears }, this.isAccepted(draft) ? [] : lines);
    return this.progress();
  }

  async skip(word: string): Promise<Progress> {
    await this.bench.journal.append({ action: 'skipped', word });
    return this.progress();
  }

  async undo(): Promise<Progress & { undone: Decision }> {
    const item = await this.bench.journal.undo();
    if (!item) throw new InputError({ message: 'there is nothing to undo' });
    return { ...this.progress(), undone: item.decision! };
  }

  /** An entry that is accepted again is not written again. These are the entries that such a decision may mean. */
  private ownerOf(word: string): JournalItem[] {
    const spellings = this.proposer.spellingsOf(word);
    return this.bench.journal
      .items()
      .filter((item) => this.bench.readingsOf(item).some(({ form }) => spellings.includes(form)));
  }

  private isAccepted(draft: Draft): boolean {
    const source = this.bench.notation.source(draft).join('\n');
    return this.bench.journal.items().some(({ lines }) => lines.join('\n') === source);
  }

  private viewOf(proposal: Partial<Proposal> & { entry: string }): View {
    const draft = this.bench.notation.read(proposal.entry);
    const readings = this.bench.inTableOrder(draft);
    return {
      ...proposal,
      entry: draft.entry,
      lemma: draft.lemma,
      explains: this.proposer.explainedBy(readings.map(({ form }) => form)),
      readings: readings.map(({ form, tag }) => ({ form, tag, seen: this.corpus.countOf(form) })),
      isAccepted: this.isAccepted(draft),
    };
  }
}
