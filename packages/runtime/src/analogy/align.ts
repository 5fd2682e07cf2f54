/** The longest run that a form and its lemma share: where it starts in each, and its length. */
export interface Alignment {
  formStart: number;
  lemmaStart: number;
  kept: number;
}

/** A form and its lemma, in any encoding. Places and lengths count that encoding's units. */
export interface WordPair {
  formLength: number;
  /** How many units, in whole characters, the two have in common from these places on. */
  shared(formStart: number, lemmaStart: number): number;
}

/** When a run after a prefix is believed. Short runs occur by chance. */
export interface Thresholds {
  longestPrefix: number;
  /** Whether the lemma may be the one with the prefix. */
  eitherWay?: boolean;
  /** Asked of each run that is longer than the best so far. */
  accepts(kept: number, best: number, prefixLength: number): boolean;
}

/** Finds a lemma in its form: `nejmladší` has four units of `mladý` from its third on. Of equal runs, the first. */
export function align(pair: WordPair, thresholds: Thresholds): Alignment {
  const { longestPrefix, eitherWay } = thresholds;
  let formStart = 0;
  let lemmaStart = 0;
  let kept = pair.shared(0, 0);
  for (let skip = 1; skip <= longestPrefix && (eitherWay || skip + kept < pair.formLength); skip++) {
    for (let inForm = eitherWay ? 0 : skip; inForm <= skip; inForm += skip) {
      const run = pair.shared(inForm, skip - inForm);
      if (run <= kept || !thresholds.accepts(run, kept, skip)) continue;
      formStart = inForm;
      lemmaStart = skip - inForm;
      kept = run;
    }
  }
  return { formStart, lemmaStart, kept };
}

/** How many UTF-16 units two texts have in common from these places on, in whole characters. */
export function sharedLength(left: string, right: string, leftStart = 0, rightStart = 0): number {
  const most = Math.min(left.length - leftStart, right.length - rightStart);
  let shared = 0;
  while (shared < most && left.charCodeAt(leftStart + shared) === right.charCodeAt(rightStart + shared))
    shared++;
  const splitsCharacter = shared > 0 && (left.charCodeAt(leftStart + shared - 1) & 0xfc00) === 0xd800;
  return splitsCharacter ? shared - 1 : shared;
}

export function pairOfTexts(form: string, lemma: string): WordPair {
  return {
    formLength: form.length,
    shared: (formStart, lemmaStart) => sharedLength(form, lemma, formStart, lemmaStart),
  };
}
