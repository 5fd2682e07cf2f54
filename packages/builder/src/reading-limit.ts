import { type FactoredEntries, InputError, LIMITS } from '@lemmata/model';

/** Refuses a form to which the lexemes of one stem give more readings than the limit. */
export function checkReadingLimit({
  paradigms,
  slots,
  classes,
  lexemes,
  stems,
  prefixes,
  endings,
}: FactoredEntries): void {
  const sizes = paradigms.map((paradigm) =>
    paradigm.slots.reduce((sum, slot) => sum + slots[slot].readings.length, 0),
  );
  classes.forEach((members, stemClass) => {
    if (members.reduce((sum, member) => sum + sizes[lexemes[member].paradigm], 0) <= LIMITS.readingsPerForm)
      return;
    const readings = new Map<number, number>();
    for (const member of members) {
      const paradigm = paradigms[lexemes[member].paradigm];
      paradigm.slots.forEach((slot, cell) => {
        const { prefix, readings: own } = slots[slot];
        const key = paradigm.endings[cell] * prefixes.length + prefix;
        const count = (readings.get(key) ?? 0) + own.length;
        readings.set(key, count);
        if (count <= LIMITS.readingsPerForm) return;
        const index = stems.classes.indexOf(stemClass);
        const stem = String.fromCharCode(...stems.units.subarray(stems.starts[index], stems.ends[index]));
        const form = prefixes[prefix] + stem + endings[paradigm.endings[cell]];
        throw new InputError({
          message: `the form ${JSON.stringify(form)} is past the limit of ${LIMITS.readingsPerForm} readings a form`,
          remedy: 'Check that the form column is the right one.',
        });
      });
    }
  });
}
