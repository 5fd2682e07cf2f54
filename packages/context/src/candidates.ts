import { quoteName, quoteString } from '@lemmata/ingest';
import { Interner } from '@lemmata/model';
import { cached, END, FORM_TEST, START } from '@lemmata/runtime/internal';
import { sharedValues, traitsOf, type Word } from '@lemmata/runtime/text/internal';

/** The features that govern or are governed by a neighbour, and those in which neighbours agree. */
const GOVERNING = ['Case', 'VerbForm', 'PronType'];
const AGREEING = [
  ['Case'],
  ['Gender'],
  ['Number'],
  ['Person'],
  ['Gender', 'Number'],
  ['Case', 'Gender', 'Number'],
];

/** A reading as the items of rules can describe it. Readings that they describe alike share one. */
export interface Description {
  id: number;
  upos: string;
  features: Map<string, string>;
  /** Items that name a governing feature, and the one that names the form if that is common. */
  governing: string[];
  named: string[];
  /** The rules of one item that it meets. */
  own: number[];
}

/** The rules that learning may give a weight, each numbered and known by its text. They have one item or two. */
export class Candidates {
  readonly texts = new Interner();
  readonly start = this.edge(START, 0);
  readonly end = this.edge(END, 1);
  private readonly descriptions = new Map<string, Description>();
  private readonly pairs = new Map<number, Map<number, number[]>>();

  /** Only `commonForms`, in small letters, are named by rules. */
  constructor(private readonly commonForms: ReadonlySet<string>) {}

  describe(word: Word): Description {
    const traits = traitsOf(word);
    const { upos } = word;
    const form = traits.get(FORM_TEST)!;
    const features = new Map([...traits].filter(([name]) => !name.startsWith('=')));
    const items = (names: Iterable<string>): string[] =>
      [...names].flatMap(
        (name) =>
          features
            .get(name)
            ?.split(',')
            .map((value) => `${upos}[${quoteName(name)}=${quoteName(value)}]`) ?? [],
      );
    const isCommon = this.commonForms.has(form);
    const named = isCommon ? [`<${quoteString(form)}> ${upos}`] : [];
    const withLemma = isCommon ? [`<${quoteString(form)}> ${quoteString(word.lemma)} ${upos}`] : [];
    const own = [upos, ...items(features.keys()), ...named, ...withLemma];
    return cached(this.descriptions, own.join('\n'), () => ({
      id: this.descriptions.size + 2,
      upos,
      features,
      governing: items(GOVERNING),
      named,
      own: own.map((text) => this.texts.intern(text)),
    }));
  }

  /** The rules that end at `second`, where `first` comes before it. */
  metBy(first: Description, second: Description): number[] {
    return cached(
      cached(this.pairs, first.id, () => new Map()),
      second.id,
      () => [...second.own, ...pairRules(first, second).map((text) => this.texts.intern(text))],
    );
  }

  private edge(upos: string, id: number): Description {
    return { id, upos, features: new Map(), governing: [], named: [], own: [] };
  }
}

function pairRules(first: Description, second: Description): string[] {
  const both = (lefts: string[], rights: string[]): string[] =>
    lefts.flatMap((left) => rights.map((right) => `${left} ${right}`));
  const agrees = (name: string): boolean => {
    const [left, right] = [first.features.get(name), second.features.get(name)];
    return left !== undefined && right !== undefined && sharedValues(left, right) !== '';
  };
  const agreements = AGREEING.filter((names) => names.every(agrees)).map((names) => {
    const features = `[${names.map((name) => `${name}=$${name[0].toLowerCase()}`).join(' ')}]`;
    return `${first.upos}${features} ${second.upos}${features}`;
  });
  return [
    ...both([first.upos, ...first.named], [second.upos, ...second.governing]),
    ...both([first.upos], second.named),
    ...both(first.governing, [second.upos]),
    ...agreements,
  ];
}
