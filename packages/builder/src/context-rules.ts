import {
  compareText,
  type Diagnostic,
  InputError,
  nearestName,
  type Origin,
  type Report,
  type WrittenContextRule,
  type WrittenFeature,
  type WrittenItem,
} from '@lemmata/model';
import {
  type ContextRule,
  type ContextTest,
  END,
  FORM_TEST,
  LEMMA_TEST,
  MAX_CONTEXT_RULES,
  MAX_RULE_VARIABLES,
  MAX_TEXT_UNITS,
  START,
  UPOS_TEST,
} from '@lemmata/runtime/internal';

/** The values that each feature has in the lexicon's tags. */
export type FeatureValues = ReadonlyMap<string, ReadonlySet<string>>;

/** What a rule may ask of any word, though no tag says it. */
const WORD_FEATURES = ['Capital', 'Known'].map((name) => [name, new Set(['Yes', 'No'])] as const);

/** Checks context rules against the lexicon's tags, and brings them to the form that the file holds. */
class RuleResolver {
  readonly errors: Diagnostic[] = [];

  constructor(
    private readonly known: FeatureValues,
    private readonly report: Report | undefined,
  ) {}

  resolve({ items, weight, origin }: WrittenContextRule): ContextRule {
    const features = items.flatMap((item) => item.features);
    const variables = [...new Set(features.flatMap(({ variable }) => variable ?? []))];
    if (variables.length > MAX_RULE_VARIABLES)
      this.refuse(origin, `a context rule has at most ${MAX_RULE_VARIABLES} variables`, 'Divide it in two.');
    for (const variable of variables) {
      const uses = features.filter((feature) => feature.variable === variable);
      if (uses.length === 1)
        this.warn(
          uses[0].origin,
          `$${variable} stands only once in this rule`,
          'Check its name, or write =? for any value.',
        );
    }
    const resolved = items.map((item) => ({ tests: this.testsOf(item, variables), repeats: item.repeats }));
    const texts = resolved.flatMap(({ tests }) => tests.flatMap(({ name, values }) => [name, ...values]));
    if (texts.some((text) => text.length > MAX_TEXT_UNITS))
      this.refuse(origin, `a text of this rule passes ${MAX_TEXT_UNITS} characters`, 'Shorten it.');
    return { items: resolved, weight };
  }

  private testsOf({ types, lemmas, forms, features }: WrittenItem, variables: string[]): ContextTest[] {
    const among = (name: string, values: string[], negated = false): ContextTest[] =>
      values.length > 0 ? [{ name, values, negated, variable: 0 }] : [];
    const smallForms = forms.map((form) => form.toLowerCase().replaceAll('’', "'"));
    return [
      ...(types.length > 0 ? among(UPOS_TEST, types) : among(UPOS_TEST, [START, END], true)),
      ...among(LEMMA_TEST, lemmas),
      ...among(FORM_TEST, smallForms),
      ...features.map((feature) => ({
        name: this.nameOf(feature),
        values: feature.values,
        negated: feature.negated,
        variable: variables.indexOf(feature.variable ?? '') + 1,
      })),
    ];
  }

  private nameOf({ name, values, origin }: WrittenFeature): string {
    if (name === undefined) return this.nameOfValues(values, origin);
    const known = this.known.get(name);
    if (!known) this.warnOfUnknown(origin, `the feature ${name}`, nearestName(name, this.known.keys()));
    for (const value of values.filter((value) => known && !known.has(value)))
      this.warnOfUnknown(origin, `${name}=${value}`, nearestName(value, known!));
    return name;
  }

  /** A value may stand alone if just one feature has it. */
  private nameOfValues(values: string[], origin: Origin): string {
    const names = [...this.known]
      .filter(([, known]) => values.every((value) => known.has(value)))
      .map(([name]) => name);
    const written = values.join('|');
    if (names.length === 0)
      this.refuse(origin, `no feature of the lexicon's tags has ${written}`, 'Check its spelling.');
    if (names.length > 1)
      this.refuse(
        origin,
        `${written} is a value of ${names.join(' and ')}`,
        `Write ${names[0]}=${written}, say.`,
      );
    return names[0] ?? '';
  }

  private warnOfUnknown(origin: Origin, what: string, nearest: string | undefined): void {
    const remedy = nearest
      ? `Did you mean ${nearest}?`
      : 'Context sees tags as Universal Dependencies has them.';
    this.warn(origin, `no tag of the lexicon has ${what}`, remedy);
  }

  private warn(origin: Origin, message: string, remedy: string): void {
    this.report?.({ severity: 'warning', message, remedy, ...origin });
  }

  private refuse(origin: Origin, message: string, remedy: string): void {
    this.errors.push({ severity: 'error', message, remedy, ...origin });
  }
}

/** The rules in an order of their own, so that equal rules give equal bytes however they are arranged. */
export function resolveContext(
  written: readonly WrittenContextRule[],
  known: FeatureValues,
  report?: Report,
): ContextRule[] {
  if (written.length > MAX_CONTEXT_RULES) {
    const message = `a lexicon has at most ${MAX_CONTEXT_RULES} context rules`;
    throw new InputError({ message, remedy: 'Remove the lightest.', ...written[MAX_CONTEXT_RULES].origin });
  }
  const resolver = new RuleResolver(new Map([...known, ...WORD_FEATURES]), report);
  const rules = written.map((rule) => resolver.resolve(rule));
  if (resolver.errors.length > 0) throw new InputError(resolver.errors);
  return rules
    .map((rule) => ({ rule, key: JSON.stringify(rule) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ rule }) => rule);
}
