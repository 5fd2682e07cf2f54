import type { Morpheme } from '@lemmata/model';
import type { Affix } from './affixes.js';

interface Node {
  list: readonly Morpheme[];
  /** The lists that are one morpheme longer, by its affix and its surface. */
  longer: Map<Affix, Map<string, Node>> | undefined;
}

/** Makes each list of spelled affixes once, in a trie, so that sinks can tell equal lists by identity. */
export class MorphemeLists {
  private readonly empty: Node = { list: [], longer: undefined };

  /** The surfaces of the affixes start at `offset`. */
  of(affixes: readonly Affix[], surfaces: readonly string[], offset: number): readonly Morpheme[] {
    let node = this.empty;
    for (let index = 0; index < affixes.length; index++) {
      const affix = affixes[index];
      const surface = surfaces[offset + index];
      let bySurface = (node.longer ??= new Map()).get(affix);
      if (!bySurface) node.longer.set(affix, (bySurface = new Map()));
      let next = bySurface.get(surface);
      if (!next) {
        next = { list: [...node.list, { deep: affix.deep, surface, role: affix.role }], longer: undefined };
        bySurface.set(surface, next);
      }
      node = next;
    }
    return node.list;
  }
}
