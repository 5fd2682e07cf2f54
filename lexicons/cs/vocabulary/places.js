/** @import { ModuleContext, ModuleItem } from '@lemmata/compiler' */

/** Names that are neither places nor nations. */
const PERSONAL = new Set(['Novák', 'Pavel', 'Svoboda', 'Ivo', 'Tomáš', 'Purkyně', 'Novotný', 'Nováková']);

/**
 * Links places and nations to their listed adjectives: Praha, pražský. A derivation of the grammar cannot, as it
 * keeps the base's capital.
 * @param {ModuleContext} context
 * @param {{ lemma: string, paradigm?: string }[]} names
 * @param {(lemma: string) => boolean} isAdjective
 * @returns {Generator<ModuleItem>}
 */
export function* placeAdjectives(context, names, isAdjective) {
  for (const { lemma: base, paradigm } of names) {
    if (paradigm && PERSONAL.has(paradigm)) continue;
    for (const { form } of context.inflect({ lemma: base.toLowerCase(), paradigm: 'place_adjective' }))
      if (isAdjective(form)) yield { base, derived: form };
  }
}
