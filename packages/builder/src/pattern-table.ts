import { ListTable } from '@lemmata/dafsa';
import { compareText, Interner, type Morpheme, type MorphemePattern } from '@lemmata/model';

const fieldsOf = (side: readonly Morpheme[]): string[][] =>
  side.map(({ deep, surface, role }) => [deep, surface, role]);

function keyOf({ before, rootCut, rootAppend, after }: MorphemePattern): string {
  return JSON.stringify([[before, after].map(fieldsOf), rootCut, rootAppend]);
}

/** Positive if `left` tells more of a form's history than `right`. */
export function comparePatterns(
  left: MorphemePattern | undefined,
  right: MorphemePattern | undefined,
): number {
  if (!left || !right || left === right) return Number(!!left) - Number(!!right);
  const longer = left.before.length + left.after.length - right.before.length - right.after.length;
  return longer || compareText(keyOf(right), keyOf(left));
}

/** Numbers morpheme patterns by content. Patterns share their lists of affixes, so each list is read once. */
export class PatternTable {
  readonly values: MorphemePattern[] = [];
  private readonly keys = new ListTable();
  private readonly key = new Int32Array(4);
  private readonly texts = new Interner();
  private readonly sides = new WeakMap<readonly Morpheme[], number>();
  private last: MorphemePattern | undefined;
  private lastId = 0;

  intern(pattern: MorphemePattern): number {
    // The readings of one form come together.
    if (pattern === this.last) return this.lastId;
    const { key } = this;
    if (pattern.before !== this.last?.before) key[0] = this.sideOf(pattern.before);
    key[1] = pattern.rootCut;
    key[2] = this.texts.intern(pattern.rootAppend);
    key[3] = this.sideOf(pattern.after);
    const id = this.keys.intern(key);
    if (id === this.values.length) this.values.push(pattern);
    this.last = pattern;
    return (this.lastId = id);
  }

  private sideOf(side: readonly Morpheme[]): number {
    let id = this.sides.get(side);
    if (id === undefined) this.sides.set(side, (id = this.texts.intern(JSON.stringify(fieldsOf(side)))));
    return id;
  }
}
