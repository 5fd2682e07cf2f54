import { contextSection, type Section, tagsetSection } from '@lemmata/emitter';
import type { Report, WrittenContextRule, WrittenMapping } from '@lemmata/model';
import { cached, mappingsOf, parseUniversal } from '@lemmata/runtime/internal';
import { type FeatureValues, resolveContext } from './context-rules.js';

/** What a lexicon says in the terms of Universal Dependencies: the mapping of its tags, and its context rules. */
export class UniversalSections {
  private mappings: WrittenMapping[] = [];
  private rules: WrittenContextRule[] = [];

  addTagset(rows: readonly WrittenMapping[]): void {
    this.mappings = this.mappings.concat(rows);
  }

  addContext(rules: readonly WrittenContextRule[]): void {
    this.rules = this.rules.concat(rules);
  }

  /** `tags` are all that a word may get. */
  sections(tags: readonly string[], report?: Report): Section[] {
    if (this.mappings.length + this.rules.length === 0) return [];
    const applied = tags.map((tag) => mappingsOf(this.mappings, tag));
    const extended = tags.map((tag, at) => [tag, ...applied[at].map(({ universal }) => universal)].join('|'));
    const sections: Section[] = [];
    if (this.mappings.length > 0) {
      this.warnOfIdleRows(new Set(applied.flat()), report);
      this.warnOfClasslessTags(
        tags.filter((_, at) => !hasWordClass(extended[at])),
        report,
      );
      sections.push(tagsetSection(this.mappings));
    }
    if (this.rules.length > 0)
      sections.push(contextSection(resolveContext(this.rules, valuesIn(extended), report)));
    return sections;
  }

  private warnOfIdleRows(used: ReadonlySet<WrittenMapping>, report?: Report): void {
    for (const { parts, origin } of this.mappings.filter((row) => !used.has(row))) {
      const message = `no tag has ${parts.join(' and ')}, so this row maps nothing`;
      report?.({
        severity: 'warning',
        message,
        remedy: 'Write the parts as the tags have them, or remove it.',
        ...origin,
      });
    }
  }

  private warnOfClasslessTags(tags: readonly string[], report?: Report): void {
    if (tags.length === 0) return;
    const more = tags.length > 1 ? ` and ${tags.length - 1} more` : '';
    report?.({
      severity: 'warning',
      message: `no row gives a word class to the tag ${JSON.stringify(tags[0])}${more}`,
      position: this.mappings[0].origin.position && { file: this.mappings[0].origin.position.file },
      remedy: 'Add a row for it. One that gives X says that it has none.',
    });
  }
}

const hasWordClass = (tag: string): boolean =>
  parseUniversal(tag).upos !== 'X' || tag.split('|').includes('X');

function valuesIn(tags: readonly string[]): FeatureValues {
  const known = new Map<string, Set<string>>();
  for (const tag of tags) {
    for (const [name, values] of Object.entries(parseUniversal(tag).features))
      for (const value of values.split(',')) cached(known, name, () => new Set()).add(value);
  }
  return known;
}
