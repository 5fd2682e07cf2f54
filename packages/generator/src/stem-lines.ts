import type { Syntax } from '@lemmata/ingest';
import { ANY, type Alphabet } from './alphabet.js';
import { fault } from './faults.js';

/** In a stem line, the part of the lemma between a beginning and an ending. */
const REST = '...';

/** If the text has the ending: what stands before it, and then what each of its classes matched. */
export type Ending = (text: string) => string[] | undefined;

/** Gets a stem's text from a lemma, if one of the alternatives fits. */
export interface StemLine {
  at: Syntax.Token;
  apply(lemma: string): string | undefined;
}

type Edit = (Syntax.RowNode & { kind: 'stem' })['edits'][number];

/** A string, or the symbols of a class. */
function choicesOf(token: Syntax.Token, alphabet: Alphabet): string | string[] {
  if (token.kind === 'string') return token.text;
  const symbols = alphabet.classes.get(token);
  if (symbols.includes(ANY)) throw fault(token, 'a class with ? cannot match an ending', 'List its symbols.');
  return symbols.map((symbol) => alphabet.deep(symbol));
}

/** The first of the choices that the text has just before `end`. */
function choiceBefore(text: string, end: number, choices: string | string[]): string | undefined {
  if (typeof choices === 'string') return hasBefore(text, end, choices) ? choices : undefined;
  for (const choice of choices) if (hasBefore(text, end, choice)) return choice;
  return undefined;
}

/** Nearly every try fails at the last letter, which is far quicker to compare than to call `endsWith`. */
function hasBefore(text: string, end: number, part: string): boolean {
  if (part.length > end) return false;
  for (let back = 1; back <= part.length; back++)
    if (text.charCodeAt(end - back) !== part.charCodeAt(part.length - back)) return false;
  return true;
}

export function compileEnding(tokens: readonly Syntax.Token[], alphabet: Alphabet): Ending {
  const steps = tokens.toReversed().map((token) => choicesOf(token, alphabet));
  return (text) => {
    let end = text.length;
    let matched: string[] | undefined;
    for (const step of steps) {
      const found = choiceBefore(text, end, step);
      if (found === undefined) return undefined;
      if (found !== step) matched = matched ? [found, ...matched] : [found];
      end -= found.length;
    }
    return matched ? [text.slice(0, end), ...matched] : [text.slice(0, end)];
  };
}

/** Matches a whole text. Nothing stands before that, and the rest counts as one of the classes. */
function compileWhole(beginning: readonly Syntax.Token[], ending: Ending, alphabet: Alphabet): Ending {
  const steps = beginning.map((token) => choicesOf(token, alphabet));
  return (text) => {
    let start = 0;
    const matched = [''];
    for (const step of steps) {
      const found = typeof step === 'string' ? step : step.find((symbol) => text.startsWith(symbol, start));
      if (found === undefined || !text.startsWith(found, start)) return undefined;
      if (found !== step) matched.push(found);
      start += found.length;
    }
    const others = ending(text.slice(start));
    return others && [...matched, ...others];
  };
}

/** Each part of a replacement, as its text or as the number of the match that it copies. */
function partsOf(
  replacement: readonly Syntax.Token[],
  matched: readonly Syntax.Token[],
  alphabet: Alphabet,
): (string | number)[] {
  const names = matched.filter(({ kind }) => kind !== 'string').map(({ text }) => text);
  const copied = new Map<string, number>();
  return replacement.map((token) => {
    const { kind, text } = token;
    if (kind === 'string') {
      alphabet.read(text, token);
      return text;
    }
    const first = names.indexOf(text);
    if (first < 0) throw fault(token, `${text} has nothing to copy`, 'Put the same class before the arrow.');
    const index = first === names.lastIndexOf(text) ? first : names.indexOf(text, copied.get(text));
    if (index < 0) {
      const remedy = `Give each position a class of its own, as in ${text}1 : ${text}, to copy one of them twice.`;
      throw fault(token, `it is not clear which ${text} this copies`, remedy);
    }
    copied.set(text, index + 1);
    return index + 1;
  });
}

function compileEdit({ ending, replacement }: Edit, alphabet: Alphabet): StemLine['apply'] {
  const [rest, second] = ending.filter(
    (token) => token.kind === 'name' && token.text === REST && !alphabet.classes.has(token),
  );
  if (second) throw fault(second, `an alternative has one ${REST}`, 'Delete this one.');
  const split = ending.indexOf(rest);
  const end = compileEnding(ending.slice(split + 1), alphabet);
  const match = rest ? compileWhole(ending.slice(0, split), end, alphabet) : end;
  const parts = partsOf(rest && replacement.length === 0 ? [rest] : replacement, ending, alphabet);
  return (lemma) => {
    const found = match(lemma);
    return (
      found &&
      parts.reduce<string>((stem, part) => stem + (typeof part === 'string' ? part : found[part]), found[0])
    );
  };
}

export function compileStemLine(
  { at, edits }: Syntax.RowNode & { kind: 'stem' },
  alphabet: Alphabet,
): StemLine {
  const alternatives = edits.map((edit) => compileEdit(edit, alphabet));
  const apply = (lemma: string): string | undefined => {
    for (const alternative of alternatives) {
      const stem = alternative(lemma);
      if (stem !== undefined) return stem;
    }
    return undefined;
  };
  return { at, apply };
}
