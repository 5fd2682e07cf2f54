import type { Addition, Clearing, Correction, Progress, Start, View } from '../protocol.js';
import { ask, inTurn } from './api.js';
import { byId, counted, say } from './dom.js';
import { showListing } from './listing.js';
import { showParadigm } from './paradigm.js';
import { showProgress, showProposals, showWord } from './views.js';
import { type Item, WordList } from './words.js';

const RATED_AT_ONCE = 100;

/** An entry that spells out corrected cells remembers what it was, so that the next correction starts from that. */
type Option = View & { withoutExceptions?: string };

/** The word at hand, its proposals, and what can be done with them. The caller runs one method at a time. */
export class Work {
  readonly features: readonly string[];
  readonly list: WordList;
  item?: Item;
  views: Option[] = [];
  chosen = 0;
  pinned?: View;
  corrections: Correction[] = [];
  /** Why the text in the entry box is no entry. */
  fault?: string;
  #clearedCount = 0;

  constructor({ words, features, progress }: Start) {
    this.features = features;
    this.list = new WordList(words, (item) => inTurn(() => this.open(item)));
    this.#takeProgress(progress);
  }

  get view(): Option | undefined {
    return this.views[this.chosen];
  }

  async open(item: Item | undefined): Promise<void> {
    this.views = item ? await ask('propose', { word: item.word }) : [];
    this.item = item;
    this.pinned = undefined;
    this.corrections = [];
    this.list.show(item);
    showWord(item, !this.list.isFiltered);
    this.choose(0);
    byId('paradigm').scrollTop = 0;
  }

  async relist(showsSkipped = this.list.showsSkipped): Promise<void> {
    this.list.showsSkipped = showsSkipped;
    this.list.update();
    await this.open(this.list.near());
  }

  /**
   * Learns which words have a confident proposal: the commonest before it returns, and the rest between the user's
   * steps. Those are rarer, so the top of the list stays put.
   */
  async rate(): Promise<void> {
    const { list } = this;
    const rateSome = async (): Promise<boolean> => {
      const items = list.unrated(RATED_AT_ONCE);
      const ratings = await ask('rate', { words: items.map(({ word }) => word) });
      items.forEach((item, at) => Object.assign(item, ratings[at]));
      return list.unrated(1).length > 0;
    };
    const rateRest = async (): Promise<void> => {
      while (await rateSome());
      inTurn(() => {
        list.reorder();
        list.show(this.item);
      });
    };
    const hasMore = await rateSome();
    list.reorder();
    // If the workbench has stopped, the user's next step says so.
    if (hasMore) rateRest().catch(() => {});
  }

  choose(index: number): void {
    if (index !== 0 && !this.views[index]) return;
    this.chosen = index;
    this.fault = undefined;
    byId('entry').value = this.view?.entry ?? '';
    this.#show();
  }

  compare(): void {
    if (!this.pinned && this.views.length < 2) return say('There is no other proposal to compare it with.');
    this.pinned = this.pinned ? undefined : this.view;
    this.choose(this.pinned ? (this.chosen + 1) % this.views.length : this.chosen);
  }

  /** The edited entry becomes the last proposal. */
  async edit(entry: string): Promise<void> {
    if (!this.item) return;
    try {
      const view = await ask('preview', { entry });
      this.views = [...this.views.filter(({ score }) => score !== undefined), view];
      [this.chosen, this.fault] = [this.views.length - 1, undefined];
    } catch (error) {
      this.fault = (error as Error).message;
    }
    this.#show();
  }

  async correct(correction: Correction): Promise<void> {
    if (!this.item || !this.view) return;
    const key = correction.features.join();
    const corrections = [...this.corrections.filter(({ features }) => features.join() !== key), correction];
    const entry = this.view.withoutExceptions ?? this.view.entry;
    const { views, isException } = await ask('match', { word: this.item.word, entry, corrections });
    if (views.length === 0) return say('No entry has these forms. Press E to write one.', true);
    const found = `${counted(views.length, 'entry matches', 'entries match')}.`;
    say(
      `${isException ? 'No word of the lexicon inflects so, and the entry spells them out.' : found} Esc leaves the table.`,
    );
    this.views = isException ? views.map((view) => ({ ...view, withoutExceptions: entry })) : views;
    this.corrections = corrections;
    this.pinned = undefined;
    this.choose(0);
  }

  /** Drops the comparison, or else the corrections, the edits and the filter. */
  back(): void | Promise<void> {
    return this.pinned ? this.compare() : this.unfilter();
  }

  async unfilter(): Promise<void> {
    byId('filter').value = '';
    this.list.update();
    await this.open(this.item ?? this.list.near());
  }

  async accept(clears: Clearing, adds: Addition): Promise<void> {
    const { item, view, fault } = this;
    if (fault || !item || !view) return say(fault ?? 'There is no entry to accept.', true);
    if (adds === 'word' && !view.listing)
      return say('This lemma is not listed yet: accept the whole entry.', true);
    if (adds === 'replacement' && !view.listing?.mayReplace) return say('This entry replaces nothing.', true);
    const before = this.#clearedCount;
    const { file, ...progress } = await ask('accept', { word: item.word, entry: view.entry, clears, adds });
    this.#takeProgress(progress);
    const asRows = adds === 'all' && view.listing?.mayReplace;
    const saved =
      adds === 'word'
        ? `${item.word} in ${file}`
        : asRows
          ? `the new forms of ${view.lemma} in ${file}`
          : view.entry;
    say(`Saved ${saved}, and cleared ${counted(this.#clearedCount - before, 'word')}.`);
    await this.open(this.list.near(item));
  }

  async skip(): Promise<void> {
    const { item, list } = this;
    if (!item) return;
    if (list.isSkipped(item.word)) return this.open(list.near(item, 1));
    this.#takeProgress(await ask('skip', { word: item.word }));
    say(`Skipped ${item.word}.`);
    await this.open(list.near(item));
  }

  async undo(): Promise<void> {
    const { undone, isEntryKept, ...progress } = await ask('undo', {});
    this.list.showsSkipped = progress.skipped.includes(undone.word);
    this.#takeProgress(progress);
    const kept = isEntryKept ? ' Its entry had been edited, so the file was otherwise left as it is.' : '';
    say(`Undone: ${undone.word} is no longer ${undone.action}.${kept}`);
    await this.open(this.list.find(undone.word) ?? { word: undone.word });
  }

  #takeProgress(progress: Progress): void {
    this.#clearedCount = progress.cleared.length;
    this.list.update(progress);
    showProgress(progress);
  }

  #show(): void {
    const { item, view, fault } = this;
    showProposals(this, (index) => inTurn(() => this.choose(index)));
    showParadigm(this, (correction) => inTurn(() => this.correct(correction)));
    showListing(fault ? undefined : view, item?.word);
    const lacksWord = view && item?.count && !view.explains.includes(item.word);
    byId('entry-note').textContent = fault ?? (lacksWord ? `This entry does not generate ${item.word}.` : '');
    byId('entry').ariaInvalid = String(Boolean(fault));
    byId('paradigm').classList.toggle('stale', Boolean(fault));
    byId('accept').disabled = Boolean(fault) || !view;
  }
}
