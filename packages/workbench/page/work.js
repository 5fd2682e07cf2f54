import { ask } from './api.js';
import { byId, counted, say } from './dom.js';
import { showParadigm } from './paradigm.js';
import { showProgress, showProposals, showWord } from './views.js';
import { WordList } from './words.js';

/** The word at hand, its proposals, and what can be done with them. The caller runs one method at a time. */
export class Work {
  item;
  views = [];
  chosen = 0;
  pinned;
  corrections = [];
  /** Why the text in the entry box is no entry. */
  fault;
  #clearedCount = 0;

  /** `run` queues a step, for the clicks that the views take. */
  constructor({ words, features, progress }, run) {
    this.features = features;
    this.run = run;
    this.list = new WordList(words, (item) => run(() => this.open(item)));
    this.#takeProgress(progress);
  }

  get view() {
    return this.views[this.chosen];
  }

  async open(item) {
    const views = item ? await ask('propose', { word: item.word }) : [];
    Object.assign(this, { item, views, pinned: undefined, corrections: [] });
    this.list.show(item);
    showWord(item, byId('filter').value === '');
    this.choose(0);
    byId('paradigm').scrollTop = 0;
  }

  async relist(showsSkipped = this.list.showsSkipped) {
    this.list.showsSkipped = showsSkipped;
    this.list.update();
    await this.open(this.list.near());
  }

  choose(index) {
    if (index !== 0 && !this.views[index]) return;
    this.chosen = index;
    this.fault = undefined;
    byId('entry').value = this.view?.entry ?? '';
    this.#show();
  }

  compare() {
    if (!this.pinned && this.views.length < 2) return say('There is no other proposal to compare it with.');
    this.pinned = this.pinned ? undefined : this.view;
    this.choose(this.pinned ? (this.chosen + 1) % this.views.length : this.chosen);
  }

  /** The edited entry becomes the last proposal. */
  async edit(entry) {
    if (!this.item) return;
    try {
      const view = await ask('preview', { entry });
      this.views = [...this.views.filter(({ score }) => score !== undefined), view];
      [this.chosen, this.fault] = [this.views.length - 1, undefined];
    } catch (error) {
      this.fault = error.message;
    }
    this.#show();
  }

  async correct(correction) {
    const key = correction.features.join();
    const corrections = [...this.corrections.filter(({ features }) => features.join() !== key), correction];
    const entry = this.view.withoutExceptions ?? this.view.entry;
    const { views, isException } = await ask('match', { word: this.item.word, entry, corrections });
    if (isException) for (const view of views) view.withoutExceptions = entry;
    if (views.length === 0) return say('No entry has these forms. Press E to write one.', true);
    const found = `${counted(views.length, 'entry matches', 'entries match')}.`;
    say(
      `${isException ? 'No pattern has these forms, so the entry spells them out.' : found} Esc leaves the table.`,
    );
    Object.assign(this, { views, corrections, pinned: undefined });
    this.choose(0);
  }

  /** Drops the comparison, or else the corrections, the edits and the filter. */
  back() {
    return this.pinned ? this.compare() : this.unfilter();
  }

  async unfilter() {
    byId('filter').value = '';
    this.list.update();
    await this.open(this.item ?? this.list.near());
  }

  async accept(clears) {
    const { item, view, fault } = this;
    if (fault || !view) return say(fault ?? 'There is no entry to accept.', true);
    const before = this.#clearedCount;
    this.#takeProgress(await ask('accept', { word: item.word, entry: view.entry, clears }));
    say(`Saved ${view.entry}, and cleared ${counted(this.#clearedCount - before, 'word')}.`);
    await this.open(this.list.near(item));
  }

  async skip() {
    const { item, list } = this;
    if (!item) return;
    if (list.isSkipped(item.word)) return this.open(list.near(item, 1));
    this.#takeProgress(await ask('skip', { word: item.word }));
    say(`Skipped ${item.word}.`);
    await this.open(list.near(item));
  }

  async undo() {
    const { undone, ...progress } = await ask('undo');
    this.list.showsSkipped = progress.skipped.includes(undone.word);
    this.#takeProgress(progress);
    say(`Undone: ${undone.word} is no longer ${undone.action}.`);
    await this.open(this.list.find(undone.word) ?? { word: undone.word });
  }

  #takeProgress(progress) {
    this.#clearedCount = progress.cleared.length;
    this.list.update(progress);
    showProgress(progress);
  }

  #show() {
    const { item, view, fault } = this;
    showProposals(this, (index) => this.run(() => this.choose(index)));
    showParadigm(this, (correction) => this.run(() => this.correct(correction)));
    const lacksWord = view && item.count && !view.explains.includes(item.word);
    byId('entry-note').textContent = fault ?? (lacksWord ? `This entry does not generate ${item.word}.` : '');
    byId('entry').ariaInvalid = String(Boolean(fault));
    byId('paradigm').classList.toggle('stale', Boolean(fault));
    byId('accept').disabled = Boolean(fault) || !view;
  }
}
