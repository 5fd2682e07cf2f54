import type { Syntax } from '@lemmata/ingest';
import { InputError } from '@lemmata/model';
import { suggestion } from './faults.js';
import { combinations, keyOf, states, type Features, type Structure } from './features.js';
import type { Source } from './scope.js';
import type { Types } from './types.js';

/** One template, or one for each type with `*` for the rest. */
export type TagTemplate = string | Readonly<Record<string, string>>;

type Printer = (structure: Structure) => string;

function plainTag({ type, features }: Structure): string {
  const stated = type.shown.filter((attribute) => features.has(attribute));
  return [type.name, ...stated.map((attribute) => `${attribute}=${features.get(attribute)![0]}`)].join('|');
}

function checkName(kind: string, name: string, names: readonly string[]): void {
  if (names.includes(name)) return;
  const remedy = suggestion(name, names, `Choose from ${names.join(', ')}.`);
  throw new InputError({ message: `tagTemplate names the unknown ${kind} ${name}`, remedy });
}

/** `Case|Nom=1|Gen=2|-` */
function compileField(field: string, types: Types): Printer {
  const [name, ...options] = field.split('|');
  const { attributes } = types.anyType;
  checkName('attribute', name, [...attributes.keys(), 'type']);
  const absent = options.length > 0 && !options.at(-1)!.includes('=') ? options.pop()! : '';
  const codes = new Map<string, string>();
  for (const option of options) {
    const [value, ...code] = option.split('=');
    checkName('value', value, attributes.get(name) ?? types.names());
    codes.set(value, code.join('='));
  }
  return ({ type, features }) => {
    const value = attributes.has(name) ? features.get(name)?.[0] : type.name;
    return value === undefined ? absent : (codes.get(value) ?? value);
  };
}

function compileTemplate(template: string, types: Types): Printer {
  const parts = template.split(/\{([^{}]*)\}/).map((part, index): Printer => {
    if (index % 2 === 1) return compileField(part, types);
    if (!/[{}]/.test(part)) return () => part;
    const remedy = 'Write each field as {Attribute}.';
    throw new InputError({ message: `tagTemplate has an unmatched brace in ${template}`, remedy });
  });
  return (structure) => parts.map((part) => part(structure)).join('');
}

/** Turns feature structures into tags, each with the weight that the `Weights` section gives it. */
export class Tags {
  private readonly printers = new Map<string, Printer>();
  private readonly weights: (Structure & { weight: number })[];
  private readonly cache = new Map<string, { tag: string; weight: number }[]>();

  constructor({ tree, faults }: Source, types: Types, template: TagTemplate = {}) {
    faults.each(
      Object.entries(typeof template === 'string' ? { '*': template } : template),
      ([type, text]) => {
        checkName('type', type, [...types.names(), '*']);
        this.printers.set(type, compileTemplate(text, types));
      },
    );
    this.weights = faults.map(tree.weights, ({ structure, weight }) => ({
      ...types.structure(structure),
      weight,
    }));
  }

  /** One tag for each combination of the shown attributes' values. */
  of(structure: Structure, at: Syntax.Location): { tag: string; weight: number }[] {
    const key = keyOf(structure);
    let tags = this.cache.get(key);
    if (tags) return tags;
    const { type, features } = structure;
    const print = this.printers.get(type.name) ?? this.printers.get('*') ?? plainTag;
    const weightOf = (shown: Features): number =>
      this.weights
        .filter((line) => line.type === type && states(shown, line.features, features))
        .reduce((sum, { weight }) => sum + weight, 0);
    const allShown = new Map([...features].filter(([attribute]) => type.shown.includes(attribute)));
    tags = combinations(allShown, at).map((shown) => ({
      tag: print({ type, features: shown }),
      weight: weightOf(shown),
    }));
    this.cache.set(key, tags);
    return tags;
  }
}
