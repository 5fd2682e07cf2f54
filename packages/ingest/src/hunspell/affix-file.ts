import type { Report } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';
import { unpack } from '../text/gzip.js';
import { AffixClass, parseCondition } from './affix.js';
import { Conversion } from './conversion.js';
import { FLAG_TYPES, FlagSyntax, leadingNumber, type FlagList } from './flags.js';
import { dictionaryLines, oddLine, refuseWrongEncoding } from './lines.js';

const MARKS = ['NEEDAFFIX', 'FORBIDDENWORD', 'CIRCUMFIX', 'ONLYINCOMPOUND'] as const;
const SWITCHES = ['FULLSTRIP', 'COMPLEXPREFIXES'] as const;
const SPELLS_WORDS = /^\s*([PS]FX|[IO]CONV|IGNORE)\s/;
const JAMO = /[\u1100-\u11ff]/;
export const DAMAGED_FIELD = 'a morphological field is not valid UTF-8, and gets U+FFFD for each stray byte';

type Mark = (typeof MARKS)[number];
type Switch = (typeof SWITCHES)[number];

export interface AffixFileOptions {
  file: string;
  encoding: string;
  report: Report;
  normalization?: 'NFC' | 'none';
}

/** The encoding that an affix file declares for itself and its word list. */
export function declaredEncoding(bytes: Uint8Array, file: string): string {
  const text = Buffer.from(unpack(bytes, file)).toString('latin1');
  const name = /^(?:\xef\xbb\xbf)?[ \t]*SET[ \t]+(\S+)/m.exec(text)?.[1] ?? 'ISO8859-1';
  return name.replace(/^microsoft-|-2533$/gi, '');
}

/** Whether a line deals in parts of letters: the jamo of a Hangul syllable, or a mark on its own. */
function cutsLetters(line: string): boolean {
  return SPELLS_WORDS.test(line) && (JAMO.test(line) || /\p{M}/u.test(toNfc(line)));
}

/** The affixes and settings of a Hunspell .aff file. An odd line gets a warning. */
export class AffixFile {
  readonly prefixes = new Map<string, AffixClass>();
  readonly suffixes = new Map<string, AffixClass>();
  /** The flag that each directive such as NEEDAFFIX names. */
  readonly marks: Partial<Record<Mark, string>> = {};
  readonly switches: Partial<Record<Switch, boolean>> = {};
  readonly conversions = { ICONV: new Conversion(), OCONV: new Conversion() };
  /** Directives that were not acted on, with the line of the first of each. */
  readonly unsupported = new Map<string, number>();
  readonly flags: FlagSyntax;
  /** The characters that IGNORE names. */
  readonly ignored: string;
  /** Whether both files are composed before affixes apply, so that it does not matter how either was saved. */
  readonly composes: boolean;
  /** The first line of the table is its length, so an alias's number is its index. */
  private readonly fieldAliases: (readonly string[])[] = [];
  /** The class whose affixes are being read. */
  private open = { kind: '', flag: '', crosses: false, remaining: 0, line: 0 };
  private line = 0;
  private readonly lines: string[];

