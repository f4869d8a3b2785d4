import { DateTime } from 'luxon';

import type { WorkCalendar } from '@contract/users/workCalendar';

import { dayAt } from './workCalendar';

/* Arithmetic on working hours. It knows nothing of the database. */

type Span = [opens: number, closes: number];

function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/** The working hours from an instant on, day by day. It ends only if the caller stops. */
function* spansFrom(calendar: WorkCalendar, from: number): Generator<Span, never> {
  const { timeZone: zone, weekdays, holidays, makeUpDays, opensAt, closesAt } = calendar;

  for (
    let day = DateTime.fromISO(dayAt(calendar, from), { zone: 'UTC' });
    ;
    day = day.plus({ days: 1 })
  ) {
    const date = day.toISODate() ?? '';

    if (makeUpDays.includes(date) || (weekdays.includes(day.weekday) && !holidays.includes(date))) {
      const at = (time: string): number => DateTime.fromISO(`${date}T${time}`, { zone }).toMillis();
      const closes = at(closesAt);

      if (closes > from) {
        yield [Math.max(at(opensAt), from), closes];
      }
    }
  }
}

export function workdayMs({ opensAt, closesAt }: WorkCalendar): number {
  return (minutesOf(closesAt) - minutesOf(opensAt)) * 60_000;
}

export function isWorkingTime(calendar: WorkCalendar, instant: number): boolean {
  return spansFrom(calendar, instant).next().value[0] === instant;
}

/** The instant at which so much working time has passed. */
export function addWorkingTime(calendar: WorkCalendar, from: number, duration: number): number {
  const spans = spansFrom(calendar, from);

  for (let left = duration; left > 0;) {
    const [opens, closes] = spans.next().value;

    if (closes - opens >= left) {
      return opens + left;
    }

    left -= closes - opens;
  }

  return from;
}

export function workingTimeBetween(calendar: WorkCalendar, from: number, to: number): number {
  let total = 0;

  for (const [opens, closes] of spansFrom(calendar, from)) {
    if (opens >= to) {
      break;
    }

    total += Math.min(closes, to) - opens;
  }

  return total;
}
