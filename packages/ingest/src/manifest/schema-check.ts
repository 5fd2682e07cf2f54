import { nearestName } from '@lemmata/model';
import type { Node } from 'jsonc-parser';

/** The part of JSON Schema that lexicon.schema.json uses. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  additionalProperties?: Schema | false;
  enum?: string[];
  minLength?: number;
  minimum?: number;
  maximum?: number;
  minItems?: number;
  items?: Schema;
  required?: string[];
  oneOf?: { required: [string] }[];
  properties?: Record<string, Schema>;
  definitions?: Record<string, Schema>;
}

export type Complain = (node: Node, message: string, remedy?: string) => void;

const TYPE_NAMES: Record<string, string> = {
  object: 'an object in { }',
  array: 'a list in [ ]',
  string: 'a string',
  number: 'a number',
  boolean: 'true or false',
  integer: 'a whole number',
  null: 'null',
};

function choose(name: string, choices: string[]): string {
  const nearest = nearestName(name, choices);
  return nearest ? `Did you mean "${nearest}"?` : `Use one of ${choices.join(', ')}.`;
}

/** Checks a syntax tree, not a value, so that each complaint has its place in the file. */
export function checkAgainstSchema(tree: Node, root: Schema, complain: Complain): void {
  function check(node: Node, reference: Schema, subject: string): void {
    const schema = reference.$ref ? root.definitions![reference.$ref.split('/').at(-1)!] : reference;
    const children = node.children ?? [];
    const types = [schema.type ?? node.type].flat();
    if (!types.includes(node.type) && !(types.includes('integer') && Number.isInteger(node.value))) {
      const expected = types.map((type) => TYPE_NAMES[type]).join(' or ');
      complain(node, `expected ${expected} for ${subject}, found ${TYPE_NAMES[node.type]}`);
    } else if (schema.enum && !schema.enum.includes(node.value as string))
      complain(node, `unknown value "${node.value}" for ${subject}`, choose(String(node.value), schema.enum));
    else if ((schema.minLength && node.value === '') || (schema.minItems && children.length === 0))
      complain(node, `${subject} is empty`, 'Fill it in.');
    else if (node.type === 'number' && (node.value < schema.minimum! || node.value > schema.maximum!))
      complain(
        node,
        `${subject} is out of range`,
        `Give a number from ${schema.minimum} to ${schema.maximum}.`,
      );
    else if (schema.items) for (const child of children) check(child, schema.items, `an item of ${subject}`);
    else if (node.type === 'object') checkObject(node, schema, schema.properties ?? {});
  }

  function checkObject(node: Node, schema: Schema, properties: Record<string, Schema>): void {
    const keys = new Set<string>();
    let hasUnknownKey = false;
    for (const [keyNode, valueNode] of node.children!.map((property) => property.children!)) {
      const key = keyNode.value as string;
      if (keys.has(key)) complain(keyNode, `the key "${key}" is given twice`, 'Remove one of them.');
      else if (Object.hasOwn(properties, key)) check(valueNode, properties[key], `"${key}"`);
      else if (schema.additionalProperties) check(valueNode, schema.additionalProperties, `"${key}"`);
      else {
        hasUnknownKey = true;
        complain(keyNode, `unknown key "${key}"`, choose(key, Object.keys(properties)));
      }
      keys.add(key);
    }
    // A misspelt key is one fault, not also a missing one.
    if (hasUnknownKey) return;
    for (const key of schema.required ?? [])
      if (!keys.has(key)) complain(node, `the key "${key}" is missing`, 'Add it.');
    const choices = schema.oneOf?.map(({ required }) => required[0]);
    if (choices && choices.filter((key) => keys.has(key)).length !== 1)
      complain(node, `expected exactly one of the keys ${choices.map((key) => `"${key}"`).join(' and ')}`);
  }

  check(tree, root, 'the manifest');
}
