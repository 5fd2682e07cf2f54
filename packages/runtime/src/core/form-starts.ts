import type { Acceptor } from './acceptor.js';
import type { Contents } from './contents.js';

/** Whether the text from `start` on begins a key of one part, or is one and goes on into the parts after it. */
function startsIn(parts: Acceptor[], part: number, text: string, start: number): boolean {
  let state = 0;
  for (let at = start; at < text.length; at++) {
    if (part + 1 < parts.length && parts[part].values[state] >= 0 && startsIn(parts, part + 1, text, at))
      return true;
    state = parts[part].step(state, text.charCodeAt(at));
    if (state === 0) return false;
  }
  return true;
}

/** False if no form starts with exactly this text. It does not ask whether a stem takes the ending that follows it. */
export function mayStartForm({ dictionary, forms }: Contents, text: string): boolean {
  return startsIn(dictionary.parts, 0, text, 0) || forms.added.some((trie) => startsIn([trie], 0, text, 0));
}
