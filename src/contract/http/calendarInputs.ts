import * as z from 'zod/mini';

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** A calendar date that exists, such as `2026-03-01`. */
export const daySchema = z
  .string()
  .check(z.refine((day) => z.regexes.date.test(day), { params: { code: 'invalid_date' } }));

/** A browser may not know its zone, or know a newer one than this server. */
const LIKE_A_ZONE =
  /^(Africa|America|Antarctica|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific)\/[\w/+-]+$/;

/** An IANA name, such as `Pacific/Auckland`. An unknown one becomes UTC. */
export const timeZoneSchema = z._default(
  z.string().check(
    z.overwrite((zone) => (LIKE_A_ZONE.test(zone) && !isTimeZone(zone) ? 'UTC' : zone)),
    z.refine(isTimeZone),
  ),
  'UTC',
);
