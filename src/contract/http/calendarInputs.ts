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

/** An IANA name, such as `Pacific/Auckland`. */
export const timeZoneSchema = z._default(z.string().check(z.refine(isTimeZone)), 'UTC');
