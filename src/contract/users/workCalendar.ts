import * as z from 'zod/mini';

export const workCalendarSchema = z.object({
  timeZone: z.string(),
  /** 1 is Monday, and 7 is Sunday. */
  weekdays: z.array(z.number()),
  /** Times of day, such as `09:00`. */
  opensAt: z.string(),
  closesAt: z.string(),
  holidays: z.array(z.string()),
  /** Dates that are worked although their weekday is not. */
  makeUpDays: z.array(z.string()),
});

export type WorkCalendar = z.infer<typeof workCalendarSchema>;

export const versionedCalendarSchema = z.extend(workCalendarSchema, { version: z.string() });

export type VersionedCalendar = z.infer<typeof versionedCalendarSchema>;
