import type { Progress, Rating, UnknownWord } from '../protocol.js';
import { byId, element, fillList } from './dom.js';

type Context = NonNullable<UnknownWord['context']>;

/** A word to work on. One that was typed in, and is not in the text, has nothing but its spelling. */
export type Item = Pick<UnknownWord, 'word'> & Partial<ListedItem>;

interface ListedItem extends UnknownWord, Partial<Rating> {
  /** Its place in the whole list, as that is ordered now. */
  rank: number;
  /** As the filter sees it. */
  folded: string;
}

/** Rows in the page at once. More are added as the list is scrolled or the choice moves. */
const PAGE = 100;
const BEFORE_LENGTH = 14;
const LONGEST_WORD = 100;

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const contextNodes = ([before, word, after]: Context): (string | HTMLElement)[] => [
  before,
  element('mark', null, word),
  after,
];

function shortened([before, word, after]: Context): Context {
  const isLong = before.length > BEFORE_LENGTH;
  return [isLong ? before.slice(-BEFORE_LENGTH).replace(/^\S*/, '…') : before, word, after];
}

/** The unknown words, less those that are cleared, in two lists: the open and the skipped. */
export class WordList {
  showsSkipped = false;
  /** The commonest first. */
  readonly #all: ListedItem[];
  #ordered: ListedItem[];
  #cleared = new Set<string>();
  #skipped = new Set<string>();
  #shown: ListedItem[] = [];
  #window: [start: number, end: number] = [0, PAGE];
  #chosen?: Item;

  constructor(
    words: UnknownWord[],
    private readonly onPick: (item: Item) => void,
  ) {
    this.#all = words.map((item, rank) => ({ ...item, rank, folded: folded(item.word) }));
    this.#ordered = this.#all;
    byId('words').addEventListener('scroll', () => this.#extend(byId('words')));
  }

  get isFiltered(): boolean {
    return byId('filter').value !== '' || !byId('with-names').checked || !byId('with-one-offs').checked;
  }

  /** The commonest words whose proposals are yet to be rated. A longer text than a word gets no proposal. */
  unrated(most: number): ListedItem[] {
    return this.#all
      .filter(({ word, isConfident }) => isConfident === undefined && word.length <= LONGEST_WORD)
      .slice(0, most);
  }

  /** Puts the words with a confident proposal first and the names last, unless the user wants them by count alone. */
  reorder(): void {
    const tierOf = ({ isConfident, isName }: ListedItem): number => (isConfident ? 0 : 2) + Number(isName);
    this.#ordered = byId('confident-first').checked
      ? this.#all.toSorted((a, b) => tierOf(a) - tierOf(b))
      : this.#all;
    this.#ordered.forEach((item, rank) => (item.rank = rank));
    this.update();
  }

  /** Works the list out again, after a decision or a change of the filter. */
  update(progress?: Progress): void {
    if (progress) [this.#cleared, this.#skipped] = [new Set(progress.cleared), new Set(progress.skipped)];
    const [withNames, withOneOffs] = [byId('with-names').checked, byId('with-one-offs').checked];
    const wanted = this.#ordered.filter(
      ({ isName, count, hasOtherForms }) =>
        (withNames || !isName) && (withOneOffs || count > 1 || hasOtherForms),
    );
    const left = wanted.filter(({ word }) => !this.#cleared.has(word));
    const skipped = left.filter(({ word }) => this.#skipped.has(word));
    const open = left.filter(({ word }) => !this.#skipped.has(word));
    const filter = folded(byId('filter').value.trim());
    this.#shown = (this.showsSkipped ? skipped : open).filter((item) => item.folded.includes(filter));
    for (const [id, label, { length }, isShown] of [
      ['open-tab', 'Open', open, !this.showsSkipped],
      ['skipped-tab', 'Skipped', skipped, this.showsSkipped],
    ] as const) {
      byId(id).replaceChildren(`${label} `, element('b', null, String(length)));
      byId(id).ariaPressed = String(isShown);
    }
    byId('progress').value = 1 - open.length / (wanted.length || 1);
  }

  find(word: string): Item | undefined {
    return this.#all.find((item) => item.word === word);
  }

  isSkipped(word: string): boolean {
    return this.#skipped.has(word);
  }

  /** The word so many places from this one. If this one has left the list, the next has its place. */
  near(item?: Item, steps = 0): Item | undefined {
    const found = this.#shown.findIndex(({ rank }) => rank >= (item?.rank ?? 0));
    const index = (found < 0 ? this.#shown.length : found) + steps;
    return this.#shown[Math.max(0, Math.min(this.#shown.length - 1, index))];
  }

  show(chosen: Item | undefined): void {
    this.#chosen = chosen;
    const index = Math.max(
      0,
      this.#shown.findIndex((item) => item === chosen),
    );
    const [start, end] = this.#window;
    if (index < start + 10 || index > end - 10) this.#window = [Math.max(0, index - PAGE / 2), index + PAGE];
    fillList(
      byId('words'),
      this.#shown.slice(...this.#window).map((item) => this.#row(item)),
    );
  }

  /** Adds rows at the end of the list that the scrolling is near. */
  #extend(list: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight } = list;
    const [start, end] = this.#window;
    const rows = (from: number, to: number): HTMLElement[] =>
      this.#shown.slice(from, to).map((item) => this.#row(item));
    if (scrollTop + 2 * clientHeight > scrollHeight && end < this.#shown.length) {
      this.#window = [start, end + PAGE];
      list.append(...rows(end, end + PAGE));
    } else if (scrollTop < clientHeight && start > 0) {
      this.#window = [Math.max(0, start - PAGE), end];
      list.prepend(...rows(this.#window[0], start));
      list.scrollTop = scrollTop + list.scrollHeight - scrollHeight;
    }
  }

  #row(item: ListedItem): HTMLElement {
    const { word, count, context, isConfident } = item;
    return element(
      'li',
      { role: 'option', 'aria-selected': item === this.#chosen, click: () => this.onPick(item) },
      element('b', { dir: 'auto' }, word),
      element(
        isConfident ? 'span.count.confident' : 'span.count',
        { title: isConfident ? 'Its best proposal is likely to be right' : undefined },
        String(count),
      ),
      context && element('small', { dir: 'auto' }, contextNodes(shortened(context))),
    );
  }
}
