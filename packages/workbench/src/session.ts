import { InputError } from '@lemmata/model';
import {
  type GrowingLexicon,
  type Corpus,
  type Correction,
  type Draft,
  type Explained,
  type JournalItem,
  type Proposal,
  type Proposer,
  confidenceOf,
} from '@lemmata/suggest';
import type { Addition, Clearing, Matches, Output, Progress, Rating, Start, View } from './protocol.js';

const RECENT_DECISIONS = 5;
/** The least confidence of a proposal that is likely to be right. */
const CONFIDENT = 0.55;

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
  private readonly names: Set<string>;

  constructor(
    private readonly growing: GrowingLexicon,
    private readonly corpus: Corpus,
  ) {
    this.proposer = growing.proposer(corpus);
    this.names = new Set(corpus.unknown.filter(({ isName }) => isName).map(({ word }) => word));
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

  rate(words: readonly string[]): Rating[] {
    return words.map((word) => {
      const [best] = this.proposer.propose(word.normalize());
      const hasOtherForms = best?.explains.length > 1;
      // Any letters can be a name, so a single form of one bears nothing out.
      const isBorneOut = best !== undefined && (hasOtherForms || !this.names.has(word));
      return { isConfident: isBorneOut && confidenceOf(best) >= CONFIDENT, hasOtherForms };
    });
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

  async accept(word: string, entry: string, clears: Clearing, adds: Addition): Promise<Output<'accept'>> {
    const draft = this.growing.notation.read(entry);
    const spellings = this.proposer.spellingsOf(word);
    const file = await this.growing.accept({ action: 'accepted', word, clears }, draft, adds, spellings);
    return { ...this.progress(), file };
  }

  async skip(word: string): Promise<Progress> {
    await this.growing.journal.append({ action: 'skipped', word });
    return this.progress();
  }

  async undo(): Promise<Output<'undo'>> {
    const undone = await this.growing.undo();
    if (!undone) throw new InputError({ message: 'there is nothing to undo' });
    return { ...this.progress(), undone: undone.decision, isEntryKept: undone.isEntryKept };
  }

  /** An entry that is accepted again is not written again. These are the entries that such a decision may mean. */
  private ownerOf(word: string): JournalItem[] {
    const spellings = this.proposer.spellingsOf(word);
    return this.growing.journal
      .items()
      .filter((item) => this.growing.readingsOf(item).some(({ form }) => spellings.includes(form)));
  }

  private viewOf(proposal: Partial<Proposal> & { entry: string }): View {
    const draft = this.growing.notation.read(proposal.entry);
    const readings = this.growing.inTableOrder(draft);
    const isAccepted = this.growing.journal.has(this.growing.notation.source(draft));
    return {
      ...proposal,
      entry: draft.entry,
      lemma: draft.lemma,
      explains: this.proposer.explainedBy(readings.map(({ form }) => form)),
      readings: readings.map(({ form, tag }) => ({ form, tag, seen: this.corpus.countOf(form) })),
      isAccepted,
      listing: isAccepted ? undefined : this.growing.listingOf(draft),
    };
  }
}
