import { DateTime } from 'luxon';

import { periodOf } from './periods';

test('in every time zone, each month starts on a period boundary', () => {
  const starts = Intl.supportedValuesOf('timeZone').flatMap((zone) =>
    [1, 3, 7].map((month) => DateTime.fromObject({ year: 2028, month }, { zone }).toMillis()),
  );

  expect(starts.map(periodOf)).toEqual(starts);
  expect(starts.filter((start) => periodOf(start - 1) >= start)).toEqual([]);
});

test('the middle of a month is one period', () => {
  expect(periodOf(Date.parse('2028-02-29T09:59Z'))).toBe(Date.parse('2028-02-01T12:00Z'));
});
