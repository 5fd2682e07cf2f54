import type { Report } from '@lemmata/model';
import { unpack } from '../text/gzip.js';
import { decodeWithoutComments } from '../text/text.js';
import { AffixClass, parseCondition } from './affix.js';

const FLAG_TYPES = ['long', 'num', 'UTF-8'];
const MARKS = ['NEEDAFFIX', 'FORBIDDENWORD', 'CIRCUMFIX', 'ONLYINCOMPOUND'] as const;
const SWITCHES = ['FULLSTRIP', 'COMPLEXPREFIXES'] as const;

type Mark = (typeof MARKS)[number];
type Switch = (typeof SWITCHES)[number];

/** The encoding that an affix file declares for itself and its word list. */
export function declaredEncoding(bytes: Uint8Array, file: string): string {
  const text = Buffer.from(unpack(bytes, file)).toString('latin1');
  const name = /^(?:\xef\xbb\xbf)?[ \t]*SET[ \t]+(\S+)/m.exec(text)?.[1] ?? 'ISO8859-1';
  return name.replace(/^microsoft-|-2533$/gi, '');
}

/** The affixes and settings of a Hunspell .aff file. */
export class AffixFile {
  readonly prefixes = new Map<string, AffixClass>();
  readonly suffixes = new Map<string, AffixClass>();
  /** The flag that each directive such as NEEDAFFIX names. */
  readonly marks: Partial<Record<Mark, string>> = {};
  readonly switches: Partial<Record<Switch, boolean>> = {};
  /** Directives that were not acted on, with the line of the first of each. */
  readonly unsupported = new Map<string, number>();
  private flagType = '';
  private ignored = '';
  /** The first line of either table is its length, so an alias's number is its index. */
  private readonly flagAliases: (readonly string[] | undefined)[] = [];
  private readonly fieldAliases: (readonly string[])[] = [];
  /** The class whose affixes are being read. */
  private open = { kind: '', flag: '', crosses: false, remaining: 0, line: 0 };
  private line = 0;
  private readonly lines: string[];

  constructor(
    bytes: Uint8Array,
    private readonly options: { file: string; encoding: string; report: Report },
  ) {
    this.lines = decodeWithoutComments(bytes, options).split('\n');
    for (const text of this.lines) {
      this.line++;
      const [directive, ...values] = text
        .normalize()
        .split(/[ \t]+/)
        .filter(Boolean);
      if (directive && !directive.startsWith('#')) this.read(directive, values);
    }
    this.closeClass();
  }

  /** The flags in the text after a slash, or undefined if it is not a list of flags. */
  flagsOf(text: string): readonly string[] | undefined {
    return text !== '' && this.flagAliases.length > 0
      ? aliased(this.flagAliases, text)
      : this.splitFlags(text);
  }

  /** The morphological fields among `values`, up to any comment. */
  fieldsOf(values: string[]): readonly string[] {
    return aliased(this.fieldAliases, values[0] ?? '') ?? beforeComment(values);
  }

  withoutIgnored(text: string): string {
    return this.ignored ? [...text].filter((letter) => !this.ignored.includes(letter)).join('') : text;
  }

  private splitFlags(text: string): string[] | undefined {
    if (this.flagType === 'long') return [...new Set(text.match(/..?/gsu))];
    if (this.flagType !== 'num') return [...new Set(text)];
    return /^[\d,]*$/.test(text)
      ? [...new Set(text.split(',').filter(Boolean).map(withoutLeadingZeros))]
      : undefined;
  }

  private flagNamed(text: string): string {
    return this.flagType === 'num'
      ? withoutLeadingZeros(text)
      : [...text].slice(0, this.flagType === 'long' ? 2 : 1).join('');
  }

  private fault(message: string, remedy: string, line = this.line): void {
    const { file, report } = this.options;
    report({ severity: 'error', message, position: { file, line }, excerpt: this.lines[line - 1], remedy });
  }

  private read(directive: string, values: string[]): void {
    const [value = ''] = values;
    const mark = MARKS.find((name) => name === (directive === 'PSEUDOROOT' ? 'NEEDAFFIX' : directive));
    if (directive === 'PFX' || directive === 'SFX') this.readAffix(directive, values);
    else if (mark) this.marks[mark] = this.flagNamed(value);
    else if (SWITCHES.includes(directive as Switch)) this.switches[directive as Switch] = true;
    else if (directive === 'AF') this.flagAliases.push(this.splitFlags(value));
    else if (directive === 'AM') this.fieldAliases.push(beforeComment(values));
    else if (directive === 'IGNORE') this.ignored = value;
    else if (directive === 'FLAG') {
      this.flagType = value;
      if (!FLAG_TYPES.includes(value))
        this.fault(`unknown flag type "${value}"`, `Use one of ${FLAG_TYPES.join(', ')}.`);
    } else if (directive !== 'SET' && !this.unsupported.has(directive))
      this.unsupported.set(directive, this.line);
  }

  private closeClass(): void {
    const { remaining, line } = this.open;
    this.open.remaining = 0;
    if (remaining > 0)
      this.fault(
        `this class has ${remaining} fewer rules than it says`,
        'Correct the count, or check that the file is whole.',
        line,
      );
  }

  private readAffix(kind: string, values: string[]): void {
    const flag = this.flagNamed(values[0] ?? '');
    const isOfOpenClass = this.open.kind === kind && this.open.flag === flag;
    if (isOfOpenClass && this.open.remaining > 0) return this.readAffixLine(values);
    if (/^[YN]$/.test(values[1]) && /^\d+$/.test(values[2])) {
      this.closeClass();
      this.open = { kind, flag, crosses: values[1] === 'Y', remaining: Number(values[2]), line: this.line };
    } else if (isOfOpenClass)
      this.fault(`the class on line ${this.open.line} has more rules than it says`, 'Correct its count.');
    else
      this.fault(
        'expected the header of an affix class',
        `Write it as ${kind} flag Y count, or with N for no cross product.`,
      );
  }

  private readAffixLine([, strip, affix, conditionText = '.', ...fields]: string[]): void {
    const { kind, flag, crosses } = this.open;
    this.open.remaining--;
    const isPrefix = kind === 'PFX';
    const [add, flags = ''] = affix?.split(/\/(.*)/s) ?? [];
    const condition = parseCondition(conditionText, isPrefix);
    const continuation = this.flagsOf(flags);
    if (add === undefined || !condition || !continuation) {
      const cause =
        add === undefined ? 'has too few fields' : condition ? 'has faulty flags' : 'leaves a [ open';
      return this.fault(`this rule ${cause}`, `Write it as ${kind} flag strip affix[/flags] condition.`);
    }
    const classes = isPrefix ? this.prefixes : this.suffixes;
    if (!classes.has(flag)) classes.set(flag, new AffixClass(isPrefix));
    classes.get(flag)!.affixes.push({
      flag,
      isPrefix,
      crosses,
      strip: strip === '0' ? '' : strip,
      add: add === '0' ? '' : this.withoutIgnored(add),
      condition,
      continuation,
      fields: this.fieldsOf(fields),
    });
  }
}

function aliased<Value>(table: readonly Value[], number: string): Value | undefined {
  return /^0*[1-9]\d*$/.test(number) ? table[Number(number)] : undefined;
}

function beforeComment(values: string[]): string[] {
  const comment = values.findIndex((value) => value.startsWith('#'));
  return comment < 0 ? values : values.slice(0, comment);
}

function withoutLeadingZeros(number: string): string {
  return number.replace(/^0+(?=\d)/, '');
}
