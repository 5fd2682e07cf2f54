import { Parser } from 'acorn';

const CLAIM = /^\s*\/\/ =>(.*(?:\n\s*\/\/(?! =>).*)*)/;

function isExpression(code: string): boolean {
  try {
    Parser.parse(`(${code}\n)`, { ecmaVersion: 'latest' });
    return true;
  } catch {
    return false;
  }
}

/** The fewest lines of a claim that make a whole value, so that an ordinary comment may follow it. */
function valueOf(claim: string): string {
  const lines = claim.split(/\n\s*\/\//);
  const value = lines.map((_, index) => lines.slice(0, index + 1).join('\n')).find(isExpression);
  if (value === undefined) throw new Error(`"// =>${lines[0]}" is not followed by a JavaScript value`);
  return value;
}

/** Turns each top-level `expression; // => value` of a script into a deep comparison. */
export function withAssertions(code: string): string {
  const statements = Parser.parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body;
  let claims = 0;
  const lines = statements.map((statement) => {
    const text = code.slice(statement.start, statement.end);
    const claim = CLAIM.exec(code.slice(statement.end));
    if (!claim || statement.type !== 'ExpressionStatement') return text;
    claims++;
    return `docsAssert.deepStrictEqual(${text.replace(/;$/, '')}, (${valueOf(claim[1])}\n));`;
  });
  if (claims !== code.split('// =>').length - 1)
    throw new Error('each "// =>" must follow an expression at the top level of the script');
  return ["import docsAssert from 'node:assert';", ...lines].join('\n');
}
