import { DateTime } from 'luxon';

import type { CalendarChange } from '@contract/users/organisationInputs';
import type { VersionedCalendar, WorkCalendar } from '@contract/users/workCalendar';
import { recordAudit } from '@server/modules/audit';
import { siteValue } from '@server/platform/db/siteValues';
import type { Database } from '@server/platform/db/tables';
import { emit } from '@server/platform/events/events';
import { assertVersion, versionOf } from '@server/platform/http/versions';
import type { ActorTransaction } from '@server/platform/transaction';

const stored = siteValue('workCalendar');

const defaults: WorkCalendar = {
  timeZone: 'UTC',
  weekdays: [1, 2, 3, 4, 5],
  opensAt: '09:00',
  closesAt: '17:00',
  holidays: [],
  makeUpDays: [],
};

export async function readCalendar(db: Database): Promise<VersionedCalendar> {
  const json = await stored.read(db);
  const calendar = json ? (JSON.parse(json) as WorkCalendar) : defaults;

  return { ...calendar, version: versionOf(calendar) };
}

export async function changeCalendar(
  tx: ActorTransaction,
  { expectedVersion, ...change }: CalendarChange,
): Promise<VersionedCalendar> {
  const { timeZone, opensAt, closesAt } = change;
  const calendar: WorkCalendar = {
    ...change,
    weekdays: [...new Set(change.weekdays)].sort(),
    holidays: [...new Set(change.holidays)].sort(),
    makeUpDays: [...new Set(change.makeUpDays)].sort(),
  };

  assertVersion(expectedVersion, (await readCalendar(tx.db)).version);
  await stored.write(tx.db, JSON.stringify(calendar));
  await recordAudit(tx, 'calendar.changed', 'calendar', { timeZone, opensAt, closesAt }, timeZone);
  await emit(tx, 'calendar.changed', null);

  return readCalendar(tx.db);
}

/** The date at the site, such as `2026-03-01`. */
export function dayAt({ timeZone }: Pick<WorkCalendar, 'timeZone'>, instant: number): string {
  return DateTime.fromMillis(instant, { zone: timeZone }).toISODate() ?? '';
}
