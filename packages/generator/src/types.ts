import type { Syntax } from '@lemmata/ingest';
import type { InputError } from '@lemmata/model';
import { fault, suggestion } from './faults.js';
import {
  NO_FEATURES,
  override,
  type Features,
  type OpenStructure,
  type Structure,
  type Type,
} from './features.js';
import { Scope, unknownName, type Source } from './scope.js';

function distinct(tokens: readonly Syntax.Token[]): string[] {
  const names = new Set<string>();
  for (const token of tokens) {
    if (names.has(token.text)) throw fault(token, `${token.text} is listed twice`, 'Delete one.');
    names.add(token.text);
  }
  return [...names];
}

/** The declared attributes and types, and the meaning of features written under them. */
export class Types extends Scope<Syntax.TypeNode, Type> {
  /** Has every attribute. It serves a paradigm that names no type. */
  readonly anyType: Type;
  private readonly lacking = new Map<string, InputError>();

  constructor(private readonly grammar: Source) {
    const attributes = new Scope(grammar, 'attribute', grammar.tree.attributes, ({ name, members }) => {
      return [name.text, distinct(members)] as const;
    });
    super(grammar, 'type', grammar.tree.types, ({ name, shown, hidden }) => {
      distinct([...shown, ...hidden]);
      return {
        name: name.text,
        shown: shown.map(({ text }) => text),
        attributes: new Map([...shown, ...hidden].map((attribute) => attributes.get(attribute))),
      };
    });
    this.anyType = { name: '', shown: [], attributes: new Map(attributes.all()) };
    this.all();
  }

  structure({ name, features }: Syntax.StructureNode): Structure {
    const type = this.get(name);
    return { type, features: override(NO_FEATURES, this.features(type, [features])) };
  }

  openStructure(type: Type, nodes: readonly Syntax.FeatureNode[]): OpenStructure {
    const variables = new Map<string, string>();
    return { type, features: override(NO_FEATURES, this.group(type, nodes, variables)), variables };
  }

  /** The groups as one override. */
  features(type: Type, groups: Syntax.FeatureGroups): Features {
    return new Map(groups.flatMap((nodes) => [...this.group(type, nodes)]));
  }

  private group(type: Type, nodes: readonly Syntax.FeatureNode[], variables?: Map<string, string>): Features {
    const features = new Map<string, readonly string[]>();
    for (const node of nodes) {
      const attribute = this.attributeOf(type, node);
      if (features.has(attribute)) {
        throw fault(node.at, `${attribute} is stated twice`, 'Put | between the values of one attribute.');
      }
      if (node.variable) {
        if (!variables) throw fault(node.variable, 'a variable has no meaning here', 'Write the values.');
        variables.set(attribute, node.variable.text);
      }
      features.set(attribute, this.valuesOf(attribute, type.attributes.get(attribute)!, node));
    }
    return features;
  }

  private valuesOf(attribute: string, all: readonly string[], node: Syntax.FeatureNode): string[] {
    const unknown = node.values.find(({ text }) => !all.includes(text));
    if (unknown) {
      const remedy = suggestion(unknown.text, all, `Its values are ${all.join(', ')}.`);
      throw fault(unknown, `${attribute} has no value ${unknown.text}`, remedy);
    }
    const values = all.filter((value) => node.values.some(({ text }) => text === value) !== node.negated);
    if (node.negated && values.length === 0) {
      throw fault(node.at, `this leaves ${attribute} no value`, 'Exclude fewer values.');
    }
    return values;
  }

  /** One error for all the uses of an attribute that a type lacks. */
  private lack(type: Type, attribute: string, use: Syntax.Token): InputError {
    const key = `${type.name}\n${attribute}`;
    const value = use.text === attribute ? '' : `, of which ${use.text} is a value`;
    const message = `the type ${type.name} has no attribute ${attribute}${value}`;
    if (!this.lacking.has(key))
      this.lacking.set(key, fault(use, message, `Add ${attribute} to ${type.name} in @ Types.`));
    return this.lacking.get(key)!;
  }

  private attributeOf(type: Type, { attribute, values: [value] }: Syntax.FeatureNode): string {
    const names = [...type.attributes.keys()];
    if (attribute) {
      if (type.attributes.has(attribute.text)) return attribute.text;
      if (!this.anyType.attributes.has(attribute.text)) {
        throw unknownName(this.grammar, attribute, 'attribute', names);
      }
      throw this.lack(type, attribute.text, attribute);
    }
    const owners = names.filter((name) => type.attributes.get(name)!.includes(value.text));
    if (owners.length === 1) return owners[0];
    if (owners.length > 1) {
      const remedy = `Write ${owners.map((owner) => `${owner}=${value.text}`).join(' or ')}.`;
      throw fault(value, `${value.text} is a value of more than one attribute`, remedy);
    }
    const [owner] = [...this.anyType.attributes].find(([, values]) => values.includes(value.text)) ?? [];
    if (owner) throw this.lack(type, owner, value);
    const values = [...type.attributes.values()].flat();
    const quoteIt = 'An ending goes in double quotes.';
    // One or two letters are near to any short value.
    const remedy = value.text.length > 2 ? suggestion(value.text, values, quoteIt) : quoteIt;
    throw fault(value, `no attribute${type.name && ` of ${type.name}`} has the value ${value.text}`, remedy);
  }
}
