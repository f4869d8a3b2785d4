import * as z from 'zod/mini';

import { daySchema, timeZoneSchema } from '../http/calendarInputs';
import { expectedVersionSchema, idSchema, textSchema } from '../http/textInputs';
import { limits } from '../limits';
import { organisationLimits } from '../organisationLimits';

export const newGroupSchema = z.object({
  name: textSchema(limits.labelLength).check(z.trim(), z.minLength(1)),
  memberIds: z._default(z.array(idSchema).check(z.maxLength(organisationLimits.groupMembers)), []),
});

export type NewGroup = z.infer<typeof newGroupSchema>;

/** Omitted fields are unchanged. */
export const groupChangeSchema = z.partial(
  z.object({
    name: newGroupSchema.shape.name,
    memberIds: z.array(idSchema).check(z.maxLength(organisationLimits.groupMembers)),
    version: z.int(),
  }),
);

export type GroupChange = z.infer<typeof groupChangeSchema>;

export const newAbsenceSchema = z.object({ delegateId: idSchema, from: daySchema, to: daySchema });

export type NewAbsence = z.infer<typeof newAbsenceSchema>;

export const handoverSchema = z.object({ successorId: idSchema });

const timeSchema = z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/));
const daysSchema = z.array(daySchema).check(z.maxLength(organisationLimits.calendarDays));

export const calendarChangeSchema = z
  .object({
    timeZone: timeZoneSchema,
    weekdays: z
      .array(z.int().check(z.minimum(1), z.maximum(7)))
      .check(z.minLength(1), z.maxLength(7)),
    opensAt: timeSchema,
    closesAt: timeSchema,
    holidays: daysSchema,
    makeUpDays: daysSchema,
    expectedVersion: expectedVersionSchema,
  })
  .check(z.refine(({ opensAt, closesAt }) => opensAt < closesAt, { path: ['closesAt'] }));

export type CalendarChange = z.infer<typeof calendarChangeSchema>;
