/** A piece into which `segment` may cut the root that the grammar leaves. */
export interface Morph {
  /** In small letters. `+` joins pieces that come together, as in `a+tel`. */
  text: string;
  /** A link, such as the `o` of `speedometer`, stands between two roots. */
  role: 'root' | 'prefix' | 'suffix' | 'link';
  /** A whole number. The heavier, the sooner the cut is made. */
  weight: number;
  /** A tag filter for the readings that may have it. Empty for all. */
  tag: string;
}
