import type { GuesserSettings } from '@lemmata/model';
import { guesserSettings, type Project } from '@lemmata/project';
import { type Arguments, UsageError } from './command.js';

function numberOption(
  name: string,
  most: number,
  describe: string,
): { describe: string; coerce: (text: string) => number } {
  const coerce = (text: string): number => {
    if (!/^(\d+\.?\d*|\.\d+)$/.test(text) || Number(text) > most)
      throw new UsageError(`--${name} takes a number from 0 to ${most}, not "${text}"`);
    return Number(text);
  };
  return { describe, coerce };
}

export const guesserOptions = {
  pruning: numberOption('pruning', 1000, 'More makes the guesser smaller and less accurate [default: 1]'),
  'guesser-only': {
    type: 'boolean',
    describe: 'No dictionary: a guesser that gives every form its own readings',
  },
  confidence: numberOption(
    'confidence',
    1,
    'With --guesser-only: the least share of forms that a gloss must fit [default: 0]',
  ),
} as const;

/** The settings that the flags give. One that would do nothing is refused. */
export function guesserSettingsOf(
  args: Arguments<typeof guesserOptions> & { without?: readonly string[] },
  project: Project,
): GuesserSettings {
  const given = { pruning: args.pruning, only: args['guesser-only'], confidence: args.confidence };
  const { only } = guesserSettings(project, given);
  if (args.without?.includes('guesser') && (given.only || given.pruning !== undefined))
    throw new UsageError(`--${given.only ? 'guesser-only' : 'pruning'} does not go with --without guesser`);
  if (only && given.pruning !== undefined)
    throw new UsageError(
      '--pruning does not go with --guesser-only, which loses no reading. See --confidence',
    );
  if (!only && given.confidence !== undefined)
    throw new UsageError('--confidence needs --guesser-only. See --pruning');
  return given;
}
