import type { Syntax } from '@lemmata/ingest';
import { fault } from './faults.js';
import { GRAMMAR_LIMITS } from './limits.js';

/** The values of each stated attribute. As an override, an empty set frees the attribute again. */
export type Features = ReadonlyMap<string, readonly string[]>;

export interface Type {
  name: string;
  /** The attributes of a tag, in order. */
  shown: readonly string[];
  /** Every attribute, with all its values. */
  attributes: Features;
}

export interface Structure {
  type: Type;
  features: Features;
}

/** A structure that may have variables, as in a word rule or a derivation. `variables` names the variable of an attribute. */
export interface OpenStructure extends Structure {
  variables: ReadonlyMap<string, string>;
}

export const NO_FEATURES: Features = new Map();

/** The intersection, or `undefined` if some attribute is left without a value. */
export function unify(one: Features, other: Features): Features | undefined {
  if (other.size === 0) return one;
  const result = new Map(one);
  for (const [attribute, values] of other) {
    const common = result.get(attribute)?.filter((value) => values.includes(value)) ?? values;
    if (common.length === 0) return undefined;
    result.set(attribute, common);
  }
  return result;
}

export function agree(one: Features, other: Features): boolean {
  for (const [attribute, values] of other) {
    if (one.get(attribute)?.some((value) => values.includes(value)) === false) return false;
  }
  return true;
}

export function override(base: Features, top: Features): Features {
  if (top.size === 0) return base;
  const result = new Map(base);
  for (const [attribute, values] of top) {
    if (values.length > 0) result.set(attribute, values);
    else result.delete(attribute);
  }
  return result;
}

/** Whether `features`, or `defaults` where they are silent, state a wanted value for each wanted attribute. */
export function states(features: Features, wanted: Features, defaults = NO_FEATURES): boolean {
  for (const [attribute, values] of wanted) {
    const stated = features.get(attribute) ?? defaults.get(attribute);
    if (!stated?.some((value) => values.includes(value))) return false;
  }
  return true;
}

/** Every way to pick one value for each attribute. */
export function combinations(features: Features, at: Syntax.Location): Features[] {
  checkFormCount(
    [...features.values()].reduce((count, { length }) => count * length, 1),
    at,
  );
  let results = [features];
  for (const [attribute, values] of features) {
    if (values.length < 2) continue;

    results = results.flatMap((result) => values.map((value) => new Map(result).set(attribute, [value])));
  }
  return results;
}

export function checkFormCount(count: number, at: Syntax.Location): void {
  if (count <= GRAMMAR_LIMITS.formsPerEntry) return;
  const message = `this gives one entry more than ${GRAMMAR_LIMITS.formsPerEntry} forms`;
  throw fault(at, message, 'State fewer values, or leave an attribute out to keep it out of the tag.');
}

/** Equal for equal structures. */
export function keyOf({ type, features }: Structure): string {
  let key = type.name;
  for (const attribute of type.attributes.keys()) {
    const values = features.get(attribute) ?? [];
    key += `\n${values.length === 1 ? values[0] : values.join('\t')}`;
  }
  return key;
}

/** Unifies a structure with an open one, and returns the variables as narrowed by it. */
export function bind(open: OpenStructure, structure: Structure, bindings: Features): Features | undefined {
  const features = open.type === structure.type && unify(structure.features, open.features);
  return features ? bindVariables(open.variables, features, bindings) : undefined;
}

export function bindVariables(
  variables: OpenStructure['variables'],
  features: Features,
  bindings: Features | undefined,
): Features | undefined {
  for (const [attribute, variable] of variables) {
    const values = features.get(attribute);
    if (values && bindings) bindings = unify(bindings, new Map([[variable, values]]));
  }
  return bindings;
}

/** The features of an open structure with its variables filled in. */
export function instantiate(open: OpenStructure, bindings: Features): Features | undefined {
  const features = new Map(open.features);
  for (const [attribute, variable] of open.variables) {
    const bound = bindings.get(variable);
    if (!bound) continue;
    const allowed = features.get(attribute) ?? open.type.attributes.get(attribute)!;
    const values = allowed.filter((value) => bound.includes(value));
    if (values.length === 0) return undefined;
    features.set(attribute, values);
  }
  return features;
}

export function printStructure({ type, features }: Structure): string {
  const stated = [...type.attributes.keys()].filter((attribute) => features.has(attribute));
  return `${type.name}[${stated.map((attribute) => `${attribute}=${features.get(attribute)!.join('|')}`).join(' ')}]`;
}
