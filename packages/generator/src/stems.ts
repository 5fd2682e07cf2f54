import type { Syntax } from '@lemmata/ingest';
import { LIMITS } from '@lemmata/model';
import { ANY, type Alphabet } from './alphabet.js';
import { fault } from './faults.js';
import { keyOfChain, type Affix, type Affixes, type Chain, type MetConstraints } from './spelling/affixes.js';

/** A root with the affixes that all the forms on this stem have. */
export interface Stem extends Chain {
  root: string;
  /** Equal for stems with the same affixes. */
  shape: string;
}

const NO_AFFIXES: readonly Affix[] = [];

export function makeStem(root: string, before = NO_AFFIXES, after = NO_AFFIXES): Stem {
  return { root, before, after, shape: keyOfChain({ before, after }) };
}

/** Cuts a stem's text after each `&-;`, which ends a prefix, and before each `&+;`, which begins a suffix. */
export function readStem(
  text: string,
  affixes: Affixes,
  metConstraints: MetConstraints,
  at: Syntax.Location,
): Stem {
  if (text.length > LIMITS.formBytes) {
    throw fault(
      at,
      `a stem has at most ${LIMITS.formBytes} characters`,
      'Check for a missing quote or separator.',
    );
  }
  if (!text.includes('&')) return { root: text, before: NO_AFFIXES, after: NO_AFFIXES, shape: '' };
  const prefixes = text.split('&-;');
  const [root, ...suffixes] = prefixes.pop()!.split('&+;');
  if (prefixes.some((prefix) => prefix.includes('&+;'))) {
    throw fault(at, `the stem ${text} has a prefix after a suffix`, 'Put every &-; before the first &+;');
  }
  return makeStem(
    root,
    prefixes.map((prefix) => affixes.affix(prefix, 'prefix', metConstraints, at)),
    suffixes.map((suffix) => affixes.affix(suffix, 'suffix', metConstraints, at)),
  );
}

/** The stem without a matching ending of its root and suffixes. The root must keep a symbol. */
export function cutStem(stem: Stem, endings: readonly Ending[], affixes: Affixes): Stem | undefined {
  const text = stem.after.reduce((start, { deep }) => start + deep, stem.root);
  const match = endings.map((ending) => ending(text)).find(Boolean);
  if (!match?.[0]) return undefined;
  const root = match[0].slice(0, stem.root.length);
  const after: Affix[] = [];
  let rest = match[0].slice(root.length);
  for (const { deep, role, metConstraints } of stem.after) {
    if (rest) after.push(affixes.affix(rest.slice(0, deep.length), role, metConstraints));
    rest = rest.slice(deep.length);
  }
  return makeStem(root, stem.before, after);
}

/** If the text has the ending: what stands before it, and then what each of its classes matched. */
export type Ending = (text: string) => string[] | undefined;

export function compileEnding(tokens: readonly Syntax.Token[], alphabet: Alphabet): Ending {
  const steps = tokens.toReversed().map((token) => {
    if (token.kind === 'string') return token.text;
    const symbols = alphabet.classes.get(token);
    if (symbols.includes(ANY))
      throw fault(token, 'a class with ? cannot match an ending', 'List its symbols.');
    return symbols.map((symbol) => alphabet.deep(symbol));
  });
  return (text) => {
    let end = text.length;
    let matched: string[] = [];
    for (const step of steps) {
      const found = typeof step === 'string' ? step : step.find((symbol) => text.endsWith(symbol, end));
      if (found === undefined || !text.endsWith(found, end)) return undefined;
      if (found !== step) matched = [found, ...matched];
      end -= found.length;
    }
    return [text.slice(0, end), ...matched];
  };
}

/** Gets a stem's text from a lemma, if one of the alternatives fits. */
export interface StemLine {
  at: Syntax.Token;
  apply(lemma: string): string | undefined;
}

export function compileStemLine(
  { at, edits }: Syntax.RowNode & { kind: 'stem' },
  alphabet: Alphabet,
): StemLine {
  const compiled = edits.map(({ ending, replacement }) => {
    const classes: (string | undefined)[] = ending
      .filter(({ kind }) => kind !== 'string')
      .map(({ text }) => text);
    const parts = replacement.map((token) => {
      if (token.kind === 'string') return (alphabet.read(token.text, token), token.text);
      const index = classes.indexOf(token.text);
      if (index < 0)
        throw fault(token, `${token.text} has nothing to copy`, 'Put the same class before the arrow.');
      classes[index] = undefined;
      return index + 1;
    });
    return { ending: compileEnding(ending, alphabet), parts };
  });
  const apply = (lemma: string): string | undefined => {
    for (const { ending, parts } of compiled) {
      const match = ending(lemma);
      if (match)
        return parts.reduce<string>(
          (stem, part) => stem + (typeof part === 'string' ? part : match[part]),
          match[0],
        );
    }
    return undefined;
  };
  return { at, apply };
}
