import type { Syntax } from '@lemmata/ingest';
import type { Alphabet } from '../alphabet.js';
import type { Warn } from '../faults.js';

/** Warns of `&name` without its semicolon, which stays in the forms as it is written. */
export function lintText(text: string, at: Syntax.Location, alphabet: Alphabet, warn: Warn): void {
  const name = text.includes('&') ? alphabet.unclosedReference(text) : undefined;
  if (name === undefined) return;
  warn(
    at,
    `&${name} has no semicolon, and so is plain text in "${text}"`,
    `Write &${name}; or, for a plain &, &&;`,
  );
}

function stringsOf(forms: readonly Syntax.FormNode[]): Syntax.Token[] {
  return forms.flatMap(({ before, stem, after }) => [...before, ...(stem ? [stem] : []), ...after]);
}

export function stringsOfRows(rows: readonly Syntax.RowNode[]): Syntax.Token[] {
  return rows.flatMap((row) => {
    if (row.kind === 'stem')
      return row.edits.flatMap(({ ending, replacement }) => [...ending, ...replacement]);
    return 'forms' in row ? stringsOf(row.forms) : [];
  });
}

/** The tokens of the declarations that may hold lexical text. */
export function stringsOfDeclarations({
  wordRules,
  spellingRules,
  paradigms,
  derivations,
}: Syntax.GrammarTree): Syntax.Token[] {
  return [
    ...wordRules.flatMap((rule) => {
      if (rule.kind === 'affix') return rule.affix.text;
      return rule.kind === 'rule' ? rule.parts.flatMap(({ text }) => text ?? []) : [];
    }),
    ...spellingRules
      .flatMap(({ left, focus, right }) => [...left, ...focus, ...right].flatMap(({ choices }) => choices))
      .flatMap((choice) => ('kind' in choice ? choice : choice.lexical)),
    ...paradigms.flatMap(({ rows }) => stringsOfRows(rows)),
    ...derivations.flatMap(({ lines }) =>
      lines.flatMap(({ cut = [], forms }) => [...cut.flat(), ...stringsOf(forms)]),
    ),
  ];
}
