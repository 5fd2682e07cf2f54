import fc from 'fast-check';
import { KeyList } from './index.js';

// The size of the alphabet decides how many units a window of the sort holds.
test.each([1, 2, 40, 300, 0x10000])(
  'keys over %i units are sorted, and equal ones keep their order',
  (units) => {
    const unit = fc.nat(units - 1).map((code) => String.fromCharCode(0xffff - code));
    const part = fc.string({ unit, maxLength: 12 });
    const parts = fc.array(part, { minLength: 1, maxLength: 40, size: 'max' });
    const picks = fc.array(fc.array(fc.nat(), { maxLength: 4 }), { maxLength: 400, size: 'max' });
    fc.assert(
      fc.property(parts, picks, (parts, picks) => {
        const texts = picks.map((own) => own.map((pick) => parts[pick % parts.length]).join(''));
        const keys = new KeyList();
        for (const text of texts) keys.add(text);
        const order = [...texts.keys()].sort(
          (a, b) => Number(texts[a] > texts[b]) - Number(texts[a] < texts[b]),
        );
        expect([...keys.sortedOrder()]).toEqual(order);
      }),
      { seed: 2001, numRuns: 15 },
    );
  },
);
