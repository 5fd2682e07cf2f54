import type { Contents } from './contents.js';
import type { Acceptor } from './acceptor.js';

/** Whether the text from `start` on begins a key of the first acceptor, or is one and goes on into the others. */
function startsIn([acceptor, ...rest]: Acceptor[], text: string, start: number): boolean {
  let state = 0;
  for (let at = start; at < text.length; at++) {
    if (rest.length && acceptor.values[state] >= 0 && startsIn(rest, text, at)) return true;
    state = acceptor.step(state, text.charCodeAt(at));
    if (state === 0) return false;
  }
  return true;
}

/** False if no form starts with exactly this text. It does not ask whether a stem takes the ending that follows it. */
export function mayStartForm({ dictionary: { paradigms, stems }, forms }: Contents, text: string): boolean {
  return (
    startsIn([paradigms.prefixTrie, stems, paradigms.endingTrie], text, 0) ||
    forms.added.some((trie) => startsIn([trie], text, 0))
  );
}
