import type { Syntax } from '@lemmata/ingest';
import { InputError, nearestName, type Diagnostic, type Position } from '@lemmata/model';
import { GRAMMAR_LIMITS } from './limits.js';

export function positionOf({ line, column }: Syntax.Location): Position {
  return { file: line.file, line: line.number, column };
}

export type Warn = (at: Syntax.Location, message: string, remedy?: string) => void;

export function warning(at: Syntax.Location, message: string, remedy?: string): Diagnostic {
  return { severity: 'warning', message, remedy, position: positionOf(at), excerpt: at.line.text };
}

export function fault(at: Syntax.Location, message: string, remedy?: string): InputError {
  return new InputError([{ ...warning(at, message, remedy), severity: 'error' }]);
}

/** Suggests the nearest of `names`, or failing that gives the other remedy. */
export function suggestion(name: string, names: Iterable<string>, otherwise: string): string {
  const nearest = nearestName(name, names);
  return nearest === undefined ? otherwise : `Did you mean ${nearest}?`;
}

/** Equal for diagnostics that say the same of one place, as those from the columns of one row do. */
export function keyOfDiagnostic({ position, message }: Diagnostic): string {
  return [position?.file, position?.line, position?.column, message].join('\n');
}

/** Collects errors, each once, so that one run reports several. */
export class Faults {
  private readonly seen = new Map<string, Diagnostic>();
  private failed = false;

  constructor(earlier: readonly Diagnostic[] = []) {
    this.add(earlier);
  }

  /** Runs a step for each item, and files the errors that it raises. */
  each<Item>(items: Iterable<Item>, step: (item: Item) => unknown): void {
    for (const item of items) {
      if (this.seen.size > GRAMMAR_LIMITS.shownErrors) return;
      try {
        step(item);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.failed = true;
        this.add(error.diagnostics);
      }
    }
  }

  /** Maps the items, and leaves out those that raise an error. */
  map<Item, Result>(items: Iterable<Item>, step: (item: Item) => Result): Result[] {
    const results: Result[] = [];
    this.each(items, (item) => results.push(step(item)));
    return results;
  }

  throwIfAny(): void {
    if (this.seen.size === 0 && !this.failed) return;
    const errors = [...this.seen.values()].slice(0, GRAMMAR_LIMITS.shownErrors);
    const files = [...new Set(errors.map(({ position }) => position?.file))];
    errors.sort(
      ({ position: one }, { position: other }) =>
        files.indexOf(one?.file) - files.indexOf(other?.file) ||
        (one?.line ?? 0) - (other?.line ?? 0) ||
        (one?.column ?? 0) - (other?.column ?? 0),
    );
    if (this.seen.size > errors.length) errors.push({ severity: 'note', message: 'there are more errors' });
    throw new InputError(errors);
  }

  private add(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.seen.set(keyOfDiagnostic(diagnostic), diagnostic);
  }
}

/** The cached result of `make`. A cached error is thrown again, and `Faults` then counts it once. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | InputError | undefined; set(key: Key, value: Value | InputError): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    try {
      value = make();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      value = error;
    }
    cache.set(key, value);
  }
  if (value instanceof InputError) throw value;
  return value;
}
