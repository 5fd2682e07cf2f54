/** A place in a source. Lines and columns count from 1. */
export interface Position {
  file: string;
  line?: number;
  column?: number;
}

/** A fault in, or a remark on, the user's input. */
export interface Diagnostic {
  severity: 'error' | 'warning' | 'note';
  /** What was expected and what was found. */
  message: string;
  position?: Position;
  /** The offending line, shown under the message with a caret at the column. */
  excerpt?: string;
  /** What to do about it. */
  remedy?: string;
}

/** Receives diagnostics as they are found. It may throw an `InputError` to end a run that has too many. */
export type Report = (diagnostic: Diagnostic) => void;

const EXCERPT_WIDTH = 120;

/** Makes control characters visible, one for one, so that users' text cannot drive a terminal. */
function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return code === 9 ? '→' : code < 32 ? String.fromCharCode(0x2400 + code) : '␦';
  });
}

function codeFrame(excerpt: string, position: Position | undefined): string[] {
  const column = position?.column;
  const start = Math.max(0, (column ?? 0) - EXCERPT_WIDTH + 20);
  const lead = start > 0 ? '…' : '';
  const trail = excerpt.length > start + EXCERPT_WIDTH ? '…' : '';
  const gutter = String(position?.line ?? '');
  const lines = [`  ${gutter} | ${lead}${visible(excerpt.slice(start, start + EXCERPT_WIDTH))}${trail}`];
  if (column) lines.push(`  ${' '.repeat(gutter.length)} | ${' '.repeat(lead.length + column - start - 1)}^`);
  return lines;
}

/** `file:line:column: error: message`, then the code frame and the remedy. */
export function formatDiagnostic({ severity, message, position, excerpt, remedy }: Diagnostic): string {
  const place = position
    ? `${[position.file, position.line, position.column].filter(Boolean).join(':')}: `
    : '';
  return [
    visible(`${place}${severity}: ${message}`),
    ...(excerpt === undefined ? [] : codeFrame(excerpt, position)),
    ...(remedy ? [`  ${visible(remedy)}`] : []),
  ].join('\n');
}

/** The user's mistake, as opposed to a bug of ours: it is shown without a stack. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(fault: Omit<Diagnostic, 'severity'> | readonly Diagnostic[]) {
    const diagnostics = 'message' in fault ? [{ severity: 'error' as const, ...fault }] : fault;
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }
}
