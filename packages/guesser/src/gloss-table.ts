import { ListTable, withRoom } from '@lemmata/dafsa';
import { type GuessTables, Interner, type LemmaEdit, type TailTrust } from '@lemmata/model';

/** The score of a certain guess. */
export const FULL_SCORE = 100;

/**
 * Numbers what a guess is made of. A reading is an edit and a tag. A gloss is an edit and several tags, which is
 * how a list of readings is stored: the readings of one cell tend to follow each other, with one score.
 */
export class GlossTable {
  private readonly tags = new Interner();
  private readonly dictionaryTags: number;
  private readonly appends = new Interner();
  private readonly edits = new ListTable();
  private readonly readings = new ListTable();
  private readonly glosses = new ListTable();
  private readonly lists = new ListTable();
  private key = new Int32Array(64);
  private list = new Int32Array(64);

  constructor(tags: readonly string[]) {
    for (const tag of tags) this.tags.intern(tag);
    this.dictionaryTags = tags.length;
  }

  get readingCount(): number {
    return this.readings.size;
  }

  tag(text: string): number {
    return this.tags.intern(text);
  }

  /** The least edit that cuts `frontCut` units, and replaces `ending` and `stemCut` units before it by `append`. */
  edit(frontCut: number, stemCut: number, ending: string, append: string): number {
    let shared = 0;
    while (!stemCut && shared < ending.length && ending[shared] === append[shared]) shared++;
    if (shared > 0 && !ending.slice(0, shared).isWellFormed()) shared--;
    const { key } = this;
    key[0] = frontCut;
    key[1] = stemCut + ending.length - shared;
    key[2] = this.appends.intern(append.slice(shared));
    return this.edits.intern(key, 3);
  }

  reading(edit: number, tag: number): number {
    this.key[0] = edit;
    this.key[1] = tag;
    return this.readings.intern(this.key, 2);
  }

  /** How long an ending must be to show all that a reading cuts. */
  endCut(reading: number): number {
    return this.edits.item(this.editOf(reading), 1);
  }

  /** Whether the reading's lemma is the form itself. */
  keepsForm(reading: number): boolean {
    const { frontCut, endCut, append } = this.lemmaEdit(this.editOf(reading));
    return frontCut + endCut + append.length === 0;
  }

  editOf(reading: number): number {
    return this.readings.item(reading, 0);
  }

  /** The number of a list of readings, in the order given. Only lists that the file needs may be numbered. */
  listOf(readings: ArrayLike<number>, scoreAt: (place: number) => number): number {
    const key = (this.key = withRoom(this.key, readings.length + 1));
    const list = (this.list = withRoom(this.list, 2 * readings.length));
    let length = 0;
    for (let place = 0; place < readings.length;) {
      const score = scoreAt(place);
      let size = 1;
      key[0] = this.editOf(readings[place]);
      do key[size++] = this.readings.item(readings[place++], 1);
      while (place < readings.length && this.editOf(readings[place]) === key[0] && scoreAt(place) === score);
      list[length++] = this.glosses.intern(key, size);
      list[length++] = score;
    }
    return this.lists.intern(list, length);
  }

  /** The tables, with the commonest glosses first so that their numbers are short. */
  finish(tailTrust: readonly TailTrust[]): GuessTables {
    const lists = Array.from({ length: this.lists.size }, (_, list) => this.lists.get(list));
    const uses = new Uint32Array(this.glosses.size);
    for (const list of lists) for (let at = 0; at < list.length; at += 2) uses[list[at]]++;
    const order = Array.from(uses.keys()).sort((a, b) => uses[b] - uses[a] || a - b);
    const ranks = new Int32Array(order.length);
    order.forEach((gloss, rank) => (ranks[gloss] = rank));
    return {
      extraTags: this.tags.values.slice(this.dictionaryTags),
      tailTrust,
      glosses: order.map((gloss) => ({
        edit: this.lemmaEdit(this.glosses.item(gloss, 0)),
        tags: this.glosses.get(gloss).subarray(1),
      })),
      lists: lists.map((list) => ({
        glosses: new Int32Array(list.length / 2).map((_, i) => ranks[list[2 * i]]),
        scores: new Int32Array(list.length / 2).map((_, i) => list[2 * i + 1]),
      })),
    };
  }

  private lemmaEdit(edit: number): LemmaEdit {
    const [frontCut, endCut, append] = this.edits.get(edit);
    return { frontCut, endCut, append: this.appends.values[append] };
  }
}
