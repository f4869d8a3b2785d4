import fc from 'fast-check';

import { toIsoString } from './calendar';

test('an instant is written exactly as Date writes it', () => {
  fc.assert(
    fc.property(
      fc.date({ min: new Date(0), max: new Date('9999-12-31'), noInvalidDate: true }),
      (date) => {
        expect(toIsoString(date.getTime())).toBe(date.toISOString());
      },
    ),
    { numRuns: 2000 },
  );
});
