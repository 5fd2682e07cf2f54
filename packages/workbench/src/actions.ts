import { ADDITIONS, CLEARINGS, type Correction } from '@lemmata/suggest';
import { Refusal } from './guards.js';
import type { Api, Input, Names, Output } from './protocol.js';
import type { Session } from './session.js';

export type Action = (input: Record<string, unknown>) => unknown;

/** The page's side of each action is typed, but a request may hold anything. */
type Actions = {
  [Name in keyof Api]: (input: Record<keyof Input<Name>, unknown>) => Output<Name> | Promise<Output<Name>>;
};

function text(value: unknown): string {
  if (typeof value === 'string' && value.isWellFormed()) return value;
  throw new Refusal(400, 'expected text');
}

function list<Item>(value: unknown, itemOf: (item: unknown) => Item): Item[] {
  if (Array.isArray(value)) return value.map(itemOf);
  throw new Refusal(400, 'expected a list');
}

function correction(value: unknown): Correction {
  const { tag, features, forms } = Object(value) as Record<string, unknown>;
  return {
    tag: text(tag),
    features: list(features, text),
    forms: list(forms, (form) => text(form).normalize()),
  };
}

function oneOf<Name extends string>(names: readonly Name[], value: unknown): Name {
  const known = names.find((name) => name === value);
  if (known) return known;
  throw new Refusal(400, `expected one of ${names.join(', ')}`);
}

/** What the page may ask for, by path. */
export function actionsOf(session: Session, names: Names): Map<string, Action> {
  const actions: Actions = {
    start: () => ({ names, ...session.start() }),
    propose: ({ word }) => session.propose(text(word)),
    rate: ({ words }) => session.rate(list(words, text)),
    preview: ({ entry }) => session.preview(text(entry)),
    match: ({ word, entry, corrections }) =>
      session.match(text(word), text(entry), list(corrections, correction)),
    explain: ({ word }) => session.explain(text(word)),
    accept: ({ word, entry, clears, adds = 'all' }) =>
      session.accept(text(word), text(entry), oneOf(CLEARINGS, clears), oneOf(ADDITIONS, adds)),
    skip: ({ word }) => session.skip(text(word)),
    undo: () => session.undo(),
  };
  return new Map(Object.entries(actions).map(([name, action]) => [`/api/${name}`, action as Action]));
}
