import { marked, type Tokens } from 'marked';

/** A fenced block of a page that the docs test acts on. */
export type Sample = { line: number } & (
  | { kind: 'file'; name: string; text: string }
  | { kind: 'command'; command: string; output: string }
  | { kind: 'script'; code: string }
);

/** The `$ ` lines of a console block, each with the lines below it. A line that ends in `\` goes on. */
function commandsOf(text: string, firstLine: number): Sample[] {
  let line = firstLine;
  return text.split(/^(?=\$ )/m).map((part) => {
    const match = /^\$ ((?:.*\\\n)*.*)\n?([^]*)$/.exec(part);
    if (!match) throw new Error(`line ${line}: a console block must start with "$ "`);
    const sample: Sample = { kind: 'command', line, command: match[1], output: match[2] };
    line += part.split('\n').length - 1;
    return sample;
  });
}

export function samplesOf(markdown: string): Sample[] {
  const samples: Sample[] = [];
  let offset = 0;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== 'code') return;
    const { lang = '', text, raw } = token as Tokens.Code;
    offset = markdown.indexOf(raw.split('\n')[0], offset);
    const line = markdown.slice(0, offset).split('\n').length + 1;
    offset += raw.length;
    const words = lang.split(/\s+/);
    const name = words.find((word) => word.startsWith('file='))?.slice('file='.length);
    if (name) samples.push({ kind: 'file', line, name, text: `${text}\n` });
    else if (words[0] === 'console') samples.push(...commandsOf(text, line));
    if (words[0] === 'js' && words.includes('run')) samples.push({ kind: 'script', line, code: text });
  });
  return samples;
}
