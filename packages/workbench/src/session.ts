import { InputError } from '@lemmata/model';
import {
  type GrowingLexicon,
  type Corpus,
  type Correction,
  type Draft,
  type Explained,
  type JournalItem,
  type Proposal,
  Proposer,
} from '@lemmata/suggest';
import type { Clearing, Matches, Output, Progress, Start, View } from './protocol.js';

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
    private readonly growing: GrowingLexicon,
    private readonly corpus: Corpus,
  ) {
    this.proposer = new Proposer(growing.model, corpus.unknown);
  }

  start(): Omit<Start, 'names'> {
    const { journal, features } = this.growing;
    return { file: journal.path, features, words: this.corpus.unknown, progress: this.progress() };
  }

  progress(): Progress {
    const items = this.growing.journal.items();
    const cleared = new Set<string>();
    const skipped = new Set<string>();
    for (const item of items) {
      const { decision } = item;
      if (decision?.action === 'skipped') skipped.add(decision.word);
      else if (decision?.clears === 'this') cleared.add(decision.word);
      else if (decision?.clears !== 'none') {
        const owner = item.lemma === undefined ? this.ownerOf(decision!.word) : [item];
        const forms = owner.flatMap((entry) => this.growing.readingsOf(entry).map(({ form }) => form));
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
  match(word: string, entry: string, corrections: Correction[]): Matches {
    const { notation } = this.growing;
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
    return this.growing.explain(word);
  }

  async accept(word: string, entry: string, clears: Clearing): Promise<Progress> {
    const { notation, journal } = this.growing;
    const draft = notation.read(entry);
    // A fault in a derivation must show now, not in the next build.
    const lines = notation.source(draft);
    this.growing.readingsOf({ ...draft, lines, start: -1 });
    await journal.append({ action: 'accepted', word, clears }, this.isAccepted(draft) ? [] : lines);
    return this.progress();
  }

  async skip(word: string): Promise<Progress> {
    await this.growing.journal.append({ action: 'skipped', word });
    return this.progress();
  }

  async undo(): Promise<Output<'undo'>> {
    const item = await this.growing.journal.undo();
    if (!item) throw new InputError({ message: 'there is nothing to undo' });
    return { ...this.progress(), undone: item.decision! };
  }

  /** An entry that is accepted again is not written again. These are the entries that such a decision may mean. */
  private ownerOf(word: string): JournalItem[] {
    const spellings = this.proposer.spellingsOf(word);
    return this.growing.journal
      .items()
      .filter((item) => this.growing.readingsOf(item).some(({ form }) => spellings.includes(form)));
  }

  private isAccepted(draft: Draft): boolean {
    const source = this.growing.notation.source(draft).join('\n');
    return this.growing.journal.items().some(({ lines }) => lines.join('\n') === source);
  }

  private viewOf(proposal: Partial<Proposal> & { entry: string }): View {
    const draft = this.growing.notation.read(proposal.entry);
    const readings = this.growing.inTableOrder(draft);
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
