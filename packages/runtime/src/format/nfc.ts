// A quick test spares most text the cost of `normalize`. NFC changes nothing in text that has only characters below
// U+0300, where the combining marks start, and the Cyrillic letters from U+0400 to U+047F.

const UNSTABLE = /[\u0300-\u03ff\u0480-\uffff]/;

/** True if NFC changes neither the text nor any other that is joined from such texts. */
export function isStableInNfc(text: string): boolean {
  return !UNSTABLE.test(text);
}

/** The text in NFC. */
export function toNfc(text: string): string {
  return UNSTABLE.test(text) ? text.normalize() : text;
}

/** The same test on a range of UTF-8, by its lead bytes: `CC` starts U+0300, and `D0` and `D1` are that Cyrillic. */
export function mayChangeInNfc(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= 0xcc && byte !== 0xd0 && byte !== 0xd1) return true;
  }
  return false;
}
