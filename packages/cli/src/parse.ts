import { version } from '@lemmata/files';
import { nearestName } from '@lemmata/model';
import yargs, { type Argv } from 'yargs';
import { type Arguments, type Command, type OptionTable, UsageError } from './command.js';
import { COMMANDS } from './commands.js';
import { languageList } from './languages.js';

const HELP_WIDTH = 100;

/** Either a command to run, or a text that is the whole answer. */
export type Request = { command: Command; args: Arguments<OptionTable> } | { text: string };

function needsValue(name: string): UsageError {
  return new UsageError(`--${name} needs a value${name === 'lang' ? `. ${languageList()}` : ''}`);
}

/**
 * Operands are words of any language, so yargs must not interpret them. Its positionals would read
 * `007` as a number, drop `-` and take `help` for a request.
 */
function newParser(): Argv {
  return yargs()
    .scriptName('lemmata')
    .locale('en')
    .wrap(HELP_WIDTH)
    .help(false)
    .version(false)
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'populate--': true,
    })
    .fail((message, error) => {
      const valueless = /^Not enough arguments following: (.+)/.exec(message)?.[1];
      throw valueless ? needsValue(valueless) : new UsageError(message || error.message);
    });
}

function suggestion(name: string, candidates: Iterable<string>, prefix = ''): string {
  const nearest = nearestName(name, candidates);
  return nearest ? `; did you mean ${prefix}${nearest}?` : '';
}

async function overview(): Promise<string> {
  const parser = newParser()
    .usage('Usage: lemmata COMMAND [options]')
    .option('version', { type: 'boolean', describe: 'Show the version' })
    .epilog('Run "lemmata COMMAND --help" for the options of a command.');
  for (const [name, load] of COMMANDS) parser.command(name, (await load()).default.summary);
  return parser.getHelp();
}

function unknownOption(flag: string, options: OptionTable): UsageError {
  const [name, names] = [flag.replace(/^-+/, ''), Object.keys(options)];
  const longer = names.find((known) => known.endsWith(`-${name}`));
  const nearest = flag.startsWith('--') && suggestion(longer ?? name, names, '--');
  const hint = nearest || '; put -- before words that start with a dash';
  return new UsageError(`unknown option ${flag}${hint}`);
}

/** Comes before yargs, which suggests nothing for a misspelt option and crashes on `--constructor`. */
function checkNames(flags: string[], options: OptionTable): void {
  const known = Object.entries(options).flatMap(([name, { alias = [], type }]) => [
    `--${name}`,
    ...(type === 'boolean' ? [`--no-${name}`] : []),
    ...[alias].flat().map((other) => (other.length === 1 ? `-${other}` : `--${other}`)),
  ]);
  for (const [flag] of flags.map((argument) => argument.split('='))) {
    if (/^-./.test(flag) && !/^-\d*\.?\d+$/.test(flag) && !known.includes(flag))
      throw unknownOption(flag, options);
  }
}

function checkValues(given: Record<string, unknown>, options: OptionTable): void {
  for (const [name, option] of Object.entries(options)) {
    const value = given[name];
    if (Array.isArray(value) && !option.array && !option.coerce)
      throw new UsageError(`--${name} is given more than once`);
    if (Number.isNaN(value)) throw new UsageError(`--${name} takes a number`);
    if (option.type === 'string' && value === '') throw needsValue(name);
  }
}

async function parseCommand(name: string, command: Command, argv: string[]): Promise<Request> {
  const parser = newParser().usage(`Usage: lemmata ${name} ${command.operands}\n\n${command.summary}`);
  for (const [flag, option] of Object.entries(command.options)) {
    // A switch takes no value, or it would swallow the words `true` and `false`.
    parser.option(flag, { nargs: option.type === 'boolean' ? 0 : 1, ...option });
  }
  for (const [example, meaning] of command.examples ?? []) parser.example(`lemmata ${example}`, meaning);

  const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  if (flags.includes('--help') || flags.includes('-h')) return { text: await parser.getHelp() };

  checkNames(flags, command.options);
  const { _: operands, '--': escaped = [], ...given } = parser.parseSync(argv);
  checkValues(given, command.options);
  const args = { ...given, operands: [...operands, ...(escaped as string[])].map(String) };
  return { command, args: args as Arguments<OptionTable> };
}

/** Reads the arguments that follow `lemmata`. */
export async function parse(argv: readonly string[]): Promise<Request> {
  const [name, ...rest] = argv;
  if (name === undefined) throw new UsageError(`name a command: ${[...COMMANDS.keys()].join(', ')}`);
  if (name === '--version') return { text: version() };
  if (['help', '--help', '-h'].includes(name))
    return rest.length > 0 ? parse([rest[0], '--help']) : { text: await overview() };

  const load = COMMANDS.get(name);
  if (!load) throw new UsageError(`unknown command "${name}"${suggestion(name, COMMANDS.keys())}`);
  return parseCommand(name, (await load()).default, rest);
}
