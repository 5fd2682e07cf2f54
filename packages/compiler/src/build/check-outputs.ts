import { checkWritable, refuseForeign, refuseInputs } from '@lemmata/files';
import type { Project } from '@lemmata/project';
import { MAGIC } from '@lemmata/runtime/internal';

/** Refuses outputs that cannot be written, or that would replace a source. */
export function checkOutputs(project: Project, paths: Record<'lex' | 'zst' | 'report', string>): void {
  Object.values(paths).forEach(checkWritable);
  refuseInputs(Object.values(paths), project.files);
  // A build also reads files whose names it never learns: a module's imports, and the one behind standard input.
  if (!paths.lex.endsWith('.lex')) refuseForeign(paths.lex, Uint8Array.from(MAGIC), 'a compiled lexicon');
}
