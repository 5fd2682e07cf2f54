export { formatDiagnostic, InputError } from './diagnostic.js';
export type { Diagnostic, Position, Report } from './diagnostic.js';
export { entryOfRow, PLACES } from './entry.js';
export type {
  ByteRow,
  Endstring,
  Entry,
  EntrySink,
  Morpheme,
  MorphemePattern,
  MorphemeRole,
  Place,
} from './entry.js';
export { entryCount, listEntries, pourEntries, pourStem } from './classed-stem.js';
export type { ClassedStem, OpenForm, OpenReading, StemSink } from './classed-stem.js';
export { LIMITS } from './limits.js';
export type { LexiconMetadata, SourceCredit } from './metadata.js';
export type { Morph } from './morph.js';
export { editDistance, nearestName } from './nearest.js';
export type { FactoredEntries, Lexeme, Paradigm, Slot, Stems } from './factored.js';
export { compareText, hashText, Interner } from './interner.js';
export type { CompoundSettings } from './compounds.js';
export type { GuesserSettings, GuessTables, LemmaEdit, Successors, TailTrust } from './guesser.js';
export { isGuesserOnly } from './guesser-only.js';
export type { Hooks, Progress } from './hooks.js';
export { aligned, counted, grouped, printable } from './printing.js';
export type { SpellingVariants } from './spelling.js';
export type { SpillStore } from './spill-store.js';
export type { TextSettings } from './text-settings.js';
export type { Origin, WrittenContextRule, WrittenFeature, WrittenItem, WrittenMapping } from './context.js';
export { shellQuoted } from './printing.js';