  constructor(
    bytes: Uint8Array,
    private readonly options: AffixFileOptions,
  ) {
    this.lines = dictionaryLines(bytes, options).map((text) => (/^\s*#/.test(text) ? '' : text));
    this.composes = options.normalization !== 'none' && !this.lines.some(cutsLetters);
    const rows = this.lines.map((text) =>
      (this.composes ? toNfc(text) : text).split(/[ \t]+/).filter(Boolean),
    );
    const affixTexts = rows.flatMap(([kind, , , affix]) =>
      /^[PS]FX$/.test(kind) && affix ? affix.split('/', 1) : [],
    );
    refuseWrongEncoding(affixTexts, bytes, options);

    // These settings hold for the lines above them too.
    const setting = (name: string): string => rows.findLast(([directive]) => directive === name)?.[1] ?? '';
    const hasStrayFlags = rows.some(
      ([kind, flag]) => /^([PS]FX|AF)$/.test(kind) && flag?.isWellFormed() === false,
    );
    this.flags = new FlagSyntax(setting('FLAG'), hasStrayFlags);
    this.ignored = setting('IGNORE').toWellFormed();
    this.readEach(rows, (directive, values) => this.readAlias(directive, values));
    this.readEach(rows, (directive, values) => this.read(directive, values));
    this.closeClass();
  }

  /** The morphological fields among `values`, up to any comment. */
  fieldsOf(values: readonly string[]): readonly string[] {
    if (values.length === 0) return values;
    const alias = /^0*[1-9]\d*$/.test(values[0]) ? this.fieldAliases[Number(values[0])] : undefined;
    return (alias ?? beforeComment(values)).map((value) => value.toWellFormed());
  }

  withoutIgnored(text: string): string {
    return this.ignored ? [...text].filter((letter) => !this.ignored.includes(letter)).join('') : text;
  }

  private readEach(rows: readonly string[][], read: (directive: string, values: string[]) => void): void {
    for (const [index, [directive, ...values]] of rows.entries()) {
      this.line = index + 1;
      if (directive) read(directive, values);
    }
  }

  private warn(message: string, remedy: string, line = this.line): void {
    const { file, report } = this.options;
    report(oddLine(file, this.lines, line, message, remedy));
  }

  private checked({ flags, oddity }: FlagList): readonly string[] {
    if (oddity) this.warn(oddity, 'Write flags as FLAG and AF define them.');
    return flags;
  }

  private readAlias(directive: string, values: string[]): void {
    if (directive === 'AF') this.checked(this.flags.addAlias(values[0] ?? ''));
    else if (directive === 'AM') {
      this.fieldAliases.push(beforeComment(values));
      if (!beforeComment(values).join('').isWellFormed()) this.warn(DAMAGED_FIELD, 'Retype it.');
    }
  }

  private read(directive: string, values: string[]): void {
    const [value = '', second] = values;
    const { open } = this;
    const mark = MARKS.find((name) => name === (directive === 'PSEUDOROOT' ? 'NEEDAFFIX' : directive));
    // Within a class, Hunspell looks only at the flag.
    if (
      open.remaining > 0 &&
      second &&
      this.flags.one(value) === open.flag &&
      !this.isNewClass(directive, values)
    ) {
      if (directive !== open.kind)
        this.warn(`${directive} is read as ${open.kind} here`, `Write ${open.kind}.`);
      this.readAffix(values);
    } else if (directive === 'PFX' || directive === 'SFX') this.readHeader(directive, values);
    else if (mark) this.marks[mark] = this.flags.one(value);
    else if (SWITCHES.includes(directive as Switch)) this.switches[directive as Switch] = true;
    else if (directive === 'ICONV' || directive === 'OCONV')
      this.readConversion(this.conversions[directive], values);
    else if (directive === 'FLAG') {
      if (!FLAG_TYPES.includes(value))
        this.warn(`the unknown flag type "${value}" is passed over`, `Use one of ${FLAG_TYPES.join(', ')}.`);
    } else if (!/^(SET|AF|AM|IGNORE)$/.test(directive) && !this.unsupported.has(directive))
      this.unsupported.set(directive, this.line);
  }

  private readConversion(conversion: Conversion, values: string[]): void {
    const [from = '', to = ''] = values;
    const isCount = /^\d+$/.test(from) && beforeComment(values).length === 1;
    if (isCount) return;
    if (to && (from + to).isWellFormed()) conversion.add(from, to);
    else
      this.warn(
        'this conversion is left out',
        'Write a text and what replaces it, in the encoding that SET names.',
      );
  }

  private isNewClass(directive: string, [, crosses, count]: string[]): boolean {
    return directive !== this.open.kind && /^[YN]$/.test(crosses) && /^\d+$/.test(count);
  }

  private closeClass(): void {
    const { remaining, line } = this.open;
    this.open.remaining = 0;
    if (remaining > 0)
      this.warn(
        `this class has ${remaining} fewer affixes than it says`,
        'Correct the count, or check that the file is whole.',
        line,
      );
  }

  private readHeader(kind: string, [name = '', crosses = '', count = '']: string[]): void {
    const flag = this.flags.one(name);
    const remedy = `Write a header as ${kind} flag Y count, or with N for no cross product.`;
    if (/^\D/.test(crosses) && /^\d/.test(count) && !count.includes('/')) {
      this.closeClass();
      const remaining = leadingNumber(count);
      this.open = { kind, flag, crosses: crosses.startsWith('Y'), remaining, line: this.line };
      if (!/^[YN] \d+$/.test(`${crosses} ${count}`))
        this.warn(`this header is read as ${this.open.crosses ? 'Y' : 'N'} ${remaining}`, remedy);
    } else if (this.open.kind === kind && this.open.flag === flag)
      this.warn(
        `this affix is left out: the class on line ${this.open.line} has more than it says`,
        'Correct its count.',
      );
    else this.warn('this affix is left out: it stands under no header of its class', remedy);
  }

  private readAffix([, strip, affix, conditionText = '.', ...fields]: string[]): void {
    const { kind, flag, crosses } = this.open;
    this.open.remaining--;
    const isPrefix = kind === 'PFX';
    const leaveOut = (cause: string): void =>
      this.warn(
        `this affix is left out: ${cause}`,
        `Write it as ${kind} flag strip affix[/flags] condition.`,
      );
    if (affix === undefined) return leaveOut('it has too few fields');
    const [add, flags = ''] = affix.split(/\/(.*)/s);
    const condition = parseCondition(conditionText, isPrefix);
    if (!condition) return leaveOut('it leaves a [ open');
    if (!(strip + add).isWellFormed()) return leaveOut('it is not valid UTF-8');
    if (!beforeComment(fields).join('').isWellFormed()) this.warn(DAMAGED_FIELD, 'Retype it.');
    const classes = isPrefix ? this.prefixes : this.suffixes;
    if (!classes.has(flag)) classes.set(flag, new AffixClass(isPrefix));
    classes.get(flag)!.affixes.push({
      flag,
      isPrefix,
      crosses,
      strip: strip === '0' ? '' : strip,
      add: add === '0' ? '' : this.withoutIgnored(add),
      condition,
      continuation: this.checked(this.flags.list(flags)),
      fields: this.fieldsOf(fields),
    });
  }
}

function beforeComment(values: readonly string[]): readonly string[] {
  const comment = values.findIndex((value) => value.startsWith('#'));
  return comment < 0 ? values : values.slice(0, comment);
}
