import { type ClassedStem, LIMITS, type OpenForm } from '@lemmata/model';
import { isStableInNfc, sharedLength, toNfc } from '@lemmata/runtime/internal';
import { LONGEST_PREFIX_BYTES } from './edit-table.js';

const MOST_BYTES_A_UNIT = 3;
const LONGEST_TEXT = LIMITS.formBytes / MOST_BYTES_A_UNIT;
/** Alignment takes a shorter run for chance. */
const LEAST_BODY = 2;

/** A way to divide a class's heads: each is one of the `prefixes`, and then `start`, with which a lemma may begin. */
interface Division {
  start: string;
  prefixes: string[];
}

function isWithinReach(prefix: string): boolean {
  return (
    prefix.length * MOST_BYTES_A_UNIT <= LONGEST_PREFIX_BYTES ||
    Buffer.byteLength(prefix) <= LONGEST_PREFIX_BYTES
  );
}

function divisionsOf(heads: readonly string[]): Division[] {
  const divisions: Division[] = [];
  for (let at = 0; at <= heads[0].length; at++) {
    const start = heads[0].slice(at);
    if (!start.isWellFormed() || !heads.every((head) => head.endsWith(start))) continue;
    const prefixes = heads.map((head) => head.slice(0, head.length - start.length)).filter(Boolean);
    if (prefixes.every(isWithinReach)) divisions.push({ start, prefixes });
  }
  return divisions;
}

/**
 * Tells which stems of one class have the same edits, without spelling their forms.
 *
 * The body is what a lemma and its stem start with in common, so a form is a prefix, the body and a rest. If the body
 * occurs nowhere else where a lemma is looked for, every form aligns with the lemma at the body. Its edit then
 * depends only on what follows the body in the stem and in the lemma, and that is the key.
 */
export class StemKeys {
  private readonly divisions: Division[];
  /** Each distinct tail, after a line end. */
  private readonly tails: string;
  private readonly longestTail: number;
  private readonly longestStem: number;
  private readonly hasStableAffixes: boolean;

  constructor(
    private readonly forms: readonly OpenForm[],
    private readonly normalizes: boolean,
  ) {
    const heads = [...new Set(forms.map(({ head }) => head))];
    this.tails = `\n${[...new Set(forms.map(({ tail }) => tail))].join('\n')}`;
    this.longestTail = forms.reduce((most, { tail }) => Math.max(most, tail.length), 0);
    const affixes = heads.join('\n') + this.tails;
    this.divisions = heads.length > 0 && affixes.isWellFormed() ? divisionsOf(heads) : [];
    this.hasStableAffixes = isStableInNfc(affixes);
    this.longestStem = forms.reduce(
      (least, { head, tail }) => Math.min(least, LONGEST_TEXT - head.length - tail.length),
      LONGEST_TEXT,
    );
  }

  /** Nothing if the stem must be taken row by row, as any that may be faulty must. */
  keyOf({ lemma: written, stem }: ClassedStem): string | undefined {
    const isStable = isStableInNfc(written);
    const lemma = this.normalizes && !isStable ? toNfc(written) : written;
    if (stem.length > this.longestStem || lemma.length > LONGEST_TEXT) return undefined;
    if (!(isStable || lemma.isWellFormed()) || !this.staysAsSpelled(stem)) return undefined;
    for (const { start, prefixes } of this.divisions) {
      if (!lemma.startsWith(start)) continue;
      const shared = sharedLength(lemma, stem, start.length);
      const body = lemma.slice(0, start.length + shared);
      if (body.length < LEAST_BODY) continue;
      const rest = stem.slice(shared);
      if (prefixes.some((prefix) => occursEarly(body, prefix)) || this.occursLate(body, rest)) break;
      return String.fromCharCode(start.length, rest.length) + rest + lemma.slice(body.length);
    }
    return undefined;
  }

  private staysAsSpelled(stem: string): boolean {
    if (this.hasStableAffixes && isStableInNfc(stem)) return true;
    if (!stem.isWellFormed()) return false;
    if (!this.normalizes) return true;
    const text = this.forms.map(({ head, tail }) => head + stem + tail).join('\n');
    return text.normalize() === text;
  }

  /** Whether some form may have the body again, near enough to its first place. Units stand in for bytes, being fewer. */
  private occursLate(body: string, rest: string): boolean {
    const stem = body + rest;
    for (let at = 1; at < stem.length && at <= LONGEST_PREFIX_BYTES; at++) {
      if (stem.charCodeAt(at) !== body.charCodeAt(0)) continue;
      const shared = sharedLength(stem, body, at);
      if (shared === body.length) return true;
      if (at + shared === stem.length && this.tails.includes(`\n${body.slice(shared)}`)) return true;
    }
    return (
      stem.length <= LONGEST_PREFIX_BYTES && body.length <= this.longestTail && this.tails.includes(body)
    );
  }
}

function occursEarly(body: string, prefix: string): boolean {
  return prefix.includes(body[0]) && (prefix + body).indexOf(body) < prefix.length;
}
